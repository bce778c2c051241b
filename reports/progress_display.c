#include "reports/progress_display.h"

#include <inttypes.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "oracle/report.h"
#include "reports/format.h"

/* Plain lines come further and further apart, so that a night's are few. */
#define FIRST_LINE_SECONDS 10.0
#define LONGEST_SILENCE_SECONDS 600.0

enum { USUAL_WIDTH = 80, WIDEST_BAR = 40, NARROWEST_BAR = 5 };

static bool is_set(const char *variable)
{
    const char *value = getenv(variable);
    return value && *value;
}

ProgressDisplay progress_display_new(const Progress *start)
{
    const char *terminal = getenv("TERM");
    bool live = isatty(STDERR_FILENO) && terminal && strcmp(terminal, "dumb") != 0;
    return (ProgressDisplay){.live = live,
                             .colour = live && !is_set("NO_COLOR"),
                             .findings_announced = start->findings.count,
                             .next_line_due = start->seconds + FIRST_LINE_SECONDS};
}

/* Of whichever limit comes first. */
static double fraction_done(const Settings *settings, const Progress *progress)
{
    double by_count = percent_of(progress->position, end_position(settings)) / 100;
    double by_time = progress->seconds * 1000 / (double)settings->milliseconds;
    double fraction = by_count > by_time ? by_count : by_time;
    return fraction < 1 ? fraction : 1;
}

static const char *pace_text(Arena *arena, const Settings *settings, const Progress *progress)
{
    double fraction = fraction_done(settings, progress);
    uint64_t programs = progress->tally.counters[TOTAL_PROGRAMS];
    if (programs == 0)
        return "  0%  starting";
    double left = progress->seconds * (1 - fraction) / fraction;
    return arena_printf(arena, "%3.0f%%  %s left  %s  %s/s", fraction * 100,
                        left < 1e9 ? duration_text(arena, left) : "years",
                        counted(arena, programs, "program"),
                        with_commas(arena, (uint64_t)((double)programs / progress->seconds)));
}

static const char *results_text(Arena *arena, Level level, const Progress *progress)
{
    const uint64_t *statuses = progress->tally.counters + FIRST_STATUS_COUNTER;
    uint64_t programs = progress->tally.counters[TOTAL_PROGRAMS];
    uint64_t failed = statuses[STATUS_STUCK] + progress->tally.counters[TOTAL_NOT_RUN];
    return arena_printf(
        arena, "%s  %u/%u rules  %.0f%% normal  %.0f%% exception  %.0f%% cut off%s",
        counted(arena, progress->findings.count, "finding"), rules_fired(&progress->tally, level),
        level_rule_count(level), percent_of(statuses[STATUS_NORMAL], programs),
        percent_of(statuses[STATUS_EXCEPTION], programs),
        percent_of(runs_cut_off(&progress->tally), programs),
        failed ? arena_printf(arena, "  %.0f%% failed", percent_of(failed, programs)) : "");
}

/* One less than the window's, as a full line wraps on some terminals. */
static int usable_width(void)
{
    struct winsize window;
    bool known = ioctl(STDERR_FILENO, TIOCGWINSZ, &window) == 0 && window.ws_col > 0;
    return (known ? window.ws_col : USUAL_WIDTH) - 1;
}

/* Whole fields, which two spaces part: half a number would mislead. */
static int fitting_length(const char *line, int width)
{
    int length = (int)strlen(line);
    while (length > 0 && (length > width || (line[length] && strncmp(line + length, "  ", 2) != 0)))
        length--;
    return length;
}

static void add_bar(Text *out, ProgressDisplay *display, const Settings *settings,
                    const Progress *progress)
{
    int width = usable_width();
    const char *pace = pace_text(out->arena, settings, progress);
    int bar = width - (int)strlen(pace) - 3;
    bar = bar > WIDEST_BAR ? WIDEST_BAR : bar - bar % NARROWEST_BAR;
    if (bar >= NARROWEST_BAR) {
        size_t filled = (size_t)(fraction_done(settings, progress) * bar);
        text_printf(out, "[%s",
                    !display->colour           ? ""
                    : progress->findings.count ? "\033[31m"
                                               : "\033[32m");
        text_repeat(out, '#', filled);
        text_add(out, display->colour ? "\033[0m" : "");
        text_repeat(out, '.', (size_t)bar - filled);
        text_add(out, "] ");
    }
    const char *results = results_text(out->arena, settings->gen.level, progress);
    text_printf(out, "%.*s\n%.*s\n", fitting_length(pace, width), pace,
                fitting_length(results, width), results);
    display->lines_drawn = 2;
}

void progress_display_update(ProgressDisplay *display, const Settings *settings,
                             const Progress *progress)
{
    Arena arena = {0};
    Text out = {.arena = &arena};
    if (display->lines_drawn)
        text_printf(&out, "\r\033[%dA\033[J", display->lines_drawn);
    display->lines_drawn = 0;
    /* The summary is about to tell of the last ones. */
    while (!progress->stop && display->findings_announced < progress->findings.count) {
        const Finding *finding = &progress->findings.items[display->findings_announced++];
        text_printf(&out, "%sfinding %" PRId64 "%s: %s at index %" PRIu64 ", %s\n",
                    display->colour ? "\033[1;31m" : "", finding->id,
                    display->colour ? "\033[0m" : "", signature_text(&arena, &finding->signature),
                    finding->first_index, counted(&arena, finding->nodes, "node"));
    }
    /* Minimizing through an outside implementation may take a while. */
    const Finding *failure = progress->in_hand;
    if (!progress->stop && failure && failure != display->failure_announced &&
        !minimized_hits(progress, &failure->signature)) {
        display->failure_announced = failure;
        text_printf(&out, "minimizing index %" PRIu64 ": %s\n", failure->first_index,
                    failure->detail);
    }
    if (!progress->stop && display->live) {
        add_bar(&out, display, settings, progress);
    } else if (!progress->stop && progress->seconds >= display->next_line_due) {
        text_printf(&out, "%s  %s\n", pace_text(&arena, settings, progress),
                    results_text(&arena, settings->gen.level, progress));
        double silence = progress->seconds < LONGEST_SILENCE_SECONDS ? progress->seconds
                                                                     : LONGEST_SILENCE_SECONDS;
        display->next_line_due = progress->seconds + silence;
    }
    fputs(text_string(&out), stderr);
    arena_free(&arena);
}
