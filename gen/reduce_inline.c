/* Candidates that put a variable's value, or a method's body, where it is used. */
#include "gen/reductions.h"
#include "semantics/syntax/tree.h"

/* Rewrites checked code of one method. Both arrays are by slot, and may have gaps. */
typedef struct {
    Rewriter rewriter;
    const Node **values; /* replace reads */
    Name *names;         /* replace the name where a value does not */
} Substitution;

static const Node *substitute(Rewriter *r, const Node *original, Node *copy)
{
    const Substitution *substitution = (const Substitution *)r;
    if (original->kind == EXPR_VARIABLE && substitution->values[original->slot])
        return substitution->values[original->slot];
    if (names_a_variable(original) && substitution->names[original->slot])
        ((Ident *)member_or_variable_in(copy))->name = substitution->names[original->slot];
    return copy;
}

static Substitution substitution_in(Shrinker *s, const Method *method)
{
    Substitution substitution = {.rewriter = {.arena = s->arena, .revise = substitute}};
    substitution.values = NEW_ZEROED(s->arena, const Node *, method->slot_count);
    substitution.names = NEW_ZEROED(s->arena, Name, method->slot_count);
    return substitution;
}

/* The next of v1, v2, ... that `method` does not have. */
static Name unused_name(Shrinker *s, const Method *method, uint32_t *counter)
{
    for (;;) {
        Name name = names_numbered(s->survey.program->names, "v", ++*counter);
        uint32_t slot = 0;
        while (slot < method->slot_count && method->slots[slot].name != name)
            slot++;
        if (slot == method->slot_count)
            return name;
    }
}

static void add_to_main(Shrinker *s, Program *draft, Name name, Type type)
{
    Binder variable = binder(name, type_name(&s->survey, type == TYPE_NULL ? TYPE_OBJECT : type));
    APPEND(s->arena, draft->main.params, draft->main.param_count, &variable);
}

static bool offer_with_reads_replaced(Shrinker *s, const Site *site, const Node *value)
{
    Substitution substitution = substitution_in(s, site->method);
    substitution.values[site->node->slot] = value;
    return offer(
        s, draft_with(s, site->node, rewrite_node(&substitution.rewriter, site->node->scope.body)));
}

/* var x: T in S  becomes  S, with x among main's variables */
static bool offer_as_variable_of_main(Shrinker *s, const Site *site)
{
    uint32_t counter = 0;
    Name name = unused_name(s, site->method, &counter);
    Substitution substitution = substitution_in(s, site->method);
    substitution.names[site->node->slot] = name;
    Program *draft =
        draft_with(s, site->node, rewrite_node(&substitution.rewriter, site->node->scope.body));
    add_to_main(s, draft, name, site->method->slots[site->node->slot].type);
    return offer(s, draft);
}

/* x := E; S  becomes  S[E/x] */
static bool offer_without_assignment(Shrinker *s, const Site *site)
{
    Substitution substitution = substitution_in(s, site->method);
    substitution.values[site->node->slot] = site->node->assign.value;
    const Node *parent = s->survey.sites.items[site->parent].node;
    if (parent->kind != STMT_SEQUENCE)
        return false;
    VECTOR(const Node *) rest = {0};
    bool after = false;
    for (uint32_t i = 0; i < parent->sequence.count; i++) {
        const Node *item = parent->sequence.items[i];
        if (item != site->node)
            PUSH(s->arena, rest, after ? rewrite_node(&substitution.rewriter, item) : item);
        after = after || item == site->node;
    }
    return offer(s, draft_with(s, parent, stmt_sequence(s->arena, rest.items, rest.count)));
}

bool inline_binding(Shrinker *s, uint32_t place)
{
    const Site *site = &s->survey.sites.items[place];
    const Node *node = site->node;
    if (node->kind == EXPR_LET)
        return offer_with_reads_replaced(s, site, node->scope.init);
    if (node->kind == STMT_VAR && site->method == s->survey.main)
        return offer_as_variable_of_main(s, site);
    return node->kind == STMT_ASSIGN && offer_without_assignment(s, site);
}

typedef struct {
    bool by_substitution; /* of the operands for reads; else they are assigned first */
    bool removing;        /* the callee's declaration */
} Manner;

static const Node *operand_for(Shrinker *s, const Node *call, const Method *callee, uint32_t slot)
{
    if (slot != SLOT_SELF)
        return call->call.args.items[slot - FIRST_PARAM_SLOT];
    Ident owner = ident(type_name(&s->survey, callee->owner));
    if (call->kind == EXPR_NEW)
        return expr_new(s->arena, owner, (NodeList){0});
    if (call->kind == EXPR_SUPER)
        return expr_variable(s->arena, ident(NAME_SELF));
    const Node *receiver = call->call.receiver;
    return is_subtype(s->survey.classes, receiver->type, callee->owner)
               ? receiver
               : expr_test(s->arena, EXPR_CAST, owner, receiver);
}

static bool mentions(const Node *node, uint32_t slot)
{
    if ((node->kind == EXPR_VARIABLE || node->kind == STMT_ASSIGN) && node->slot == slot)
        return true;
    for (uint32_t i = 0, count = child_count(node); i < count; i++)
        if (mentions(child_at(node, i), slot))
            return true;
    return false;
}

/* The body goes before the command that makes the call, and its res takes the call's place. In
 * main the callee's variables become main's; elsewhere they have to vanish by substitution. */
static const Program *with_body_inlined(Shrinker *s, const Site *site, const Method *callee,
                                        Manner manner)
{
    const Node *call = site->node;
    const Site *sites = s->survey.sites.items;
    const Site *command = site;
    while (is_expression(command->node))
        command = &sites[command->parent];

    Substitution substitution = substitution_in(s, callee);
    VECTOR(const Node *) commands = {0};
    uint32_t counter = 0;
    uint32_t first_local = FIRST_PARAM_SLOT + callee->param_count;
    for (uint32_t slot = 0; slot < callee->slot_count; slot++) {
        substitution.names[slot] = unused_name(s, site->method, &counter);
        if (slot == SLOT_RES || slot >= first_local || !mentions(callee->body, slot))
            continue;
        const Node *operand = operand_for(s, call, callee, slot);
        if (manner.by_substitution)
            substitution.values[slot] = operand;
        else
            PUSH(s->arena, commands,
                 stmt_assign(s->arena, ident(substitution.names[slot]), operand));
    }
    if (site->method != s->survey.main)
        substitution.names[SLOT_RES] = NAME_RES;
    PUSH(s->arena, commands, rewrite_node(&substitution.rewriter, callee->body));

    if (command->node->kind != STMT_EVALUATE) {
        uint32_t result_slot = call->kind == EXPR_NEW ? SLOT_SELF : SLOT_RES;
        const Node *result = expr_variable(s->arena, ident(substitution.names[result_slot]));
        PUSH(s->arena, commands, replace_within(s->arena, command->node, call, result));
    }
    Program *draft =
        draft_with(s, command->node, stmt_sequence(s->arena, commands.items, commands.count));
    for (uint32_t slot = 0; site->method == s->survey.main && slot < first_local; slot++)
        add_to_main(s, draft, substitution.names[slot], callee->slots[slot].type);
    if (manner.removing)
        remove_method(s->arena, draft, &s->survey, callee);
    return draft;
}

/* A call of  m(z) { res := E }  becomes  E[operands/self, z] */
static const Program *with_result_inlined(Shrinker *s, const Node *call, const Method *callee)
{
    Substitution substitution = substitution_in(s, callee);
    substitution.values[SLOT_RES] = default_literal(s->arena, callee->result);
    for (uint32_t slot = 0; slot < FIRST_PARAM_SLOT + callee->param_count; slot++)
        if (slot != SLOT_RES)
            substitution.values[slot] = operand_for(s, call, callee, slot);
    Program *draft =
        draft_with(s, call, rewrite_node(&substitution.rewriter, callee->body->assign.value));
    remove_method(s->arena, draft, &s->survey, callee);
    return draft;
}

static bool may_run(const Node *call, const Method *callee)
{
    bool named = call->kind == EXPR_NEW ? callee->name == NAME_CTOR && callee->owner == call->target
                                        : callee->name == call->call.name.name;
    return named && callee->body && callee->param_count == call->call.args.count;
}

bool inline_call(Shrinker *s, uint32_t place)
{
    static const Manner manners[] = {{true, true}, {false, true}, {true, false}};
    const Site *site = &s->survey.sites.items[place];
    const Node *call = site->node;
    if (call->kind != EXPR_CALL && call->kind != EXPR_SUPER && call->kind != EXPR_NEW)
        return false;
    for (uint32_t m = 0; m < s->survey.methods.count; m++) {
        const Method *callee = s->survey.methods.items[m];
        if (!may_run(call, callee) || callee == site->method)
            continue;
        if (callee->body->kind == STMT_ASSIGN && offer(s, with_result_inlined(s, call, callee)))
            return true;
        for (size_t i = 0; i < COUNT_OF(manners); i++)
            if (offer(s, with_body_inlined(s, site, callee, manners[i])))
                return true;
    }
    return false;
}
