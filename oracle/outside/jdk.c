#include "oracle/outside/jdk.h"

#include <inttypes.h>
#include <signal.h>

#include "oracle/outside/jvm.h"
#include "oracle/outside/peer.h"
#include "semantics/support/json.h"

enum { POLL_MILLISECONDS = 100 };

struct Jdk {
    Peer peer;
    uint64_t milliseconds;
};

static const char *request_for(const Jdk *jdk, Arena *arena, const char *source,
                               const char *main_class)
{
    return arena_printf(arena, "\"source\": %s, \"main\": %s, \"milliseconds\": %" PRIu64 "}\n",
                        json_to_text(arena, text_to_json(arena, source)),
                        json_to_text(arena, text_to_json(arena, main_class)), jdk->milliseconds);
}

static JdkRun run_with_outcome(Arena *arena, const char *text)
{
    json_t *outcome = json_from_text(text);
    const json_t *output = json_object_get(outcome, "output");
    const char *class = json_string_value(json_object_get(outcome, "exc_class"));
    size_t bytes = json_string_length(output);
    JdkRun run = {JDK_RAN, arena_copy(arena, json_string_value(output), bytes + 1, bytes + 1),
                  bytes, class ? arena_printf(arena, "%s", class) : NULL, NULL};
    json_decref(outcome);
    return run;
}

JdkRun jdk_run(Jdk *jdk, Arena *arena, const char *source, const char *main_class)
{
    const char *request = request_for(jdk, arena, source, main_class);
    Question question = {
        .arena = arena, .request = request, .request_length = strlen(request), .is_open = true};
    peer_ask(&jdk->peer, &question);
    while (question.answer == ANSWER_PENDING) {
        struct pollfd polls[POLLS_PER_PEER];
        peer_polls(&jdk->peer, polls);
        if (poll(polls, POLLS_PER_PEER, POLL_MILLISECONDS) >= 0)
            peer_serve(&jdk->peer, polls);
    }
    if (question.answer == ANSWER_AGREES && question.outcome)
        return run_with_outcome(arena, question.outcome);
    if (question.answer == ANSWER_FAILS)
        question.detail =
            arena_printf(arena, "the JVM host %s\n%s", question.detail, question.errors);
    return (JdkRun){question.answer == ANSWER_AGREES ? JDK_REJECTED : JDK_NO_RESULT,
                    .why = question.detail};
}

Jdk *jdk_start(Arena *arena, const OutsideSettings *settings, const char **obstacle)
{
    OutsideSettings with_javac = {.jvm_flags = settings->jvm_flags};
    *obstacle = jvm_missing_part(&with_javac);
    if (*obstacle)
        return NULL;
    signal(SIGPIPE, SIG_IGN); /* a write to a host that has ended is then an error, not our end */
    Jdk *jdk = NEW(arena, Jdk);
    *jdk = (Jdk){{.name = "jvm",
                  .command = jvm_command(arena, &with_javac),
                  .attachment = jvm_host_source(arena),
                  .timeout = LEAST_JVM_SECONDS + (double)settings->timeout_ms / 1000},
                 (uint64_t)LEAST_JVM_SECONDS * 1000};
    JdkRun first = jdk_run(jdk, arena, "class A { public static void main(String[] a) {} }", NULL);
    jdk->milliseconds = settings->timeout_ms;
    if (first.verdict == JDK_RAN)
        return jdk;
    *obstacle = first.why;
    jdk_stop(jdk);
    return NULL;
}

void jdk_stop(Jdk *jdk)
{
    peer_stop(&jdk->peer);
}
