/* The order of the reductions, and the measure that they must lower. */
#include "gen/java/smaller.h"

#include "gen/java/reductions.h"

typedef enum { ONCE, AT_SITES_OF_MAIN, AT_SITES, AT_MEMBERS, AT_TYPES } Places;

/* Big cuts come first, as they make every later trial cheaper. */
static const struct {
    JavaReduction *reduction;
    Places places;
} passes[] = {
    {cut_list, AT_SITES_OF_MAIN}, {cut_declarations, ONCE},       {remove_java_type, AT_TYPES},
    {remove_member, AT_MEMBERS},  {empty_member, AT_MEMBERS},     {cut_list, AT_SITES},
    {hoist_part, AT_SITES},       {replace_by_value, AT_SITES},   {drop_parts, AT_SITES},
    {remove_member, AT_MEMBERS},  {make_main_of, AT_MEMBERS},     {inline_local, AT_SITES},
    {inline_java_call, AT_SITES}, {make_static, AT_MEMBERS},      {simplify_member, AT_MEMBERS},
    {merge_java_type, AT_TYPES},  {simplify_java_type, AT_TYPES}, {simplify_node, AT_SITES},
};

static uint32_t place_count(const Outline *o, Places places)
{
    switch (places) {
    case ONCE:
        return 1;
    case AT_SITES_OF_MAIN:
        return o->has_main ? o->members.items[0].end_site : 0;
    case AT_SITES:
        return o->sites.count;
    case AT_MEMBERS:
        return o->members.count;
    case AT_TYPES:
        return o->program->type_count;
    }
    UNREACHABLE();
}

static void look_at_the_best(Reducer *r, Arena *arena)
{
    arena_reset(arena);
    r->outline = outline_of(arena, r->shrinker->survey.program);
    r->outline.arena = r->arena;
    r->complexity = java_complexity(r->outline.program);
}

bool shrink_java_once_over(Shrinker *s)
{
    Arena for_outline = {0};
    Reducer r = {.shrinker = s, .arena = s->arena, .names = s->survey.program->names};
    look_at_the_best(&r, &for_outline);
    bool took_any = false;
    for (size_t pass = 0; pass < COUNT_OF(passes); pass++) {
        for (uint32_t place = 0;
             !s->stopped && place < place_count(&r.outline, passes[pass].places);) {
            if (passes[pass].reduction(&r, place)) {
                took_any = true;
                look_at_the_best(&r, &for_outline);
            } else {
                place++;
            }
        }
    }
    arena_free(&for_outline);
    return took_any;
}

/* A draft that comes to nothing still has to count as work, so the best itself stands in for it. */
bool offer_draft(Reducer *r, const Program *draft)
{
    const Program *candidate =
        draft && java_complexity(draft) < r->complexity ? finished_draft(&r->outline, draft) : NULL;
    return r->shrinker->offer(r->shrinker, candidate ? candidate : r->shrinker->survey.program);
}

/* Lower for a simpler type; 0 for none and void. */
static uint32_t type_rank(const Names *names, Name type)
{
    static const char *const simple[] = {"int",   "boolean", "long",   "char", "byte",
                                         "short", "Object",  "String", "Error"};
    if (type == NAME_NONE || type == NAME_VOID)
        return 0;
    const char *text = name_text(names, type);
    size_t length = strcspn(text, "[");
    uint32_t rank = 0;
    while (rank < COUNT_OF(simple) &&
           (strncmp(text, simple[rank], length) != 0 || simple[rank][length]))
        rank++;
    return 1 + rank + (strchr(text, '.') != NULL) +
           (uint32_t)(COUNT_OF(simple) * strlen(text + length));
}

Name simpler_type(const Reducer *r, Name type, uint32_t which)
{
    static const char *const plain[] = {"int", "Object", "Error"};
    uint32_t dimensions = dimensions_of(r->names, type);
    Name guess = NAME_NONE;
    if (which < COUNT_OF(plain))
        guess = name_spelled(r->names, plain[which]);
    else if (dimensions && which == COUNT_OF(plain))
        guess = with_dimensions(r->arena, r->names, type, dimensions - 1);
    else if (dimensions)
        guess = with_dimensions(r->arena, r->names, which % 2 ? NAME_OBJECT : NAME_INT, dimensions);
    else if (which == COUNT_OF(plain))
        guess = name_spelled(r->names, last_segment(r->names, type));
    return type_rank(r->names, guess) < type_rank(r->names, type) ? guess : NAME_NONE;
}

enum { DETAIL_OF_A_NAME = 200, DETAIL_OF_A_PARAMETER = 400 };

static uint64_t literal_detail(const Names *names, const Node *literal)
{
    if (literal->literal.type == NAME_STRING)
        return type_rank(names, NAME_STRING) + literal->literal.string->length;
    int64_t bits = literal->literal.bits;
    uint64_t magnitude = bits < 0 ? 0 - (uint64_t)bits : (uint64_t)bits;
    if (literal->literal.type == NAME_CHAR && bits == 'a')
        magnitude = 0;
    else if (literal->literal.type == NAME_CHAR)
        magnitude++;
    return type_rank(names, literal->literal.type) + (bits < 0) +
           (magnitude ? 64 - (uint64_t)__builtin_clzll(magnitude) : 0);
}

/* A literal is simpler than a name, whose declaration may then go. */
static uint64_t node_detail(const Names *names, const Node *node)
{
    if (!node)
        return 0;
    const Ident *type = type_named_in(node);
    uint64_t detail = type ? type_rank(names, type->name) : 0;
    if (node->kind == JAVA_LITERAL)
        detail += literal_detail(names, node);
    else if (node->kind == JAVA_BINARY || node->kind == JAVA_COMPOUND)
        detail += (node->kind == JAVA_COMPOUND ? 3U : 1U) + (node->binary.op != OP_ADD);
    else if (binds_a_variable(node))
        detail += node->scope.is_final;
    else if (member_or_variable_in(node) || node->kind == JAVA_THIS)
        detail += DETAIL_OF_A_NAME;
    for (uint32_t i = 0, count = child_count(node); i < count; i++)
        detail += node_detail(names, child_at(node, i));
    return detail;
}

static uint64_t modifier_detail(Modifiers modifiers)
{
    return (uint64_t)__builtin_popcount(modifiers);
}

/* A static member is the simpler, as code that uses it can move into main. */
static uint64_t member_detail(Modifiers modifiers)
{
    return modifier_detail(modifiers ^ MOD_STATIC);
}

static uint64_t method_detail(const Names *names, const MethodDecl *method)
{
    uint64_t detail = member_detail(method->modifiers) + type_rank(names, method->result.name);
    for (uint32_t i = 0; i < method->param_count; i++)
        detail += DETAIL_OF_A_PARAMETER + type_rank(names, method->params[i].type.name) +
                  param_is_final(method, i);
    return detail + method->throws_count + node_detail(names, method->body);
}

uint64_t java_complexity(const Program *program)
{
    enum { DETAIL_OF_NESTING = 4 };
    const Names *names = program->names;
    uint64_t detail = 0;
    for (uint32_t t = 0; t < program->type_count; t++) {
        const TypeDecl *type = &program->types[t];
        detail += modifier_detail(type->modifiers) +
                  (is_nested(program, t) ? DETAIL_OF_NESTING : 0) +
                  type_rank(names, type->superclass.name) + type->interface_count;
        for (const FieldDecl *f = type->fields;
             type->field_count && f < type->fields + type->field_count; f++)
            detail += member_detail(f->modifiers) + type_rank(names, f->binder.type.name) +
                      node_detail(names, f->init);
        for (uint32_t m = 0; m < type->method_count; m++)
            detail += method_detail(names, &type->methods[m]);
    }
    return ((uint64_t)program_size(program) << 32) + detail;
}
