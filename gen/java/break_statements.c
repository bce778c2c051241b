/* Breaks of statements: definite assignment, reachability, exceptions, scopes and labels. */
#include "gen/java/breaks.h"

static bool is_simple_or_case(const Node *node)
{
    return !is_expression(node) && node->kind != JAVA_CATCH && node->kind != JAVA_BLOCK;
}

static bool is_proper_statement(const Node *node)
{
    return is_plain_statement(node) && node->kind != JAVA_BLOCK;
}

static Program *with_before(JavaBreaker *b, uint32_t site, const Node *added)
{
    const Node *both[] = {added, node_at_site(&b->outline, site)};
    return draft_with_statements(&b->outline, site, (NodeList){both, 2});
}

static Program *with_beside(JavaBreaker *b, uint32_t site, const Node *added)
{
    const Node *both[] = {node_at_site(&b->outline, site), added};
    return pcg_percent(b->pcg, 50) ? with_before(b, site, added)
                                   : draft_with_statements(&b->outline, site, (NodeList){both, 2});
}

static const Node *block_around(JavaBreaker *b, const Node *statement)
{
    return java_block(b->arena, node_list(b->arena, &statement, statement != NULL));
}

Program *drop_statement(JavaBreaker *b)
{
    uint32_t site = pick_site(b, is_simple_or_case);
    return site == NO_SITE ? NULL : draft_with_statements(&b->outline, site, (NodeList){0});
}

/* In its own body, or in one with other variables, another class or no `this`. */
Program *repeat_statement(JavaBreaker *b)
{
    uint32_t site = pick_site(b, is_simple_or_case);
    if (site == NO_SITE)
        return NULL;
    uint32_t way = pcg_below(b->pcg, 3);
    uint32_t place = way == 0   ? site
                     : way == 1 ? pick_site_near(b, site, is_simple_or_case)
                                : pick_site(b, is_simple_or_case);
    return with_beside(b, place, node_at_site(&b->outline, site));
}

static bool has_statements_to_swap(const Node *node)
{
    return (node->kind == JAVA_BLOCK && node->sequence.count > 1) ||
           (node->kind == JAVA_SWITCH && node->choice.body.count > 2) ||
           (node->kind == JAVA_TRY && node->attempt.catches.count > 1);
}

/* Or a catch clause. */
Program *move_statement(JavaBreaker *b)
{
    uint32_t site = pick_site(b, has_statements_to_swap);
    if (site == NO_SITE)
        return NULL;
    Node *changed = copy_node(b->arena, node_at_site(&b->outline, site));
    NodeList *list = list_in(changed);
    uint32_t at = pcg_below(b->pcg, list->count - 1);
    const Node *swapped[] = {list->items[at + 1], list->items[at]};
    *list = list_splicing(b->arena, *list, at, 2, (NodeList){swapped, 2});
    return draft_with_node(&b->outline, site, changed);
}

/* Constant or not, which is all that the flow rules see of it. */
static const Node *some_condition(JavaBreaker *b)
{
    bool truth = pcg_percent(b->pcg, 50);
    const Node *null = node_leaf(b->arena, EXPR_NULL);
    return pcg_percent(b->pcg, 50)
               ? java_literal(b->arena, NAME_BOOLEAN, truth)
               : java_operation(b->arena, JAVA_BINARY, truth ? OP_EQUAL : OP_UNEQUAL, null, null);
}

static bool is_labelled(const Node *node)
{
    return node->kind == JAVA_LABELLED;
}

static Ident some_label(JavaBreaker *b, uint32_t site)
{
    uint32_t labelled = pick_site_near(b, site, is_labelled);
    return labelled == NO_SITE ? ident(NAME_NONE) : node_at_site(&b->outline, labelled)->jump.label;
}

static const Node *some_jump(JavaBreaker *b, uint32_t site)
{
    uint32_t way = pcg_below(b->pcg, 7);
    if (way < 3)
        return java_jump(b->arena, way ? JAVA_BREAK : JAVA_CONTINUE,
                         pcg_percent(b->pcg, 50) ? some_label(b, site) : ident(NAME_NONE), NULL);
    if (way < 5)
        return node_unary(b->arena, JAVA_THROW, pick_value(b, pick_throwable(b)));
    const MethodDecl *method = member_of_site(&b->outline, site)->method;
    Name result = method ? method->result.name : NAME_VOID;
    bool with_value = (result != NAME_VOID) != pcg_percent(b->pcg, 20);
    return node_unary(b->arena, JAVA_RETURN, with_value ? zero_of(b->arena, result) : NULL);
}

Program *insert_jump(JavaBreaker *b)
{
    uint32_t site = pick_site(b, is_proper_statement);
    if (site == NO_SITE)
        return NULL;
    const Node *jump = some_jump(b, site);
    if (pcg_percent(b->pcg, 50))
        jump = stmt_if(b->arena, some_condition(b), jump, NULL);
    return with_beside(b, site, jump);
}

static bool may_be_variable(const Node *node)
{
    return node->kind == JAVA_NAME || node->kind == JAVA_SELECT;
}

/* To what may be final, a constant or an array's length. */
Program *insert_assignment(JavaBreaker *b)
{
    uint32_t site = pick_site(b, is_proper_statement);
    uint32_t use = site == NO_SITE ? NO_SITE : pick_site_near(b, site, may_be_variable);
    if (use == NO_SITE)
        return NULL;
    const Node *variable = node_at_site(&b->outline, use);
    Name type = written_type_of(&b->outline, variable);
    if (!type || strcmp(name_text(b->names, type), "PrintStream") == 0)
        return NULL;
    const Node *assignment = names_a_primitive(type) && pcg_percent(b->pcg, 30)
                                 ? java_operation(b->arena, JAVA_PREFIX, OP_ADD, variable, NULL)
                                 : java_assign(b->arena, variable, zero_of(b->arena, type));
    return with_beside(b, site, node_unary(b->arena, STMT_EVALUATE, assignment));
}

static const Node *some_handler(JavaBreaker *b)
{
    Binder caught = binder(name_spelled(b->names, "caught"), pick_throwable(b));
    const Node *again = node_unary(b->arena, JAVA_THROW, java_identifier(b->arena, caught.name));
    return java_catch(b->arena, caught, block_around(b, pcg_percent(b->pcg, 30) ? again : NULL));
}

/* So that it may not run, may run twice or may end early. */
Program *guard_statement(JavaBreaker *b)
{
    static const NodeKind guards[] = {STMT_IF,  STMT_IF,  JAVA_WHILE, JAVA_DO,
                                      JAVA_FOR, JAVA_TRY, JAVA_TRY,   JAVA_BLOCK};
    uint32_t site = pick_site(b, is_proper_statement);
    if (site == NO_SITE)
        return NULL;
    const Node *guarded = block_around(b, node_at_site(&b->outline, site));
    NodeKind guard = PICK(b, guards);
    if (guard == JAVA_TRY) {
        const Node *handler = some_handler(b);
        guarded = java_try(b->arena, guarded, node_list(b->arena, &handler, 1), NULL);
    } else if (guard == STMT_IF) {
        guarded = stmt_if(b->arena, some_condition(b), guarded, NULL);
    } else if (guard != JAVA_BLOCK) {
        guarded = java_loop(b->arena, guard, some_condition(b), guarded);
    }
    return draft_with_node(&b->outline, site, guarded);
}

static bool has_a_body(const Node *node)
{
    uint32_t count = child_count(node);
    return is_proper_statement(node) && count &&
           (!is_expression(child_at(node, 0)) || !is_expression(child_at(node, count - 1)));
}

/* Without its loop, label, handlers or other branch. */
Program *unwrap_statement(JavaBreaker *b)
{
    uint32_t site = pick_site(b, has_a_body);
    if (site == NO_SITE)
        return NULL;
    const Node *old = node_at_site(&b->outline, site);
    if (old->kind == STMT_IF && old->branch.otherwise)
        return draft_with_node(&b->outline, site,
                               stmt_if(b->arena, old->branch.condition, old->branch.then, NULL));
    const Node *part = child_at(old, pcg_below(b->pcg, child_count(old)));
    return is_plain_statement(part) ? draft_with_node(&b->outline, site, part) : NULL;
}

static bool has_a_condition(const Node *node)
{
    return node->kind == STMT_IF || node->kind == JAVA_CONDITIONAL || node->kind == JAVA_WHILE ||
           node->kind == JAVA_DO || node->kind == JAVA_FOR;
}

Program *settle_condition(JavaBreaker *b)
{
    uint32_t site = pick_site(b, has_a_condition);
    if (site == NO_SITE)
        return NULL;
    Node *changed = copy_node(b->arena, node_at_site(&b->outline, site));
    bool branches = changed->kind == STMT_IF || changed->kind == JAVA_CONDITIONAL;
    const Node **condition = branches ? &changed->branch.condition : &changed->loop.condition;
    const Node *settled = some_condition(b);
    uint32_t way = *condition ? pcg_below(b->pcg, 5) : 0;
    if (way == 3)
        settled = java_operation(b->arena, EXPR_AND, OP_AND, settled, *condition);
    else if (way == 4)
        settled = java_operation(b->arena, EXPR_OR, OP_OR, *condition, settled);
    *condition = settled;
    return draft_with_node(&b->outline, site, changed);
}

Program *change_local(JavaBreaker *b)
{
    uint32_t site = pick_site(b, binds_a_variable);
    if (site == NO_SITE)
        return NULL;
    Node *changed = copy_node(b->arena, node_at_site(&b->outline, site));
    uint32_t way = pcg_below(b->pcg, 5);
    if (way == 0) { /* another of its name, in its scope or not */
        const Node *twin = java_local(b->arena, changed->scope.binder, NULL);
        uint32_t place = pick_site_near(b, site, is_proper_statement);
        return with_beside(b, place, pcg_percent(b->pcg, 50) ? twin : block_around(b, twin));
    }
    if (way < 3 || changed->kind != JAVA_LOCAL || !changed->scope.init)
        changed->scope.is_final = !changed->scope.is_final;
    else
        changed->scope.init = NULL;
    return draft_with_node(&b->outline, site, changed);
}

static bool jumps_or_labels(const Node *node)
{
    return node->kind == JAVA_BREAK || node->kind == JAVA_CONTINUE || node->kind == JAVA_LABELLED;
}

Program *change_label(JavaBreaker *b)
{
    uint32_t site = pick_site(b, jumps_or_labels);
    if (site == NO_SITE)
        return NULL;
    Node *changed = copy_node(b->arena, node_at_site(&b->outline, site));
    bool one_way = pcg_percent(b->pcg, 50);
    if (changed->kind == JAVA_LABELLED && one_way)
        changed->jump.body = block_around(b, changed->jump.body);
    else if (changed->kind == JAVA_LABELLED)
        changed = java_jump(b->arena, JAVA_LABELLED, some_label(b, site), changed);
    else if (one_way)
        changed->kind = changed->kind == JAVA_BREAK ? JAVA_CONTINUE : JAVA_BREAK;
    else
        changed->jump.label = changed->jump.label.name ? ident(NAME_NONE) : some_label(b, site);
    return draft_with_node(&b->outline, site, changed);
}

static bool is_try(const Node *node)
{
    return node->kind == JAVA_TRY;
}

Program *change_handlers(JavaBreaker *b)
{
    uint32_t site = pick_site(b, is_try);
    if (site == NO_SITE)
        return NULL;
    Node *changed = copy_node(b->arena, node_at_site(&b->outline, site));
    NodeList *catches = &changed->attempt.catches;
    uint32_t at = pcg_below(b->pcg, catches->count + 1);
    uint32_t way = pcg_below(b->pcg, 4);
    if (way == 0) {
        changed->attempt.finalizer = block_around(b, some_jump(b, site));
    } else if (way == 1 && at < catches->count) {
        *catches = list_splicing(b->arena, *catches, at, 1, (NodeList){0});
        if (!changed->attempt.finalizer)
            changed->attempt.finalizer = block_around(b, NULL);
    } else {
        *catches = list_inserting(b->arena, *catches, at, some_handler(b));
    }
    return draft_with_node(&b->outline, site, changed);
}
