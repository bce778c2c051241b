#include "oracle/outside/panel.h"

#include <signal.h>
#include <unistd.h>

#include "oracle/outside/jvm.h"
#include "oracle/outside/peer.h"
#include "semantics/syntax/java/shapes.h"

#define HURRIED_SHARE 0.1
#define LEAST_HURRIED_SECONDS 0.25

enum { MAX_NAME_LENGTH = 40 };

struct Panel {
    OutsideSettings settings;
    pid_t owner; /* of the processes; after a fork they are someone else's */
    uint32_t count;
    Peer peers[MAX_OUTSIDERS];
};

/* The last part of the first word that looks like a script, or else of the program. */
static const char *name_for(Arena *arena, const char *command)
{
    static const char *const letters =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789._+-";
    const char *name = "impl";
    bool first = true;
    for (const char *at = command + strcspn(command, letters); *at; at += strcspn(at, letters)) {
        size_t length = strspn(at, letters);
        const char *dot = memrchr(at, '.', length);
        bool is_script = dot && dot > at && (dot[1] | 0x20) >= 'a' && (dot[1] | 0x20) <= 'z';
        if (at[length] != '/' && at[length] != '=' && (first || is_script)) {
            name = arena_printf(arena, "%.*s",
                                (int)(length < MAX_NAME_LENGTH ? length : MAX_NAME_LENGTH), at);
            first = false;
            if (is_script)
                break;
        }
        at += length;
    }
    return name;
}

static void add_peer(Arena *arena, Panel *panel, Peer peer)
{
    for (uint32_t i = 0; i < panel->count; i++)
        if (strcmp(panel->peers[i].name, peer.name) == 0)
            peer.name = arena_printf(arena, "%s#%u", peer.name, panel->count + 1);
    panel->peers[panel->count++] = peer;
}

Panel *panel_new(Arena *arena, const OutsideSettings *settings)
{
    if (outsider_count(settings) == 0)
        return NULL;
    signal(SIGPIPE,
           SIG_IGN); /* a write to a command that has ended is then an error, not our end */
    Panel *panel = NEW_ZEROED(arena, Panel, 1);
    panel->settings = *settings;
    panel->owner = getpid();
    for (uint32_t i = 0; i < settings->commands.count; i++)
        add_peer(arena, panel,
                 (Peer){.name = name_for(arena, settings->commands.items[i]),
                        .command = settings->commands.items[i]});
    if (settings->jvm)
        add_peer(arena, panel,
                 (Peer){.name = settings->uses_ecj ? "jvm-ecj" : "jvm",
                        .command = jvm_command(arena, settings),
                        .attachment = jvm_host_source(arena)});
    panel_hurry(panel, false);
    return panel;
}

uint32_t panel_size(const Panel *panel)
{
    return panel ? panel->count : 0;
}

const char *outsider_name(const Panel *panel, uint32_t outsider)
{
    return panel->peers[outsider].name;
}

bool outsider_is_jvm(const Panel *panel, uint32_t outsider)
{
    return outsider == panel->settings.commands.count;
}

void panel_hurry(Panel *panel, bool hurried)
{
    double usual = (double)panel->settings.timeout_ms / 1000;
    for (uint32_t i = 0; i < panel->count; i++) {
        double full =
            outsider_is_jvm(panel, i) && usual < LEAST_JVM_SECONDS ? LEAST_JVM_SECONDS : usual;
        double brief = full * HURRIED_SHARE > LEAST_HURRIED_SECONDS ? full * HURRIED_SHARE
                                                                    : LEAST_HURRIED_SECONDS;
        panel->peers[i].timeout = hurried && brief < full ? brief : full;
    }
}

static void take_over(Panel *panel)
{
    if (panel->owner == getpid())
        return;
    panel->owner = getpid();
    for (Peer *peer = panel->peers; peer < panel->peers + panel->count; peer++)
        *peer = (Peer){.name = peer->name,
                       .command = peer->command,
                       .attachment = peer->attachment,
                       .timeout = peer->timeout};
}

void panel_stop(Panel *panel)
{
    if (!panel)
        return;
    take_over(panel);
    for (uint32_t i = 0; i < panel->count; i++) {
        panel->peers[i].oldest = NULL;
        peer_stop(&panel->peers[i]);
    }
}

void panel_close(Panel *panel)
{
    if (!panel)
        return;
    take_over(panel);
    for (uint32_t i = 0; i < panel->count; i++)
        if (!outsider_is_jvm(panel, i))
            command_dismiss(&panel->peers[i].process);
    panel_stop(panel);
}

/* To a compiler, neither a refusal at one of our limits nor the lack of a main is an error. */
static bool is_compile_error(const Trial *trial)
{
    return trial->rejection.rule != &unsupported_rule && trial->rejection.rule != &limit_rule &&
           class_with_main(trial->program);
}

static bool may_get_ill_typed(const Panel *panel, const Trial *trial, bool is_jvm)
{
    if (!trial->program->is_java)
        return panel->settings.near_misses && !is_jvm;
    return (is_jvm || panel->settings.near_misses) && is_compile_error(trial);
}

static bool may_get(const Panel *panel, const Trial *trial, uint32_t outsider)
{
    bool is_jvm = outsider_is_jvm(panel, outsider);
    if (trial->acceptance != WELL_TYPED)
        return trial->acceptance == ILL_TYPED && may_get_ill_typed(panel, trial, is_jvm);
    Status status = trial->runs[EVAL_DYNAMIC].outcome.status;
    return status != STATUS_LIMIT &&
           (status_has_state(status) || is_jvm || !panel->settings.finished_only);
}

Question *panel_ask(Panel *panel, Arena *arena, const Trial *trial, uint32_t outsider)
{
    if (!may_get(panel, trial, outsider))
        return NULL;
    take_over(panel);
    Question *question = question_about(arena, trial, outsider, outsider_is_jvm(panel, outsider));
    if (question->answer == ANSWER_PENDING)
        peer_ask(&panel->peers[outsider], question);
    return question;
}

void panel_serve(Panel *panel, double seconds)
{
    take_over(panel);
    struct pollfd polls[MAX_OUTSIDERS][POLLS_PER_PEER];
    for (uint32_t i = 0; i < panel->count; i++)
        peer_polls(&panel->peers[i], polls[i]);
    if (poll(polls[0], (nfds_t)panel->count * POLLS_PER_PEER, (int)(seconds * 1000)) < 0)
        return;
    for (uint32_t i = 0; i < panel->count; i++)
        peer_serve(&panel->peers[i], polls[i]);
}

const char *panel_preflight(Arena *arena, Panel *panel)
{
    const char *missing = panel->settings.jvm ? jvm_missing_part(&panel->settings) : NULL;
    if (missing)
        return missing;
    Names names;
    names_init(&names);
    Node skip = {.kind = STMT_SKIP};
    Program empty = {.names = &names,
                     .main = {.name = {NAME_MAIN, 0}, .result = {NAME_UNIT, 0}, .body = &skip}};
    Rulebook rules = reference_rulebook();
    Harness harness = harness_for(&rules, (Bounds){1, 1}, ALL_CHECKS);
    const Trial *trial = run_trial(arena, &harness, &empty, (TrialOptions){0}, NULL);

    /* One that takes the request and then fails on it has started, and a campaign will say the
     * rest. */
    const char *obstacle = NULL;
    for (uint32_t i = 0; i < panel->count && !obstacle; i++) {
        const Question *question = panel_ask(panel, arena, trial, i);
        while (question->answer == ANSWER_PENDING)
            panel_serve(panel, 0.1);
        bool failed = question->answer == ANSWER_FAILS;
        if (outsider_is_jvm(panel, i) && question->answer != ANSWER_AGREES)
            obstacle = arena_printf(arena, "the JVM host does not start: it %s\n%s",
                                    question->detail, failed ? question->errors : "");
        else if (failed && question->failure == CHECK_IMPL_CRASH && !panel->peers[i].has_read)
            obstacle = arena_printf(arena, "the command `%s` ends without reading a request:\n%s",
                                    panel->peers[i].command, question->errors);
    }
    names_free(&names);
    return obstacle;
}
