#include "semantics/typing/java/context.h"

void refuse(JavaChecker *c, Place at, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *construct = arena_vprintf(c->core.arena, format, arguments);
    va_end(arguments);
    c->core.rule = &unsupported_rule;
    reject(&c->core, at, "unsupported: %s", construct);
}

void require_at_most(JavaChecker *c, Place at, uint64_t count, uint32_t most, const char *what)
{
    if (count <= most)
        return;
    c->core.rule = &limit_rule;
    reject(&c->core, at, "there are more than %u %s", most, what);
}

void apply_class_rule(JavaChecker *c, JavaClassRuleId rule, Type type)
{
    const RuleInfo *outer = c->core.rule;
    c->core.rule = &java_class_rule_info[rule];
    c->core.setup.java_class_fired[rule]++;
    c->core.setup.java_class_rules->rule[rule](c, type);
    c->core.rule = outer;
}

const char *method_text(const JavaChecker *c, const Method *method)
{
    Text text = {.arena = c->core.arena};
    text_add(&text, method->name == NAME_INIT ? java_of(c, method->owner)->simple_name
                                              : spelling_of(c, method->name));
    text_add(&text, "(");
    for (uint32_t i = 0; i < method->param_count; i++)
        text_printf(&text, "%s%s", i ? ", " : "", text_of(c, method_param(method, i).type));
    text_add(&text, ")");
    return text_string(&text);
}
