/* Turns a plan into declarations, and gives each method and main its body. */
#include "gen/generator.h"

#include "gen/commands.h"
#include "gen/contracts/generator.h"
#include "gen/expressions.h"
#include "gen/java/generator.h"

enum { LEAST_BODY_SIZE = 3 };

GenSettings default_gen_settings(void)
{
#define AS_FEATURE_PERCENT(id, name, percent) percent,
    return (GenSettings){LEVEL_FULL, DEFAULT_PROGRAM_SIZE, {FEATURES(AS_FEATURE_PERCENT)}};
}

/* if 0 < n then ... m(n - 1, ...), where m is this method or another that counts down */
static const Node *gen_recursion(Context *g, uint32_t signature, uint32_t size)
{
    Set partners = set_of(signature);
    for (uint32_t s = 0; s < g->plan.signature_count; s++)
        if (g->plan.signatures[s].counted && set_has(g->plan.signatures[s].holders, g->self))
            partners |= set_of(s);
    uint32_t callee = set_pick(&g->pcg, partners);
    Typed fewer = combine(g, OP_SUBTRACT, use_local(g, FIRST_PARAM_SLOT), int_literal(g, 1));
    Typed call = gen_call(g, callee, fewer.node, size);
    const Node *again = keep_value(g, call, g->plan.signatures[callee].result.solid);
    Typed more = combine(g, OP_LESS, int_literal(g, 0), use_local(g, FIRST_PARAM_SLOT));
    return branch_on(g, more, again, NULL);
}

static const Node *gen_chain_to_super(Context *g, uint32_t signature)
{
    const MethodPlan *s = &g->plan.signatures[signature];
    const Node *count = s->counted ? use_local(g, FIRST_PARAM_SLOT).node : NULL;
    return keep_value(g, gen_super_call(g, signature, count, 2 * s->param_count), s->result.solid);
}

static const Node *gen_method_body(Context *g, uint32_t signature, uint32_t size)
{
    const MethodPlan *s = &g->plan.signatures[signature];
    const PlannedType *self = &g->plan.types[g->self];
    Commands commands = no_commands(g);
    if (s->result.solid)
        append(g, &commands, make_solid(g, SLOT_RES, s->result.type));
    Set own_fields = self->fields & g->visible;
    if (own_fields && chance(g, s->ctor_of ? 90 : 35)) {
        uint32_t field = set_pick(&g->pcg, own_fields);
        append(g, &commands, gen_update(g, field, use_local(g, SLOT_SELF), 4));
        size -= size > 8 ? 5 : 0;
    }
    uint32_t before = pcg_below(&g->pcg, size + 1);
    if (before >= LEAST_BODY_SIZE)
        add_commands(g, &commands, before);
    bool overrides = set_has(g->plan.types[self->superclass].methods, signature);
    if (overrides && is_on(g, FEATURE_SUPER) && chance(g, 60))
        append(g, &commands, gen_chain_to_super(g, signature));
    if (s->counted && chance(g, 75)) {
        append(g, &commands, gen_recursion(g, signature, 3));
        /* Recursion that branches runs out of fuel before it runs out of depth. */
        if (is_on(g, FEATURE_RUNAWAY))
            append(g, &commands, gen_recursion(g, signature, 3));
    }
    if (size - before >= 2 * LEAST_BODY_SIZE)
        add_commands(g, &commands, size - before - LEAST_BODY_SIZE);
    if (s->result.type != TYPE_UNIT && chance(g, 70))
        append(g, &commands, gen_assignment(g, SLOT_RES, 4));
    return sequence_of(g, &commands);
}

/* self.f := k - self.f; res := self.f */
static const Node *gen_tap_body(Context *g)
{
    const Node *self = use_local(g, SLOT_SELF).node;
    Ident field = ident(g->plan.fields[0].name);
    Typed content = {expr_field(g->arena, self, field), TYPE_INT};
    const Node *folded =
        as_operand(g, combine(g, OP_SUBTRACT, use_local(g, FIRST_PARAM_SLOT), content), NO_TYPE);
    const Node *update = with_vars(g, 0, stmt_update(g->arena, self, field, folded));
    return stmt_prepend(g->arena, update, stmt_assign(g->arena, ident(NAME_RES), content.node));
}

static void declare_parameters(Context *g, MethodDecl *decl, uint32_t first)
{
    decl->param_count = g->local_count - first;
    Binder *params = NEW_ARRAY(g->arena, Binder, decl->param_count);
    for (uint32_t i = 0; i < decl->param_count; i++)
        params[i] = local_binder(g, first + i);
    decl->params = params;
}

static MethodDecl gen_method(Context *g, Type owner, uint32_t signature, uint32_t size)
{
    const MethodPlan *s = &g->plan.signatures[signature];
    MethodDecl decl = {.name = ident(s->name), .result = planned_type(g, s->result.type)};
    enter_body(g, owner, signature);
    add_local(g, NAME_SELF, (Promise){owner, true}, false);
    add_local(g, NAME_RES, (Promise){s->result.type, false}, true);
    for (uint32_t i = 0; i < s->param_count; i++)
        add_local(g, NAME_NONE, s->params[i], i > 0 || !s->counted);
    declare_parameters(g, &decl, FIRST_PARAM_SLOT);
    if (signature == 0 && owner == g->plan.tap_class) {
        decl.body = gen_tap_body(g);
    } else if (set_has(g->plan.classes, owner)) {
        g->calls_left = chance(g, 35) ? 0 : chance(g, 90) ? 1 : 2;
        /* A caller may catch, so methods throw more freely than main does. */
        if (is_on(g, FEATURE_CATCH) && chance(g, 30))
            g->handled = types_below(g, TYPE_THRWBL);
        decl.body = gen_method_body(g, signature, pcg_between(&g->pcg, size / 2, size + size / 2));
    }
    return decl;
}

static MethodDecl gen_main(Context *g, uint32_t size)
{
    MethodDecl decl = {.name = ident(NAME_MAIN), .result = ident(NAME_UNIT)};
    enter_body(g, NO_TYPE, g->plan.signature_count);
    add_local(g, NAME_NONE, (Promise){TYPE_INT, false}, true);
    uint32_t most = is_on(g, FEATURE_LONG_LISTS) ? 12 : 3;
    for (uint32_t count = pcg_between(&g->pcg, 1, most); count > 0; count--)
        add_local(g, NAME_NONE, (Promise){pick_type(&g->plan, &g->pcg), false}, true);
    /* Handlers keep what they catch there, which shows which object was thrown. */
    if (is_on(g, FEATURE_CATCH) && chance(g, 40))
        add_local(g, NAME_NONE, (Promise){TYPE_THRWBL, false}, true);
    uint32_t first_object = g->local_count;
    Type newest = set_greatest(g->plan.ordinary & types_below(g, set_least(g->plan.ordinary)));
    add_local(g, NAME_NONE,
              (Promise){set_pick(&g->pcg, g->plan.types[newest].above & g->plan.ordinary), false},
              true);
    for (uint32_t count = pcg_below(&g->pcg, 3); count > 0; count--)
        add_local(g, NAME_NONE, (Promise){pick_reference_type(&g->plan, &g->pcg), false}, true);
    declare_parameters(g, &decl, 0);

    Commands commands = no_commands(g);
    g->calls_left = 0;
    for (uint32_t local = first_object; local < decl.param_count; local++) {
        Set classes = types_below(g, g->locals[local].type) & g->creatable;
        if (classes)
            append(g, &commands, make_solid(g, local, set_pick(&g->pcg, classes)));
    }
    g->calls_left = UINT32_MAX;
    while (size > 0) {
        uint32_t share = pcg_between(&g->pcg, 10, 50);
        share = share < size ? share : size;
        add_commands(g, &commands, share);
        size -= share;
    }
    decl.body = sequence_of(g, &commands);
    return decl;
}

static Set bodies_of(const PlannedType *type)
{
    return type->own_methods | (type->ctor == NO_SIGNATURE ? 0 : set_of(type->ctor));
}

static TypeDecl gen_type(Context *g, Type type, uint32_t body_size)
{
    const PlannedType *planned = &g->plan.types[type];
    TypeDecl decl = {.is_interface = set_has(g->plan.interfaces, type),
                     .name = ident(planned->name),
                     .superclass = planned_type(g, planned->superclass)};
    Ident *interfaces = NEW_ARRAY(g->arena, Ident, set_size(planned->interfaces));
    for (Set rest = planned->interfaces; rest;)
        interfaces[decl.interface_count++] = planned_type(g, set_take(&rest));
    FieldDecl *fields = NEW_ARRAY(g->arena, FieldDecl, set_size(planned->own_fields));
    for (Set rest = planned->own_fields; rest;) {
        const PlannedField *field = &g->plan.fields[set_take(&rest)];
        fields[decl.field_count++] = (FieldDecl){
            field->visibility, .binder = {ident(field->name), planned_type(g, field->type)}};
    }
    MethodDecl *methods = NEW_ARRAY(g->arena, MethodDecl, set_size(bodies_of(planned)));
    for (Set rest = bodies_of(planned); rest;)
        methods[decl.method_count++] = gen_method(g, type, set_take(&rest), body_size);
    decl.interfaces = interfaces;
    decl.fields = fields;
    decl.methods = methods;
    return decl;
}

static void choose_features(Context *g, const GenSettings *settings)
{
    g->plan.features = 0;
    for (Feature feature = 0; feature < FEATURE_COUNT; feature++)
        g->plan.features |= (Set)chance(g, settings->feature_percent[feature]) << feature;
    if (g->core)
        g->plan.features &= ~(set_of(FEATURE_CTORS) | set_of(FEATURE_CONNECTIVES));
    g->plan.words = is_on(g, FEATURE_ODD_NAMES)
                        ? &g->vocabulary->odd[pcg_below(&g->pcg, ODD_WORDING_COUNT)]
                        : &g->vocabulary->plain;
    g->base_risk = is_on(g, FEATURE_NULLS) ? pcg_between(&g->pcg, 1, 4) : 0;
    g->repeats = chance(g, 20);
    choose_expression_menus(g);
    choose_command_menu(g);
}

const Program *generate_program(Arena *arena, Vocabulary *vocabulary, const GenSettings *settings,
                                Pcg *pcg)
{
    if (settings->level == LEVEL_CONTRACTS)
        return generate_contract_program(arena, vocabulary, settings, pcg);
    if (settings->level == LEVEL_JAVA)
        return generate_java_program(arena, vocabulary, settings, pcg);
    Context *g = NEW(arena, Context); /* the plan's arrays are too large to clear each time */
    g->arena = arena;
    g->pcg = *pcg;
    g->vocabulary = vocabulary;
    g->core = settings->level == LEVEL_CORE;
    g->solid = g->assignable = 0;
    g->at_hand[0] = (Members){0};
    memset(g->local_types, 0, sizeof g->local_types);
    memset(g->local_holds, 0, sizeof g->local_holds);
    memset(g->of_type, 0, sizeof g->of_type);
    memset(&g->operands, 0, sizeof g->operands);
    choose_features(g, settings);
    uint32_t size = pcg_between(&g->pcg, settings->size / 2, settings->size + settings->size / 2);
    plan_class_table(&g->plan, &g->pcg, size);

    /* At level core, the lets that name operands make up the rest. */
    uint32_t budget = g->core ? size / 2 : size * 7 / 10;
    uint32_t bodies = 0;
    for (Set rest = g->plan.classes; rest;)
        bodies += set_size(bodies_of(&g->plan.types[set_take(&rest)]));
    uint32_t body_size = budget * 3 / 5 / (bodies > 4 ? bodies : 4);

    Program *program = NEW(arena, Program);
    uint32_t count = g->plan.type_count - FIRST_DECLARED_TYPE;
    TypeDecl *types = NEW_ARRAY(arena, TypeDecl, count);
    /* The order of declarations means nothing, which only other orders can show. */
    bool backwards = is_on(g, FEATURE_ODDITIES) && chance(g, 50);
    for (uint32_t i = 0; i < count; i++)
        types[backwards ? count - 1 - i : i] = gen_type(g, FIRST_DECLARED_TYPE + i, body_size);
    *program = (Program){vocabulary->names, types, count,
                         .main = gen_main(g, budget - bodies * body_size)};
    *pcg = g->pcg;
    return program;
}
