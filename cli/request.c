#include "cli/request.h"

#include <inttypes.h>
#include <stdio.h>

#include "corpus/quantity.h"
#include "corpus/settings.h"
#include "oracle/outside/panel.h"
#include "semantics/support/json.h"
#include "semantics/variants/variant.h"

const char *option_value(const Request *request, const char *name)
{
    for (uint32_t i = request->options.count; i-- > 0;)
        if (strcmp(request->options.items[i].name, name) == 0)
            return request->options.items[i].value;
    return NULL;
}

static void say(const char *kind, const char *format, va_list arguments)
{
    fprintf(stderr, "diffsem: %s: ", kind);
    vfprintf(stderr, format, arguments);
    fputc('\n', stderr);
}

ExitStatus complain(ExitStatus status, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    say("error", format, arguments);
    va_end(arguments);
    return status;
}

void caution(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    say("warning", format, arguments);
    va_end(arguments);
}

bool make_rules(Request *request)
{
    const char *refusal = rules_of_settings(&request->arena, &request->settings, &request->rules);
    if (refusal)
        complain(EXIT_BAD_INPUT, "%s", refusal);
    return !refusal;
}

bool start_outsiders(Request *request)
{
    request->panel = panel_new(&request->arena, &request->settings.outside);
    const char *obstacle = request->panel ? panel_preflight(&request->arena, request->panel) : NULL;
    if (obstacle)
        complain(EXIT_ENVIRONMENT, "%.*s",
                 (int)strlen(obstacle) - (obstacle[strlen(obstacle) - 1] == '\n'), obstacle);
    return !obstacle;
}

bool apply_options(Request *request)
{
    Settings *settings = &request->settings;
    if (has_option(request, "reference"))
        settings->variants.count = 0;
    if (has_option(request, "jvm-compiler") || has_option(request, "jvm-flag") ||
        has_option(request, "jvm-every"))
        settings->outside.jvm = true;
    for (const SettingInfo *info = setting_infos; info->key; info++)
        if (info->shape == SHAPE_LIST && has_option(request, info->flag))
            setting_clear(settings, info);
    for (uint32_t i = 0; i < request->options.count; i++) {
        GivenOption option = request->options.items[i];
        const SettingInfo *info = setting_for_flag(option.name);
        const char *need = info ? setting_read(&request->arena, settings, info,
                                               *option.value ? option.value : "true")
                                : NULL;
        if (need) {
            complain(EXIT_BAD_INPUT, "--%s needs %s, not '%s'", option.name, need, option.value);
            return false;
        }
    }
    return true;
}

bool read_number_option(Request *request, const char *name, uint64_t least, uint64_t most,
                        uint64_t *value)
{
    const char *text = option_value(request, name);
    if (!text || (read_count(text, value) && *value >= least && *value <= most))
        return true;
    complain(EXIT_BAD_INPUT, "--%s needs a whole number from %" PRIu64 " to %" PRIu64 ", not '%s'",
             name, least, most, text);
    return false;
}

Level level_for_variant(const Request *request, const Variant *variant)
{
    const Settings *settings = &request->settings;
    bool is_open =
        settings->gen.level == LEVEL_FULL && !has_option(request, "level") && !settings->exhaustive;
    return variant && is_open ? variant_level(variant) : settings->gen.level;
}

const char *log_path(const Request *request)
{
    return has_option(request, "db") ? option_value(request, "db") : "diffsem.db";
}

ExitStatus finish_with_log(Log *log, ExitStatus status)
{
    log_close(log);
    return log->error
               ? complain(log->bad_input ? EXIT_BAD_INPUT : EXIT_ENVIRONMENT, "%s", log->error)
               : status;
}

void print_json(Request *request, json_t *json)
{
    puts(json_to_text(&request->arena, json));
}

bool read_table_option(Request *request, TableKind *table)
{
    const char *name = option_value(request, "table");
    if (name && !table_named(name, table)) {
        complain(EXIT_BAD_INPUT, "--table needs 'inherited' or 'declared', not '%s'", name);
        return false;
    }
    return true;
}
