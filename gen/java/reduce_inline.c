/* Putting values in the place of locals, and bodies in the place of calls. */
#include "gen/java/reductions.h"

static const Node *substituted(Arena *arena, const Node *within, Name variable, const Node *value)
{
    UseReplacer replacer = use_replacer(arena, variable, false, value);
    return rewrite_node(&replacer.rewriter, within);
}

static bool offer_without_local(Reducer *r, uint32_t site, const Node *value)
{
    const OutlineSite *local = &r->outline.sites.items[site];
    uint32_t scope = local->parent;
    Node *block = copy_node(r->arena, node_at_site(&r->outline, scope));
    uint32_t at = local->position - (block->kind == JAVA_SWITCH);
    *list_in(block) = list_splicing(r->arena, *list_in(block), at, 1, (NodeList){0});
    const Node *loop = parent_of_site(&r->outline, scope);
    if (loop && loop->kind == JAVA_FOR && r->outline.sites.items[scope].position == 0) {
        Node *changed = copy_node(r->arena, loop);
        changed->loop.init = block;
        block = changed;
        scope = r->outline.sites.items[scope].parent;
    }
    return offer_node(r, scope,
                      substituted(r->arena, block, local->node->scope.binder.name.name, value));
}

/* An initializer in braces is an expression only with its type. */
static const Node *as_value(Arena *arena, const Node *init, Ident type, bool with_cast)
{
    if (init->kind == JAVA_ARRAY && !init->call.name.name)
        return java_creation(arena, JAVA_ARRAY, type, init->call.args);
    return with_cast ? expr_test(arena, JAVA_CAST, type, init) : init;
}

/* What the statement after the declaration assigns to it, if anything. */
static const Node *assigned_next(const Outline *o, uint32_t site)
{
    uint32_t next = o->sites.items[site].end;
    if (next == o->sites.count || o->sites.items[next].parent != o->sites.items[site].parent)
        return NULL;
    const Node *statement = node_at_site(o, next);
    if (statement->kind != STMT_EVALUATE || statement->operand->kind != JAVA_ASSIGN)
        return NULL;
    const Node *target = statement->operand->binary.left;
    return target->kind == JAVA_NAME &&
                   target->variable.name == node_at_site(o, site)->scope.binder.name.name
               ? statement->operand->binary.right
               : NULL;
}

/* T x; x = e;  ⇒  T x = e; */
static bool offer_joined(Reducer *r, uint32_t site, const Node *value)
{
    const OutlineSite *local = &r->outline.sites.items[site];
    Node *joined = copy_node(r->arena, local->node);
    joined->scope.init = value;
    Node *block = copy_node(r->arena, parent_of_site(&r->outline, site));
    uint32_t at = local->position - (block->kind == JAVA_SWITCH);
    *list_in(block) =
        list_splicing(r->arena, *list_in(block), at, 2, (NodeList){(const Node *[]){joined}, 1});
    return offer_node(r, local->parent, block);
}

bool inline_local(Reducer *r, uint32_t site)
{
    const Node *local = node_at_site(&r->outline, site);
    if (local->kind != JAVA_LOCAL)
        return false;
    Ident type = local->scope.binder.type;
    const Node *values[] = {local->scope.init, assigned_next(&r->outline, site)};
    if (values[1] && offer_joined(r, site, values[1]))
        return true;
    for (size_t i = 0; i < 2 * COUNT_OF(values); i++)
        if (values[i / 2] &&
            offer_without_local(r, site, as_value(r->arena, values[i / 2], type, i % 2)))
            return true;
    return offer_without_local(r, site, zero_of(r->arena, type.name));
}

typedef struct {
    Rewriter rewriter;
    const Node *call;
    const MethodDecl *callee;
} Inliner;

static const Node *pass_arguments(Rewriter *r, UNUSED const Node *original, Node *copy)
{
    const Inliner *in = (const Inliner *)r;
    if (copy->kind == JAVA_THIS && in->call->kind == JAVA_CALL && in->call->call.receiver)
        return in->call->call.receiver;
    for (uint32_t i = 0; copy->kind == JAVA_NAME && i < in->callee->param_count; i++)
        if (copy->variable.name == in->callee->params[i].name.name)
            return in->call->call.args.items[i];
    return copy;
}

static const Node *with_arguments(Arena *arena, const Node *call, const MethodDecl *callee,
                                  const Node *code)
{
    Inliner in = {{.arena = arena, .revise = pass_arguments}, call, callee};
    return rewrite_node(&in.rewriter, code);
}

/* The statements of the body, with the parameters as locals or else replaced by the arguments. A
 * constructor call goes, and a last return leaves its effect, if it has one. */
static NodeList inlined_statements(Arena *arena, const Node *call, const MethodDecl *callee,
                                   bool with_locals)
{
    NodeList body =
        (with_locals ? callee->body : with_arguments(arena, call, callee, callee->body))->sequence;
    const Node *last = body.count ? body.items[body.count - 1] : NULL;
    if (last && last->kind == JAVA_RETURN) {
        const Node *effect = last->operand && has_effect(last->operand)
                                 ? node_unary(arena, STMT_EVALUATE, last->operand)
                                 : NULL;
        body = list_splicing(arena, body, body.count - 1, 1, (NodeList){&effect, effect != NULL});
    }
    if (body.count && body.items[0]->kind == JAVA_CHAIN)
        body = list_splicing(arena, body, 0, 1, (NodeList){0});
    for (uint32_t i = 0; with_locals && i < callee->param_count; i++)
        body = list_inserting(arena, body, i,
                              java_local(arena, callee->params[i], call->call.args.items[i]));
    return body;
}

/* With the callee gone, which pays for the copy; or else with it. */
static bool offer_inlined(Reducer *r, Program *draft, const OutlineMember *callee, bool removes)
{
    if (removes)
        remove_from_draft(r->arena, draft, callee);
    return offer_draft(r, draft);
}

static bool inline_callee(Reducer *r, uint32_t site, const OutlineMember *callee, bool removes)
{
    const Outline *o = &r->outline;
    const Node *call = node_at_site(o, site), *parent = parent_of_site(o, site);
    const MethodDecl *method = callee->method;
    NodeList body = method->body->sequence;
    const Node *last = body.count ? body.items[body.count - 1] : NULL;
    if (last && last->kind == JAVA_RETURN && last->operand &&
        offer_inlined(
            r, draft_with_node(o, site, with_arguments(r->arena, call, method, last->operand)),
            callee, removes))
        return true;
    /* The body takes the place of the whole statement, whose own part may well not matter. */
    for (; parent && is_expression(node_at_site(o, site)); parent = parent_of_site(o, site))
        site = o->sites.items[site].parent;
    for (int with_locals = 0; with_locals < 2 && is_plain_statement(node_at_site(o, site));
         with_locals++)
        if (offer_inlined(r,
                          draft_with_statements(
                              o, site, inlined_statements(r->arena, call, method, with_locals)),
                          callee, removes))
            return true;
    return false;
}

static bool may_call(const Outline *o, const Node *call, const OutlineMember *member)
{
    const MethodDecl *method = member->method;
    if (!method || !method->body || method->param_count != call->call.args.count)
        return false;
    return call->kind == JAVA_CALL
               ? method->name.name == call->call.name.name
               : method->name.name == NAME_INIT &&
                     declared_type_named(o->program, call->call.name.name) == member->type;
}

bool inline_java_call(Reducer *r, uint32_t site)
{
    const Outline *o = &r->outline;
    const Node *call = node_at_site(o, site);
    if (call->kind != JAVA_CALL && call->kind != JAVA_NEW)
        return false;
    for (uint32_t m = 0; m < o->members.count; m++)
        if (m != o->sites.items[site].member && may_call(o, call, &o->members.items[m]) &&
            (inline_callee(r, site, &o->members.items[m], true) ||
             inline_callee(r, site, &o->members.items[m], false)))
            return true;
    return false;
}

/* Its code becomes the body of main, with zeros for its parameters. */
bool make_main_of(Reducer *r, uint32_t place)
{
    const Outline *o = &r->outline;
    const OutlineMember *member = &o->members.items[place];
    if (!o->has_main || place == 0 || member->first_site == member->end_site)
        return false;
    const Node *code = node_at_site(o, member->first_site);
    if (member->method) {
        uint32_t count = member->method->param_count;
        const Node **zeros = NEW_ARRAY(r->arena, const Node *, count);
        for (uint32_t i = 0; i < count; i++)
            zeros[i] = zero_of(r->arena, member->method->params[i].type.name);
        const Node *call =
            java_call(r->arena, NULL, member->method->name, (NodeList){zeros, count});
        code = java_block(r->arena, inlined_statements(r->arena, call, member->method, false));
    } else if (is_expression(code)) {
        const Node *local = java_local(r->arena, member->field->binder, code);
        code = java_block(r->arena, node_list(r->arena, &local, 1));
    }
    Program *draft = outline_draft(o);
    method_in_draft(draft, &o->members.items[0])->body = code;
    return offer_inlined(r, draft, member, true);
}
