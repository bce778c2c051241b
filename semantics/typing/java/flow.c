/* The walks over a type's bodies, and the rules for their ends: JLS 8.4.7, 8.6, 8.7, 16.8, 16.9. */
#include "semantics/typing/java/flow.h"

#include "semantics/typing/java/flow_reference.h"

/* A class's static blank finals, or its others. */
typedef struct {
    uint32_t count;
    Definite *known; /* after the initializers so far; one for each walk */
} BlankFinals;

/* [JF-Result]  the body of a method with a result cannot complete normally */
void jf_result(Flow *flow, const Node *body)
{
    if (flow->is_reachable && flow->method->result != TYPE_UNIT)
        reject_flow(flow, JF_RESULT, body->slot, "missing return statement");
}

/* [JF-Initializer]  an initializer can complete normally */
void jf_initializer(Flow *flow, const Node *body)
{
    if (!flow->is_reachable)
        reject_flow(flow, JF_INITIALIZER, body->at,
                    "an initializer must be able to complete normally");
}

/* The first that this walk watches and `known` does not assign, or NULL. */
static const Field *field_left_blank(const Flow *flow, Definite known)
{
    uint64_t blank = bits_below(flow, flow->field_count) & ~known.assigned;
    const Field *field = blank ? flow->classes->types[flow->method->owner].own_fields : NULL;
    while (field && !(is_open_field(flow, field) && bit_of_field(flow, field) & blank))
        field++;
    return field;
}

/* [JF-BlankFinals]  each static blank final is assigned after the static initializers. Each other
 * is where a constructor ends or returns, unless that begins with this(...). */
void jf_blank_finals(Flow *flow, const Node *body)
{
    const Field *field = field_left_blank(flow, flow->now);
    Place at = field && !flow->method->decl ? field->decl->binder.name.at : body->slot;
    for (uint32_t i = 0; i < flow->jumps.count && !field; i++) {
        field = field_left_blank(flow, flow->jumps.items[i].known);
        at = flow->jumps.items[i].jump->at;
    }
    if (field)
        reject_flow(flow, JF_BLANK_FINALS, at, "final field %s might not have been initialized",
                    field->spelling);
}

static void start_walk(Flow *flow, uint32_t walk, BlankFinals fields)
{
    flow->first_watched = walk * WATCHED_AT_ONCE;
    flow->next_address = flow->field_count = fields.count;
    flow->now = flow->first_watched < fields.count ? fields.known[walk] : VACUOUS;
    flow->is_reachable = true;
    flow->jumps.count = flow->exceptions.count = 0;
    flow->found_reassigned_catch = false;
    flow->doubt.rule = NULL;
}

static void walk_body(Flow *flow, uint32_t walk, BlankFinals fields)
{
    const Method *method = flow->method;
    start_walk(flow, walk, fields);
    if (is_initializer(method) && !method->java.is_block) /* its own field may be final */
        flow_value(flow, method->body->sequence.items[0]->operand->binary.right);
    else
        flow_statement(flow, method->body);
    JavaFlowRuleId ending = is_initializer(method)      ? JF_INITIALIZER
                            : method->name == NAME_INIT ? JF_BLANK_FINALS
                                                        : JF_RESULT;
    apply_flow_rule(flow, ending, method->body);
    apply_flow_rule(flow, JF_REPORTED, method->body);
}

/* An initializer adds to what is known of `fields`. */
static void check_body(Flow *flow, const Method *method, BlankFinals fields)
{
    flow->method = method;
    flow->variables = NEW_ZEROED(flow->c->arena, FlowVariable, method->slot_count);
    for (uint32_t i = 0; i < method->param_count; i++)
        if (param_is_final(method->decl, i))
            flow->variables[FIRST_PARAM_SLOT + i].assignability = ASSIGNED_NEVER;
    flow->address_count = fields.count;
    uint32_t walk = 0;
    do {
        walk_body(flow, walk, fields);
        if (flow->found_reassigned_catch)
            walk_body(flow, walk, fields);
        if (is_initializer(method) && flow->first_watched < fields.count)
            fields.known[walk] = flow->now;
    } while (++walk * WATCHED_AT_ONCE < flow->address_count);
    if (flow->doubt.rule) {
        flow->c->rule = flow->doubt.rule;
        reject(flow->c, flow->doubt.at, "%s", flow->doubt.message);
    }
}

/* Gives each an address. */
static BlankFinals blank_finals(Flow *flow, const TypeInfo *type, Modifiers is_static)
{
    BlankFinals fields = {0};
    uint32_t *addresses = NEW_ARRAY(flow->c->arena, uint32_t, type->decl->field_count);
    for (uint32_t i = 0; i < type->decl->field_count; i++) {
        const Field *field = &type->own_fields[i];
        addresses[i] = fields.count;
        fields.count += !field->decl->init && (field->java.modifiers & (MOD_FINAL | MOD_STATIC)) ==
                                                  (MOD_FINAL | is_static);
    }
    flow->field_addresses = addresses;
    uint32_t walks = (fields.count + WATCHED_AT_ONCE - 1) / WATCHED_AT_ONCE;
    fields.known = NEW_ARRAY(flow->c->arena, Definite, walks);
    for (uint32_t walk = 0; walk < walks; walk++)
        fields.known[walk] = (Definite){.unassigned = UINT64_MAX};
    return fields;
}

static void check_initializers(Flow *flow, MethodList initializers, BlankFinals fields)
{
    for (uint32_t i = 0; i < initializers.count; i++)
        check_body(flow, initializers.items[i], fields);
}

static void check_statics(Flow *flow, Type type)
{
    const TypeInfo *info = &flow->classes->types[type];
    BlankFinals fields = blank_finals(flow, info, MOD_STATIC);
    check_initializers(flow, info->java->static_initializers, fields);
    Method all_initializers = {.owner = type, .java.modifiers = MOD_STATIC};
    Node end = {.kind = JAVA_BLOCK};
    flow->method = &all_initializers;
    for (uint32_t walk = 0; walk * WATCHED_AT_ONCE < fields.count; walk++) {
        start_walk(flow, walk, fields);
        apply_flow_rule(flow, JF_BLANK_FINALS, &end);
    }
    flow->method = NULL;
}

static void check_construction(Flow *flow, const TypeInfo *type)
{
    BlankFinals fields = blank_finals(flow, type, 0);
    check_initializers(flow, type->java->instance_initializers, fields);
    MethodList constructors = type->java->constructors;
    for (uint32_t i = 0; i < constructors.count; i++)
        if (constructors.items[i]->body)
            check_body(flow, constructors.items[i],
                       begins_with_this(constructors.items[i]) ? (BlankFinals){0} : fields);
}

void check_flow(Checker *c, Type type)
{
    const TypeInfo *info = &c->classes->types[type];
    Flow flow = {.c = c, .classes = c->classes};
    check_statics(&flow, type);
    check_construction(&flow, info);
    for (uint32_t i = 0; i < info->decl->method_count; i++)
        if (info->own_methods[i].body && info->own_methods[i].name != NAME_INIT)
            check_body(&flow, &info->own_methods[i], (BlankFinals){0});
}
