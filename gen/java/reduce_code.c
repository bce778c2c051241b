/* Smaller statements and expressions. */
#include "gen/java/reductions.h"

/* Trying every descendant of every node would be quadratic. */
enum { MOST_HOISTED = 40 };

static bool offer_without(Reducer *r, uint32_t site, uint32_t at, uint32_t count)
{
    Node *copy = copy_node(r->arena, node_at_site(&r->outline, site));
    NodeList *list = list_in(copy);
    *list = list_splicing(r->arena, *list, at, count, (NodeList){0});
    bool is_bare_try = copy->kind == JAVA_TRY && !list->count && !copy->attempt.finalizer;
    return offer_node(r, site, is_bare_try ? copy->attempt.body : copy);
}

/* All, then halves, and so on down to single items. Later ones go first, as they use the others. */
bool cut_list(Reducer *r, uint32_t site)
{
    Node node = *node_at_site(&r->outline, site);
    const NodeList *list = list_in(&node);
    if (!list || (node.kind == JAVA_CALL && list->count < 2))
        return false;
    for (uint32_t chunk = list->count; chunk > 0; chunk = chunk == 3 ? 2 : chunk / 2) {
        for (uint32_t end = list->count; end >= chunk; end -= chunk)
            if (offer_without(r, site, end - chunk, chunk))
                return true;
    }
    return false;
}

/* An expression that is no statement by itself becomes the value of a local. */
static const Node *as_statement(Reducer *r, const Node *expression)
{
    if (has_effect(expression))
        return node_unary(r->arena, STMT_EVALUATE, expression);
    Name type = written_type_of(&r->outline, expression);
    if (!type || !child_count(expression))
        return NULL;
    Name name = names_numbered(r->names, "value", node_number(expression));
    return java_local(r->arena, binder(name, type == NAME_NULL ? NAME_OBJECT : type), expression);
}

static bool offer_in_place_of_statement(Reducer *r, uint32_t site, const Node *part)
{
    if (is_expression(part))
        part = as_statement(r, part);
    if (!part || !is_plain_statement(part))
        return false;
    return offer_statements(r, site,
                            part->kind == JAVA_BLOCK ? part->sequence : (NodeList){&part, 1});
}

static bool may_stand_for(const Reducer *r, const Node *part, const Node *whole)
{
    Name wanted = written_type_of(&r->outline, whole), found = written_type_of(&r->outline, part);
    if (!wanted || !found)
        return part->kind != JAVA_SUPER;
    return names_a_primitive(wanted) == names_a_primitive(found) || wanted == NAME_STRING;
}

/* The children always, and the nearest of the other descendants. */
bool hoist_part(Reducer *r, uint32_t site)
{
    const Outline *o = &r->outline;
    const Node *whole = node_at_site(o, site);
    if (!is_expression(whole) && !is_plain_statement(whole))
        return false;
    bool is_list = whole->kind == JAVA_BLOCK || whole->kind == JAVA_SWITCH;
    for (uint32_t inner = site + 1; inner < o->sites.items[site].end; inner++) {
        const Node *part = node_at_site(o, inner);
        if (inner > site + MOST_HOISTED && (is_list || o->sites.items[inner].parent != site))
            continue;
        if (is_expression(whole)
                ? may_stand_for(r, part, whole) && offer_node(r, site, part)
                : whole->kind != JAVA_BLOCK && offer_in_place_of_statement(r, site, part))
            return true;
    }
    const Node *parent = parent_of_site(o, site);
    return whole->kind == JAVA_BLOCK && parent && parent->kind != JAVA_TRY &&
           parent->kind != JAVA_CATCH && offer_statements(r, site, whole->sequence);
}

typedef VECTOR(const Node *) Statements;

static void add_flat(Arena *arena, Statements *all, const Node *statement)
{
    if (statement->kind == JAVA_BLOCK) {
        for (uint32_t i = 0; i < statement->sequence.count; i++)
            PUSH(arena, *all, statement->sequence.items[i]);
    } else if (is_plain_statement(statement)) {
        PUSH(arena, *all, statement);
    } else if (statement->kind == JAVA_CATCH) {
        add_flat(arena, all, statement->scope.body);
    }
}

/* The statements of a loop, switch, if or try, once each and in a row. */
static bool offer_unrolled(Reducer *r, uint32_t site, const Node *node)
{
    Statements all = {0};
    if (node->kind == JAVA_FOR_EACH)
        PUSH(r->arena, all,
             java_local(r->arena, node->scope.binder,
                        zero_of(r->arena, node->scope.binder.type.name)));
    for (uint32_t i = 0, count = child_count(node); i < count; i++)
        if (node->kind != JAVA_FOR || child_at(node, i) != node->loop.update)
            add_flat(r->arena, &all, child_at(node, i));
    return all.count > 1 && offer_statements(r, site, (NodeList){all.items, all.count});
}

/* Returns false if the node has no such part. */
static bool drop_optional_part(Node *node)
{
    const Node **part = node->kind == STMT_IF      ? &node->branch.otherwise
                        : node->kind == JAVA_LOCAL ? &node->scope.init
                        : node->kind == JAVA_FOR   ? &node->loop.condition
                        : node->kind == JAVA_CALL  ? &node->call.receiver
                        : node->kind == JAVA_TRY   ? &node->attempt.finalizer
                        : node->kind == JAVA_CASE || node->kind == JAVA_RETURN ? &node->operand
                                                                               : NULL;
    if (!part || !*part)
        return false;
    *part = NULL;
    return true;
}

bool drop_parts(Reducer *r, uint32_t site)
{
    const Node *node = node_at_site(&r->outline, site);
    const Node *parent = parent_of_site(&r->outline, site);
    Node *copy = copy_node(r->arena, node);
    if (drop_optional_part(copy) && offer_node(r, site, copy))
        return true;
    if (node->kind == JAVA_SELECT)
        return offer_node(r, site, java_identifier(r->arena, node->field.name));
    if (node->kind == JAVA_CALL && node->call.args.count == 1)
        return offer_without(r, site, 0, 1);
    if (!is_plain_statement(node) || node->kind == JAVA_BLOCK)
        return false;
    if (parent->kind != JAVA_BLOCK && parent->kind != JAVA_SWITCH &&
        offer_statements(r, site, (NodeList){0}))
        return true;
    return offer_unrolled(r, site, node);
}

enum { VALUE_COUNT = 5 };

/* Guess number `which` at an expression of the type, or NULL. */
static const Node *plain_value(Reducer *r, Name type, uint32_t which)
{
    Arena *arena = r->arena;
    if (!type) /* unknown, so one of each sort */
        type = which < 2 ? NAME_INT : which < 4 ? NAME_BOOLEAN : NAME_NULL;
    else if (which > 2)
        return NULL;
    if (type == NAME_BOOLEAN)
        return java_literal(arena, type, which % 2);
    if (type == NAME_CHAR)
        return which ? NULL : java_literal(arena, type, 'a');
    if (names_a_primitive(type))
        return java_literal(arena, type == NAME_LONG ? type : NAME_INT,
                            which == 2 ? -1 : (int64_t)which);
    if (which == 0 || type == NAME_NULL)
        return node_leaf(arena, EXPR_NULL);
    if (type == NAME_STRING || (type == NAME_OBJECT && which == 1))
        return java_string(arena, which == 1 ? "" : "a");
    if (!dimensions_of(r->names, type))
        return java_creation(arena, JAVA_NEW,
                             ident(which == 1 ? type : name_spelled(r->names, "Error")),
                             (NodeList){0});
    const Node *length = java_literal(arena, NAME_INT, which - 1);
    return java_creation(arena, JAVA_NEW_ARRAY, ident(type), node_list(arena, &length, 1));
}

bool replace_by_value(Reducer *r, uint32_t site)
{
    const Node *node = node_at_site(&r->outline, site);
    const Node *parent = parent_of_site(&r->outline, site);
    const Node *checked = checked_form(&r->outline.annotation, node);
    if (!is_expression(node) || node->kind == JAVA_LITERAL || node->kind == EXPR_NULL ||
        (parent && parent->kind == STMT_EVALUATE))
        return false;
    if (checked && checked->kind == JAVA_LITERAL && offer_node(r, site, checked))
        return true;
    Name type = written_type_of(&r->outline, node);
    for (uint32_t which = 0; which < VALUE_COUNT; which++) {
        const Node *value = plain_value(r, type, which);
        if (value && offer_node(r, site, value))
            return true;
    }
    return false;
}

static bool offer_shorter_string(Reducer *r, uint32_t site, const JavaString *old, uint32_t start,
                                 uint32_t length)
{
    Node *literal = java_string(r->arena, "");
    JavaString *part = arena_alloc(r->arena, sizeof *part + length * sizeof *part->units);
    part->length = length;
    memcpy(part->units, old->units + start, length * sizeof *part->units);
    literal->literal.string = part;
    return offer_node(r, site, literal);
}

static bool lower_literal(Reducer *r, uint32_t site, const Node *node)
{
    Name type = node->literal.type;
    if (type == NAME_STRING) {
        const JavaString *old = node->literal.string;
        uint32_t half = old->length / 2;
        return offer_node(r, site, java_literal(r->arena, NAME_INT, 0)) ||
               (old->length && (offer_shorter_string(r, site, old, 0, 0) ||
                                offer_shorter_string(r, site, old, 0, half) ||
                                offer_shorter_string(r, site, old, half, old->length - half)));
    }
    int64_t bits = node->literal.bits;
    const int64_t lower[] = {type == NAME_CHAR ? 'a' : 0, 1, -1, bits / 256, bits / 2};
    for (size_t i = 0; i < COUNT_OF(lower); i++)
        if (lower[i] != bits && (lower[i] >= 0 || bits < 0) &&
            offer_node(r, site, java_literal(r->arena, type, lower[i])))
            return true;
    return type != NAME_INT && offer_node(r, site, java_literal(r->arena, NAME_INT, (int32_t)bits));
}

/* Returns false if the node has no such detail. */
static bool drop_detail(Node *node)
{
    if (binds_a_variable(node) && node->scope.is_final)
        node->scope.is_final = false;
    else if ((node->kind == JAVA_BREAK || node->kind == JAVA_CONTINUE) && node->jump.label.name)
        node->jump.label.name = NAME_NONE;
    else if (node->kind == JAVA_ARRAY && node->call.name.name)
        node->call.name.name = NAME_NONE;
    else if (node->kind == JAVA_BINARY && node->binary.op != OP_ADD)
        node->binary.op = OP_ADD;
    else if (node->kind == JAVA_COMPOUND)
        node->kind = JAVA_ASSIGN;
    else
        return false;
    return true;
}

bool simplify_node(Reducer *r, uint32_t site)
{
    const Node *node = node_at_site(&r->outline, site);
    if (node->kind == JAVA_LITERAL)
        return lower_literal(r, site, node);
    Node *copy = copy_node(r->arena, node);
    if (drop_detail(copy) && offer_node(r, site, copy))
        return true;
    for (uint32_t which = 0; type_named_in(node) && which < SIMPLER_TYPE_COUNT; which++) {
        copy = copy_node(r->arena, node);
        Ident *type = (Ident *)type_named_in(copy);
        type->name = simpler_type(r, type->name, which);
        if (type->name && offer_node(r, site, copy))
            return true;
    }
    return false;
}
