/* One walk over the typing rules both counts and builds. It goes through the alternatives in a
 * fixed order, subtracting from an index the number of terms that each offers, and builds the term
 * that the index falls on. An index past the end builds nothing, and has lost the count. */
#include "gen/terms.h"

#include "gen/survey.h"

enum { MAX_VARIABLES = 3 + MAX_TERM_SIZE };

typedef enum {
    TERM_EXPRESSION, /* of exactly the type */
    TERM_BELOW,      /* an expression of any type below it */
    TERM_ITEM,       /* a command that is no sequence */
    TERM_ITEMS,      /* one or more, without the node that makes them a sequence */
    TERM_COMMAND,
} TermSort;

typedef struct {
    TermSort sort;
    Type type;
    uint32_t size;
} Goal;

typedef struct {
    uint64_t key, count;
} Memo;

struct TermCounts {
    Arena *arena;
    /* By the number of variables in scope, so that no two terms differ only in their binders. */
    Name binders[MAX_VARIABLES];
    Memo *memos;
    uint32_t memo_count, memo_capacity;
};

typedef struct {
    TermCounts *counts;
    Arena *arena;
    const ClassTable *classes;
    const Method *method;
    Variable scope[MAX_VARIABLES];
    uint32_t scope_count;
    uint64_t context; /* what counts depend on: which body, and four bits for each type in scope */
} Walk;

static const Node *nth(Walk *w, Goal goal, uint64_t *index);

static Memo *memo_for(const TermCounts *counts, uint64_t key)
{
    for (uint64_t probe = key * UINT64_C(0x9E3779B97F4A7C15) >> 32;; probe++) {
        Memo *memo = &counts->memos[probe & (counts->memo_capacity - 1)];
        if (memo->key == key || memo->key == 0)
            return memo;
    }
}

static void remember(TermCounts *counts, Memo memo)
{
    if (++counts->memo_count > counts->memo_capacity / 2) {
        const Memo *old = counts->memos;
        uint32_t old_capacity = counts->memo_capacity;
        counts->memo_capacity *= 4;
        counts->memos = NEW_ZEROED(counts->arena, Memo, counts->memo_capacity);
        for (uint32_t i = 0; i < old_capacity; i++)
            if (old[i].key)
                *memo_for(counts, old[i].key) = old[i];
    }
    *memo_for(counts, memo.key) = memo;
}

static uint64_t count(Walk *w, Goal goal)
{
    if (goal.size == 0)
        return 0;
    uint64_t key = w->context << 11 | goal.sort << 8 | goal.type << 4 | goal.size;
    const Memo *known = memo_for(w->counts, key);
    if (known->key)
        return known->count;
    uint64_t index = UINT64_MAX;
    nth(w, goal, &index);
    remember(w->counts, (Memo){key, UINT64_MAX - index});
    return UINT64_MAX - index;
}

/* Whether the index falls among the next `ways` terms; if not, it passes them. */
static bool falls_in(uint64_t *index, uint64_t ways)
{
    if (*index < ways)
        return true;
    *index -= ways;
    return false;
}

/* One factor of a product that the index fell in. */
static const Node *factor(Walk *w, Goal goal, uint64_t *index)
{
    uint64_t ways = count(w, goal);
    if (ways == 0)
        UNREACHABLE();
    uint64_t own = *index % ways;
    *index /= ways;
    return nth(w, goal, &own);
}

static void enter_scope(Walk *w, Name name, Type type)
{
    w->scope[w->scope_count++] = (Variable){name, type};
    w->context += UINT64_C(16) << 4 * type;
}

static void leave_scope(Walk *w)
{
    w->context -= UINT64_C(16) << 4 * w->scope[--w->scope_count].type;
}

static uint64_t count_under(Walk *w, Type bound, Goal goal)
{
    enter_scope(w, w->counts->binders[w->scope_count], bound);
    uint64_t ways = count(w, goal);
    leave_scope(w);
    return ways;
}

static const Node *factor_under(Walk *w, Type bound, Goal goal, uint64_t *index)
{
    enter_scope(w, w->counts->binders[w->scope_count], bound);
    const Node *node = factor(w, goal, index);
    leave_scope(w);
    return node;
}

static Ident type_ident(const Walk *w, Type type)
{
    return ident(w->classes->types[type].name);
}

static Binder next_binder(const Walk *w, Type type)
{
    return (Binder){ident(w->counts->binders[w->scope_count]), type_ident(w, type)};
}

static const Node *variable(const Walk *w, uint32_t x)
{
    return expr_variable(w->arena, ident(w->scope[x].name));
}

static bool is_below(const Walk *w, uint32_t x, Type type)
{
    return is_subtype(w->classes, w->scope[x].type, type);
}

static const Node *nth_leaf(Walk *w, Type type, uint64_t *index)
{
    for (uint32_t x = 0; x < w->scope_count; x++)
        if (w->scope[x].type == type && falls_in(index, 1))
            return variable(w, x);
    if (type <= TYPE_BOOL && falls_in(index, 2))
        return type == TYPE_INT ? expr_int(w->arena, (int64_t)*index) : expr_bool(w->arena, *index);
    if ((type == TYPE_UNIT || type == TYPE_NULL) && falls_in(index, 1))
        return default_literal(w->arena, type);
    if (is_class(w->classes, type) && falls_in(index, 1))
        return expr_new(w->arena, type_ident(w, type), (NodeList){0});
    return NULL;
}

static const Node *nth_unary(Walk *w, Type type, uint32_t x, uint64_t *index)
{
    Type operand = w->scope[x].type;
    if (type <= TYPE_BOOL && operand == type && falls_in(index, 1))
        return node_unary(w->arena, type == TYPE_INT ? EXPR_NEGATE : EXPR_NOT, variable(w, x));
    for (Type target = TYPE_OBJECT; target < w->classes->type_count; target++)
        if ((type == TYPE_BOOL || type == target) &&
            (operand == TYPE_NULL || is_subtype(w->classes, target, operand)) && falls_in(index, 1))
            return expr_test(w->arena, type == TYPE_BOOL ? EXPR_IS : EXPR_CAST,
                             type_ident(w, target), variable(w, x));
    const TypeInfo *holder = &w->classes->types[operand];
    for (uint32_t f = 0; f < holder->field_count; f++)
        if (holder->fields[f].type == type && falls_in(index, 1))
            return expr_field(w->arena, variable(w, x), ident(holder->fields[f].name));
    return NULL;
}

static const Node *nth_binary(Walk *w, Type type, uint32_t x, uint64_t *index)
{
    for (uint32_t y = 0; type <= TYPE_BOOL && y < w->scope_count; y++) {
        bool of_ints = is_below(w, x, TYPE_INT) && is_below(w, y, TYPE_INT);
        Operator first = type == TYPE_INT ? OP_ADD : of_ints ? OP_LESS : OP_EQUAL;
        Operator last = type == TYPE_INT ? OP_MULTIPLY : OP_UNEQUAL;
        if ((type == TYPE_BOOL || of_ints) && falls_in(index, last - first + 1))
            return expr_binary(w->arena, (Operator)(first + *index), variable(w, x),
                               variable(w, y));
    }
    return NULL;
}

/* Finds a method of `holder` with so many parameters, and a variable for each; none has two. */
static const Method *nth_callee(Walk *w, Type holder, Type result, uint32_t params, uint64_t *index,
                                NodeList *args)
{
    const TypeInfo *info = &w->classes->types[holder];
    for (uint32_t m = 0; m < info->method_count; m++) {
        const Method *method = info->methods[m];
        if (method->result != result || method->param_count != params)
            continue;
        for (uint32_t y = 0; y < (params ? w->scope_count : 1); y++) {
            if ((!params || is_below(w, y, method_param(method, 0).type)) && falls_in(index, 1)) {
                const Node *arg = variable(w, y);
                *args = node_list(w->arena, &arg, params);
                return method;
            }
        }
    }
    return NULL;
}

static const Node *nth_call(Walk *w, Goal goal, uint64_t *index)
{
    NodeList args;
    const Method *callee;
    for (uint32_t x = 0; goal.size >= 2 && x < w->scope_count; x++) {
        callee = nth_callee(w, w->scope[x].type, goal.type, goal.size - 2, index, &args);
        if (callee)
            return expr_call(w->arena, variable(w, x), ident(callee->name), args);
    }
    if (w->method->owner == NO_TYPE)
        return NULL;
    callee = nth_callee(w, w->classes->types[w->method->owner].parents[0], goal.type, goal.size - 1,
                        index, &args);
    return callee ? expr_super(w->arena, ident(callee->name), args) : NULL;
}

static const Node *nth_let(Walk *w, Goal goal, uint64_t *index)
{
    for (uint32_t first = 1; first + 1 < goal.size; first++) {
        Goal body = {TERM_EXPRESSION, goal.type, goal.size - 1 - first};
        for (Type bound = 0; bound < w->classes->type_count; bound++) {
            for (int annotated = 0; annotated <= (bound != TYPE_NULL); annotated++) {
                Goal init = {annotated ? TERM_BELOW : TERM_EXPRESSION, bound, first};
                uint64_t inits = count(w, init);
                if (!inits || !falls_in(index, inits * count_under(w, bound, body)))
                    continue;
                Binder x = next_binder(w, bound);
                x.type.name = annotated ? x.type.name : NAME_NONE;
                const Node *value = factor(w, init, index);
                return expr_let(w->arena, x, value, factor_under(w, bound, body, index));
            }
        }
    }
    return NULL;
}

static const Node *nth_expression(Walk *w, Goal goal, uint64_t *index)
{
    const Node *node = goal.size == 1 ? nth_leaf(w, goal.type, index) : NULL;
    for (uint32_t x = 0; !node && (goal.size == 2 || goal.size == 3) && x < w->scope_count; x++)
        node = (goal.size == 2 ? nth_unary : nth_binary)(w, goal.type, x, index);
    node = node ? node : nth_call(w, goal, index);
    return node ? node : nth_let(w, goal, index);
}

static const Node *nth_below(Walk *w, Goal goal, uint64_t *index)
{
    for (Type type = 0; type < w->classes->type_count; type++) {
        Goal exact = {TERM_EXPRESSION, type, goal.size};
        if (is_subtype(w->classes, type, goal.type) && falls_in(index, count(w, exact)))
            return nth(w, exact, index);
    }
    return NULL;
}

static Goal command_of(uint32_t size)
{
    return (Goal){TERM_COMMAND, 0, size};
}

/* The commands that begin with the variable `x`, or assign it. */
static const Node *nth_using(Walk *w, uint32_t x, uint32_t size, uint64_t *index)
{
    Goal value = {TERM_BELOW, w->scope[x].type, size - 1};
    if (w->scope[x].name != NAME_SELF && falls_in(index, count(w, value)))
        return stmt_assign(w->arena, ident(w->scope[x].name), nth(w, value, index));
    if (size == 2 && is_below(w, x, TYPE_THRWBL) && falls_in(index, 1))
        return node_unary(w->arena, STMT_THROW, variable(w, x));
    const TypeInfo *holder = &w->classes->types[w->scope[x].type];
    for (uint32_t f = 0; size == 3 && f < holder->field_count; f++)
        for (uint32_t y = 0; y < w->scope_count; y++)
            if (is_below(w, y, holder->fields[f].type) && falls_in(index, 1))
                return stmt_update(w->arena, variable(w, x), ident(holder->fields[f].name),
                                   variable(w, y));
    for (uint32_t first = 1; is_below(w, x, TYPE_BOOL) && first + 2 <= size; first++) {
        uint32_t second = size - 2 - first;
        if (falls_in(index,
                     count(w, command_of(first)) * (second ? count(w, command_of(second)) : 1))) {
            const Node *then = factor(w, command_of(first), index);
            return stmt_if(w->arena, variable(w, x), then,
                           second ? factor(w, command_of(second), index) : NULL);
        }
    }
    return NULL;
}

static const Node *nth_try(Walk *w, uint32_t size, uint64_t *index)
{
    for (uint32_t first = 1; first + 1 < size; first++) {
        uint64_t bodies = count(w, command_of(first));
        Goal finalizer = command_of(size - 1 - first);
        if (falls_in(index, bodies * count(w, finalizer))) {
            const Node *body = factor(w, command_of(first), index);
            return stmt_try(w->arena, body, (NodeList){0}, factor(w, finalizer, index));
        }
        Goal handler = command_of(size - 2 - first);
        for (Type caught = TYPE_THRWBL; caught < w->classes->type_count; caught++) {
            if (is_subtype(w->classes, caught, TYPE_THRWBL) &&
                falls_in(index, bodies * count_under(w, caught, handler))) {
                const Node *body = factor(w, command_of(first), index);
                const Node *handling = factor_under(w, caught, handler, index);
                const Node *clause = clause_catch(w->arena, next_binder(w, caught), handling);
                return stmt_try(w->arena, body, node_list(w->arena, &clause, 1), NULL);
            }
        }
    }
    return NULL;
}

static const Node *nth_item(Walk *w, uint32_t size, uint64_t *index)
{
    if (size == 1)
        return falls_in(index, 1) ? node_leaf(w->arena, STMT_SKIP) : NULL;
    for (uint32_t x = 0; x < w->scope_count; x++) {
        const Node *node = nth_using(w, x, size, index);
        if (node)
            return node;
    }
    for (Type type = 0; type < w->classes->type_count; type++) {
        if (type != TYPE_NULL && falls_in(index, count_under(w, type, command_of(size - 1)))) {
            const Node *body = factor_under(w, type, command_of(size - 1), index);
            return stmt_var(w->arena, next_binder(w, type), body);
        }
    }
    return nth_try(w, size, index);
}

/* One item of `size`, or else two or more of `together`. Sequences are flat, as `;` associates. */
static const Node *nth_items(Walk *w, uint32_t size, uint32_t together, uint64_t *index)
{
    if (falls_in(index, count(w, (Goal){TERM_ITEM, 0, size})))
        return nth_item(w, size, index);
    for (uint32_t first = 1; first < together; first++) {
        Goal head = {TERM_ITEM, 0, first};
        Goal tail = {TERM_ITEMS, 0, together - first};
        if (!falls_in(index, count(w, head) * count(w, tail)))
            continue;
        const Node *item = factor(w, head, index);
        return stmt_prepend(w->arena, item, factor(w, tail, index));
    }
    return NULL;
}

static const Node *nth(Walk *w, Goal goal, uint64_t *index)
{
    switch (goal.sort) {
    case TERM_EXPRESSION:
        return nth_expression(w, goal, index);
    case TERM_BELOW:
        return nth_below(w, goal, index);
    case TERM_ITEM:
        return nth_item(w, goal.size, index);
    case TERM_ITEMS:
        return nth_items(w, goal.size, goal.size, index);
    case TERM_COMMAND:
        return nth_items(w, goal.size, goal.size - 1, index);
    }
    UNREACHABLE();
}

static Walk walk_in(TermCounts *counts, Arena *arena, const Hole *hole)
{
    const Method *method = hole->method;
    Walk w = {counts, arena, hole->classes, method, .context = hole->number};
    for (uint32_t slot = method->owner == NO_TYPE ? FIRST_PARAM_SLOT : 0; slot < method->slot_count;
         slot++)
        enter_scope(&w, method->slots[slot].name, method->slots[slot].type);
    return w;
}

uint64_t command_count(TermCounts *counts, const Hole *hole, uint32_t size)
{
    Walk w = walk_in(counts, counts->arena, hole);
    return count(&w, command_of(size));
}

const Node *nth_command(Arena *arena, TermCounts *counts, const Hole *hole, uint32_t size,
                        uint64_t index)
{
    Walk w = walk_in(counts, arena, hole);
    return nth(&w, command_of(size), &index);
}

TermCounts *term_counts_new(Names *names)
{
    TermCounts *counts = NEW(&names->arena, TermCounts);
    *counts = (TermCounts){.arena = &names->arena, .memo_capacity = 1024};
    counts->memos = NEW_ZEROED(counts->arena, Memo, counts->memo_capacity);
    for (uint32_t i = 0; i < MAX_VARIABLES; i++)
        counts->binders[i] = names_numbered(names, "v", i);
    return counts;
}
