/* Smaller candidates for a program that no checker accepts, so that there is no survey of it. Each
 * cut only drops a command, or a declaration that nothing names. That cannot make a well-typed
 * program ill typed, so a wrongly rejected program stays one. */
#include "gen/reductions.h"

/* Takes out the command with this number, counting each after those inside it. */
typedef struct {
    Rewriter rewriter;
    uint32_t number, commands;
} Cutter;

static const Node *cut_command(Rewriter *r, UNUSED const Node *original, Node *copy)
{
    Cutter *cutter = (Cutter *)r;
    if (is_expression(copy) || copy->kind == CLAUSE_CATCH)
        return copy;
    if (++cutter->commands == cutter->number)
        return node_leaf(r->arena, STMT_SKIP);
    if (copy->kind != STMT_SEQUENCE)
        return copy;
    VECTOR(const Node *) kept = {0};
    for (uint32_t i = 0; i < copy->sequence.count; i++)
        if (copy->sequence.items[i]->kind != STMT_SKIP)
            PUSH(r->arena, kept, copy->sequence.items[i]);
    return stmt_sequence(r->arena, kept.items, kept.count);
}

static uint32_t command_total(Shrinker *s)
{
    Cutter counter = {.rewriter = {.arena = s->arena, .revise = cut_command}};
    rewrite_program(&counter.rewriter, s->survey.program);
    return counter.commands;
}

static bool cut_commands(Shrinker *s)
{
    bool took_any = false;
    for (uint32_t number = command_total(s); number > 0 && !s->stopped; number--) {
        Cutter cutter = {{.arena = s->arena, .revise = cut_command}, number, 0};
        const Program *candidate = rewrite_program(&cutter.rewriter, s->survey.program);
        took_any |= cutter.commands >= number && offer(s, candidate);
    }
    return took_any;
}

typedef struct {
    Rewriter rewriter;
    Namespace space;
    Name name;
    bool found;
} Search;

static Name look_for(Rewriter *r, Namespace space, Name name)
{
    Search *search = (Search *)r;
    search->found |= space == search->space && name == search->name;
    return name;
}

static bool offer_if_unnamed(Shrinker *s, const Program *candidate, Namespace space, Name name)
{
    Search search = {{.arena = s->arena, .rename = look_for}, space, name, false};
    rewrite_program(&search.rewriter, candidate);
    return !search.found && offer(s, candidate);
}

/* Every declaration of the name goes, so no override or interface is left wanting. */
static bool cut_member(Shrinker *s, Namespace space, Name name)
{
    Program *draft = draft_of(s);
    for (uint32_t t = 0; t < draft->type_count; t++) {
        TypeDecl *type = draft_type(draft, t);
        for (uint32_t f = type->field_count; space == OF_FIELDS && f-- > 0;)
            if (type->fields[f].binder.name.name == name)
                REMOVE_AT(s->arena, type->fields, type->field_count, f);
        for (uint32_t m = type->method_count; space == OF_METHODS && m-- > 0;)
            if (type->methods[m].name.name == name)
                REMOVE_AT(s->arena, type->methods, type->method_count, m);
    }
    return offer_if_unnamed(s, draft, space, name);
}

static bool cut_from_type(Shrinker *s, uint32_t place)
{
    const TypeDecl *type = &s->survey.program->types[place];
    Program *draft = draft_of(s);
    REMOVE_AT(s->arena, draft->types, draft->type_count, place);
    if (offer_if_unnamed(s, draft, OF_TYPES, type->name.name))
        return true;
    for (uint32_t f = 0; f < type->field_count; f++)
        if (cut_member(s, OF_FIELDS, type->fields[f].binder.name.name))
            return true;
    for (uint32_t m = 0; m < type->method_count; m++)
        if (type->methods[m].name.name != NAME_CTOR &&
            cut_member(s, OF_METHODS, type->methods[m].name.name))
            return true;
    return false;
}

static bool cut_variable_of_main(Shrinker *s, uint32_t place)
{
    Program *draft = draft_of(s);
    Search search = {{.arena = s->arena, .rename = look_for},
                     OF_VARIABLES,
                     draft->main.params[place].name.name,
                     false};
    rewrite_node(&search.rewriter, draft->main.body);
    REMOVE_AT(s->arena, draft->main.params, draft->main.param_count, place);
    return !search.found && offer(s, draft);
}

bool shrink_blindly_once_over(Shrinker *s)
{
    bool took_any = cut_commands(s);
    for (uint32_t place = s->survey.program->main.param_count; place-- > 0 && !s->stopped;)
        took_any |= cut_variable_of_main(s, place);
    for (uint32_t place = s->survey.program->type_count; place-- > 0 && !s->stopped;)
        took_any |= cut_from_type(s, place);
    return took_any;
}
