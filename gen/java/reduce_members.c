/* Fewer and simpler fields, methods and constructors. */
#include "gen/java/reductions.h"

static bool is_main(const Reducer *r, uint32_t place)
{
    return r->outline.has_main && place == 0;
}

/* Overriding ties methods of one name and arity together; constructors are each on their own. */
static bool is_akin(const OutlineMember *a, const OutlineMember *b)
{
    if (!a->method || !b->method || name_of_member(a) == NAME_INIT)
        return a == b;
    return name_of_member(a) == name_of_member(b) &&
           a->method->param_count == b->method->param_count;
}

bool empty_member(Reducer *r, uint32_t place)
{
    const OutlineMember *member = &r->outline.members.items[place];
    const MethodDecl *method = member->method;
    if (!method || !method->body || method->result.name == NAME_VOID)
        return false;
    Name result = method->result.name;
    const Node *zero = node_unary(
        r->arena, JAVA_RETURN,
        zero_of(r->arena, result == NAME_BYTE || result == NAME_SHORT ? NAME_INT : result));
    return offer_statements(r, member->first_site, (NodeList){&zero, 1});
}

/* With its namesakes. */
static bool offer_with_uses_replaced(Reducer *r, const OutlineMember *member, const Node *value)
{
    const Outline *o = &r->outline;
    Program *draft = outline_draft(o);
    for (uint32_t m = o->members.count; m-- > 0;) {
        const OutlineMember *other = &o->members.items[m];
        if (name_of_member(other) == name_of_member(member) && !other->method == !member->method)
            remove_from_draft(r->arena, draft, other);
    }
    UseReplacer replacer = use_replacer(r->arena, name_of_member(member), member->method, value);
    return offer_draft(r, rewrite_program(&replacer.rewriter, draft));
}

bool remove_member(Reducer *r, uint32_t place)
{
    const OutlineMember *member = &r->outline.members.items[place];
    Name name = name_of_member(member);
    if (is_main(r, place))
        return false;
    Program *draft = outline_draft(&r->outline);
    remove_from_draft(r->arena, draft, member);
    if (offer_draft(r, draft))
        return true;
    if (name == NAME_NONE || name == NAME_INIT || name == NAME_MAIN)
        return false;
    Name type = member->method ? member->method->result.name : member->field->binder.type.name;
    return offer_with_uses_replaced(r, member, zero_of(r->arena, type)) ||
           (member->field && member->field->init &&
            offer_with_uses_replaced(r, member, member->field->init));
}

typedef struct {
    Rewriter rewriter;
    const Program *program;
    const OutlineMember *callee;
    uint32_t position;
    uint32_t caller; /* the type whose code this is */
} ArgumentDropper;

static bool calls(const ArgumentDropper *d, const Node *node)
{
    Name name = name_of_member(d->callee);
    if (name != NAME_INIT)
        return node->kind == JAVA_CALL && node->call.name.name == name;
    if (node->kind == JAVA_CHAIN && node->call.receiver->kind == JAVA_THIS)
        return d->caller == d->callee->type;
    if (node->kind != JAVA_CHAIN && node->kind != JAVA_NEW)
        return false;
    Name class = node->kind == JAVA_NEW ? node->call.name.name
                                        : d->program->types[d->caller].superclass.name;
    return declared_type_named(d->program, class) == d->callee->type;
}

static const Node *drop_argument(Rewriter *r, UNUSED const Node *original, Node *copy)
{
    const ArgumentDropper *d = (const ArgumentDropper *)r;
    if (calls(d, copy) && copy->call.args.count == d->callee->method->param_count)
        copy->call.args = list_splicing(r->arena, copy->call.args, d->position, 1, (NodeList){0});
    return copy;
}

static const Node **code_in_draft(Program *draft, const OutlineMember *member)
{
    return member->method ? &method_in_draft(draft, member)->body
                          : &field_in_draft(draft, member)->init;
}

/* From all akin, and from all calls. In the bodies it becomes `value`, or else zero. */
static bool offer_without_parameter(Reducer *r, const OutlineMember *member, uint32_t position,
                                    const Node *value)
{
    const Outline *o = &r->outline;
    Program *draft = outline_draft(o);
    for (uint32_t m = 0; m < o->members.count; m++) {
        const OutlineMember *other = &o->members.items[m];
        const Node **code = code_in_draft(draft, other);
        ArgumentDropper dropper = {{.arena = r->arena, .revise = drop_argument},
                                   o->program,
                                   member,
                                   position,
                                   other->type};
        if (*code)
            *code = rewrite_node(&dropper.rewriter, *code);
        if (!is_akin(member, other))
            continue;
        MethodDecl *method = method_in_draft(draft, other);
        Binder param = method->params[position];
        UseReplacer replacer = use_replacer(r->arena, param.name.name, false,
                                            value ? value : zero_of(r->arena, param.type.name));
        if (*code)
            *code = rewrite_node(&replacer.rewriter, *code);
        method->final_params = NULL;
        REMOVE_AT(r->arena, method->params, method->param_count, position);
    }
    return offer_draft(r, draft);
}

/* What the first call passes there, or NULL. */
static const Node *first_argument(const Outline *o, const OutlineMember *callee, uint32_t position)
{
    for (uint32_t site = 0; site < o->sites.count; site++) {
        const Node *node = node_at_site(o, site);
        ArgumentDropper d = {
            .program = o->program, .callee = callee, .caller = member_of_site(o, site)->type};
        if (calls(&d, node) && node->call.args.count == callee->method->param_count)
            return node->call.args.items[position];
    }
    return NULL;
}

static const Node *drop_result(Rewriter *r, UNUSED const Node *original, Node *copy)
{
    if (copy->kind == JAVA_RETURN && copy->operand && has_effect(copy->operand))
        return node_unary(r->arena, STMT_EVALUATE, copy->operand);
    if (copy->kind == JAVA_RETURN)
        copy->operand = NULL;
    return copy;
}

/* One change to a declaration. */
typedef struct {
    Modifiers dropped;
    bool drops_throws, drops_finals;
    Name type;         /* if any, for the parameter at `position` */
    uint32_t position; /* past the parameters is the result, or a field's type */
} Simplification;

static void simplify_method(Arena *arena, MethodDecl *method, Simplification how)
{
    method->throws_count -= how.drops_throws && method->throws_count;
    if (how.drops_finals)
        method->final_params = NULL;
    if (how.type && how.position < method->param_count)
        draft_param(method, how.position)->type.name = how.type;
    else if (how.type)
        method->result.name = how.type;
    if (how.type == NAME_VOID && method->body)
        method->body =
            rewrite_node(&(Rewriter){.arena = arena, .revise = drop_result}, method->body);
}

/* In all akin, and then in this member alone. */
static bool offer_simplified(Reducer *r, const OutlineMember *member, Simplification how)
{
    const Outline *o = &r->outline;
    for (uint32_t changed = 2, alone = 0; alone < 2 && changed > 1; alone++) {
        Program *draft = outline_draft(o);
        changed = 0;
        for (const OutlineMember *other = o->members.items;
             other < o->members.items + o->members.count; other++) {
            if (alone ? other != member : !is_akin(member, other))
                continue;
            changed++;
            *modifiers_in_draft(draft, other) &= ~how.dropped;
            if (other->method)
                simplify_method(r->arena, method_in_draft(draft, other), how);
            else if (how.type)
                field_in_draft(draft, other)->binder.type.name = how.type;
        }
        if (offer_draft(r, draft))
            return true;
    }
    return false;
}

static bool offer_simpler_types_at(Reducer *r, const OutlineMember *member, uint32_t position,
                                   Name type)
{
    for (uint32_t which = 0; which < SIMPLER_TYPE_COUNT; which++) {
        Name simpler = simpler_type(r, type, which);
        if (simpler &&
            offer_simplified(r, member, (Simplification){.type = simpler, .position = position}))
            return true;
    }
    return false;
}

static bool simplify_signature_of(Reducer *r, const OutlineMember *member)
{
    const MethodDecl *method = member->method;
    uint32_t count = method->param_count;
    for (uint32_t i = count; i-- > 0;) {
        const Node *argument = first_argument(&r->outline, member, i);
        if (offer_without_parameter(r, member, i, NULL) ||
            (argument && offer_without_parameter(r, member, i, argument)) ||
            offer_simpler_types_at(r, member, i, method->params[i].type.name))
            return true;
    }
    return method->result.name != NAME_VOID &&
           (offer_simplified(r, member, (Simplification){.type = NAME_VOID, .position = count}) ||
            offer_simpler_types_at(r, member, count, method->result.name));
}

static bool simplify_field(Reducer *r, const OutlineMember *member)
{
    if (!name_of_member(member))
        return false;
    Program *draft = outline_draft(&r->outline);
    field_in_draft(draft, member)->init = NULL;
    return (member->field->init && offer_draft(r, draft)) ||
           offer_simpler_types_at(r, member, 0, member->field->binder.type.name);
}

typedef struct {
    Rewriter rewriter;
    Name name;
} ReceiverDropper;

static const Node *drop_receiver(Rewriter *r, UNUSED const Node *original, Node *copy)
{
    Name name = ((const ReceiverDropper *)r)->name;
    if (copy->kind == JAVA_CALL && copy->call.name.name == name)
        copy->call.receiver = NULL;
    bool selects = copy->kind == JAVA_SELECT && copy->field.name.name == name;
    return selects ? java_identifier(r->arena, copy->field.name) : copy;
}

/* As a static member of main's class, it needs no object, and code that uses it can move there. */
bool make_static(Reducer *r, uint32_t place)
{
    const Outline *o = &r->outline;
    OutlineMember member = o->members.items[place];
    if (!o->has_main || place == 0 || name_of_member(&member) == NAME_NONE ||
        name_of_member(&member) == NAME_INIT)
        return false;
    Program *draft = outline_draft(o);
    remove_from_draft(r->arena, draft, &member);
    member.type = o->members.items[0].type;
    member.index = member.method ? draft->types[member.type].method_count
                                 : draft->types[member.type].field_count;
    add_to_draft(r->arena, draft, member.type, &member);
    *modifiers_in_draft(draft, &member) = MOD_STATIC;
    ReceiverDropper dropper = {{.arena = r->arena, .revise = drop_receiver},
                               name_of_member(&member)};
    return offer_draft(r, rewrite_program(&dropper.rewriter, draft));
}

bool simplify_member(Reducer *r, uint32_t place)
{
    const OutlineMember *member = &r->outline.members.items[place];
    const MethodDecl *method = member->method;
    if (!is_main(r, place) &&
        (method ? simplify_signature_of(r, member) : simplify_field(r, member)))
        return true;
    Modifiers modifiers = method ? method->modifiers : member->field->modifiers;
    for (Modifiers rest = modifiers; rest; rest &= rest - 1)
        if (offer_simplified(r, member, (Simplification){.dropped = rest & (0 - rest)}))
            return true;
    return method && ((method->throws_count &&
                       offer_simplified(r, member, (Simplification){.drops_throws = true})) ||
                      (method->final_params &&
                       offer_simplified(r, member, (Simplification){.drops_finals = true})));
}
