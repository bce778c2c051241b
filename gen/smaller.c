/* The order of the reductions, and the measure that they must lower. */
#include "gen/java/smaller.h"
#include "gen/reductions.h"
#include "semantics/syntax/tree.h"

typedef enum { ONCE, AT_SITES_OF_MAIN, AT_SITES, AT_TYPES, AT_METHODS } Places;

/* Big cuts come first, as they make every later trial cheaper. */
static const struct {
    Reduction *reduction;
    Places places;
} passes[] = {
    {empty_program, ONCE},
    {cut_code, AT_SITES_OF_MAIN},
    {remove_or_empty_method, AT_METHODS},
    {remove_type, AT_TYPES},
    {remove_contracts, AT_TYPES},
    {cut_code, AT_SITES},
    {hoist_from_afar, AT_SITES},
    {simplify_contracts, AT_TYPES},
    {simplify_code, AT_SITES},
    {remove_or_empty_method, AT_METHODS},
    {simplify_signature, AT_METHODS},
    {simplify_type, AT_TYPES},
    {merge_type, AT_TYPES},
    {inline_binding, AT_SITES},
    {inline_call, AT_SITES},
    {lower_constant, AT_SITES},
};

static uint32_t place_count(const Survey *survey, Places places)
{
    switch (places) {
    case ONCE:
        return 1;
    case AT_SITES_OF_MAIN:
        return survey->sites.items[0].end;
    case AT_SITES:
        return survey->sites.count;
    case AT_TYPES:
        return survey->program->type_count;
    case AT_METHODS:
        return survey->methods.count + 1;
    }
    UNREACHABLE();
}

bool shrink_once_over(Shrinker *s)
{
    if (s->survey.program->is_java)
        return shrink_java_once_over(s);
    bool took_any = false;
    for (size_t pass = 0; pass < COUNT_OF(passes); pass++) {
        for (uint32_t place = 0;
             !s->stopped && place < place_count(&s->survey, passes[pass].places);) {
            if (passes[pass].reduction(s, place))
                took_any = true;
            else
                place++;
        }
    }
    return took_any;
}

bool offer_simpler_types(Shrinker *s, Type type, Retyping *set, const void *what)
{
    static const Type simple[] = {TYPE_INT, TYPE_OBJECT, TYPE_THRWBL};
    for (size_t i = 0; i < COUNT_OF(simple) && simple[i] < type; i++)
        if (offer(s, set(s, what, type_name(&s->survey, simple[i]))))
            return true;
    return false;
}

static uint64_t type_detail(Ident type)
{
    return type.name < KNOWN_NAME_COUNT ? type.name : KNOWN_NAME_COUNT;
}

/* A constant is simpler than `new`, and that than a variable, whose declaration may then go. */
static uint64_t node_detail(const Node *node)
{
    const Ident *type = type_named_in(node);
    uint64_t detail = type ? type_detail(*type) : 0;
    if (node->kind == EXPR_INT)
        detail += node->integer ? 64 - (uint64_t)__builtin_clzll((uint64_t)node->integer) : 0;
    else if (node->kind == EXPR_BOOL)
        detail += node->truth;
    else if (node->kind == EXPR_NEW)
        detail += 2;
    else if (node->kind == EXPR_VARIABLE || node->kind == STMT_ASSIGN)
        detail += 4 + KNOWN_NAME_COUNT;
    for (uint32_t i = 0, count = child_count(node); i < count; i++)
        detail += node_detail(child_at(node, i));
    return detail;
}

static uint64_t method_detail(const MethodDecl *method)
{
    uint64_t detail = method->result.name == NAME_UNIT ? 0 : 1 + type_detail(method->result);
    for (uint32_t i = 0; i < method->param_count; i++)
        detail += 1 + type_detail(method->params[i].type);
    for (uint32_t c = 0; c < method->clause_count; c++)
        for (uint32_t i = 0; i < method->clauses[c].terms.count; i++)
            detail += node_detail(method->clauses[c].terms.items[i]);
    return detail + (method->body ? node_detail(method->body) : 0);
}

uint64_t program_complexity(const Program *program)
{
    if (program->is_java)
        return java_complexity(program);
    uint64_t detail = method_detail(&program->main);
    for (uint32_t t = 0; t < program->type_count; t++) {
        const TypeDecl *type = &program->types[t];
        detail += type_detail(type->superclass) + type->interface_count;
        for (uint32_t f = 0; f < type->field_count; f++)
            detail += type_detail(type->fields[f].binder.type) +
                      (type->fields[f].visibility != VISIBLE_PUBLIC);
        for (uint32_t i = 0; i < type->spec_count; i++)
            detail += type->specs[i].term ? node_detail(type->specs[i].term) : 0;
        for (uint32_t m = 0; m < type->method_count; m++)
            detail += method_detail(&type->methods[m]);
    }
    return ((uint64_t)program_size(program) << 32) + detail;
}
