/* The rules for loops, switches and labels, and for the jumps that name them: JLS 14.7 to 14.16. */
#include "semantics/syntax/tree.h"
#include "semantics/typing/java/code.h"
#include "semantics/typing/java/constants.h"
#include "semantics/typing/java/reference_rules.h"
#include "semantics/typing/java/relations.h"
#include "semantics/typing/java/type_names.h"

/* A for-each goes by its variable's slot, so the other statements have numbers that no slot has. */
enum { FIRST_JUMP_NUMBER = 1 << 28 };

struct Switch {
    uint32_t number; /* among the program's */
    Type selector;
    bool has_default;
};

static uint32_t new_jump_number(JavaChecker *c)
{
    return FIRST_JUMP_NUMBER + c->body.jump_count++;
}

static void check_loop_body(JavaChecker *c, const Node *loop, const Node **body)
{
    uint32_t breaks_to = c->body.breaks_to;
    uint32_t continues_to = c->body.continues_to;
    c->body.breaks_to = c->body.continues_to = loop->slot;
    check_statement(c, body);
    c->body.breaks_to = breaks_to;
    c->body.continues_to = continues_to;
}

/* Its locals stay in scope. */
static void check_for_init(JavaChecker *c, const Node **init)
{
    Node *block = copy_node(c->core.arena, *init);
    *init = block;
    block->type = TYPE_UNIT;
    c->core.size++;
    const Node **items = own_items(c, &block->sequence);
    for (uint32_t i = 0; i < block->sequence.count; i++)
        check_block_statement(c, &items[i]);
}

/* [JT-Loop]  E: boolean  ⟹  while (E) S      do S while (E);      for (Ss; E; Ss') S, with the
 * locals of Ss in scope */
Type jt_loop(JavaChecker *c, Node *s)
{
    uint32_t outer = c->locals.count;
    s->slot = new_jump_number(c);
    if (s->loop.init)
        check_for_init(c, &s->loop.init);
    if (s->kind == JAVA_DO)
        check_loop_body(c, s, &s->loop.body);
    if (s->loop.condition)
        check_assignable(c, &s->loop.condition, TYPE_BOOL);
    if (s->loop.update)
        check_node(c, &s->loop.update);
    if (s->kind != JAVA_DO)
        check_loop_body(c, s, &s->loop.body);
    leave_scope(c, outer);
    return TYPE_UNIT;
}

/* [JT-ForEach]  E: U[],  U ≤ T,  S is well typed with x: T in scope  ⟹  for (T x : E) S */
Type jt_for_each(JavaChecker *c, Node *s)
{
    uint32_t outer = c->locals.count;
    check_value(c, &s->scope.init);
    Node item = {.kind = JAVA_INDEX, .at = s->scope.init->at, .type = item_type(c, s->scope.init)};
    Type type = type_named(c, s->scope.binder.type);
    require_assignable(c, &item, type);
    declare_local(c, s, type);
    check_loop_body(c, s, &s->scope.body);
    leave_scope(c, outer);
    return TYPE_UNIT;
}

/* [JT-Switch]  E: T,  T is String or below int  ⟹  switch (E) { labels and statements }, whose
 * locals are in scope up to its end */
Type jt_switch(JavaChecker *c, Node *s)
{
    Type type = check_value(c, &s->choice.selector);
    if (type != TYPE_STRING && !is_below(c, type, TYPE_INT))
        reject(&c->core, s->choice.selector->at, "there is no switch on type %s", text_of(c, type));
    struct Switch *around = c->body.innermost_switch;
    uint32_t breaks_to = c->body.breaks_to;
    uint32_t outer = c->locals.count;
    struct Switch labels = {.number = c->switch_count++, .selector = type};
    c->body.innermost_switch = &labels;
    c->body.breaks_to = s->slot = new_jump_number(c);

    const Node **items = own_items(c, &s->choice.body);
    if (s->choice.body.count && items[0]->kind != JAVA_CASE)
        reject(&c->core, items[0]->at, "the body of a switch begins with a label");
    uint32_t passed = outer;
    for (uint32_t i = 0; i < s->choice.body.count; i++) {
        /* A label can skip a constant's initializer; flow analysis must see later uses. */
        for (; items[i]->kind == JAVA_CASE && passed < c->locals.count; passed++)
            c->locals.items[passed].constant = NULL;
        check_node(c, &items[i]);
    }
    leave_scope(c, outer);
    c->body.innermost_switch = around;
    c->body.breaks_to = breaks_to;
    return TYPE_UNIT;
}

static uint32_t hash_of(const Node *literal)
{
    if (literal->type != TYPE_STRING)
        return (uint32_t)literal->literal.bits;
    uint32_t hash = 2166136261U; /* FNV-1a */
    for (uint32_t i = 0; i < literal->literal.string->length; i++)
        hash = (hash ^ literal->literal.string->units[i]) * 16777619U;
    return hash;
}

/* [JT-Case]  E is a constant, assignable to the selector's type, and no other label's  ⟹  case E:
 * A switch has at most one default. */
Type jt_case(JavaChecker *c, Node *s)
{
    struct Switch *labels = c->body.innermost_switch;
    if (!s->operand) {
        if (labels->has_default)
            reject(&c->core, s->at, "the switch has a default already");
        labels->has_default = true;
        return TYPE_UNIT;
    }
    check_assignable(c, &s->operand, labels->selector);
    if (!is_constant(s->operand))
        reject(&c->core, s->operand->at, "a label must be a constant");
    for (uint32_t hash = hash_of(s->operand);; hash++) {
        Fact *fact = record(c, FACT_CASE, labels->number, hash);
        if (!fact->pointer) {
            fact->pointer = s->operand;
            return TYPE_UNIT;
        }
        if (constants_equal(fact->pointer, s->operand))
            reject(&c->core, s->operand->at, "the switch has this label already");
    }
}

/* [JT-Labelled]  L is no label in scope  ⟹  L: S */
Type jt_labelled(JavaChecker *c, Node *s)
{
    Ident label = s->jump.label;
    Fact *fact = record(c, FACT_LABEL, 0, label.name);
    if (fact->pointer)
        reject(&c->core, label.at, "the label %s is in use", spelling_of(c, label.name));
    fact->pointer = s;
    s->slot = new_jump_number(c);
    check_statement(c, &s->jump.body);
    record(c, FACT_LABEL, 0, label.name)->pointer = NULL;
    return TYPE_UNIT;
}

static const Node *labelled(JavaChecker *c, const Node *jump)
{
    const Fact *fact = recall(c, FACT_LABEL, 0, jump->jump.label.name);
    if (!fact || !fact->pointer)
        reject(&c->core, jump->at, "there is no label %s around this",
               spelling_of(c, jump->jump.label.name));
    return fact->pointer;
}

/* [JT-Break]  break; inside a loop or switch      break L; inside L: S */
Type jt_break(JavaChecker *c, Node *s)
{
    s->slot = s->jump.label.name ? labelled(c, s)->slot : c->body.breaks_to;
    if (!s->slot)
        reject(&c->core, s->at, "break is outside any loop or switch");
    return TYPE_UNIT;
}

/* [JT-Continue]  continue; inside a loop      continue L; inside L: S, where S is a loop */
Type jt_continue(JavaChecker *c, Node *s)
{
    s->slot = c->body.continues_to;
    if (s->jump.label.name) {
        const Node *loop = labelled(c, s)->jump.body;
        if (loop->kind < JAVA_WHILE || loop->kind > JAVA_FOR_EACH)
            reject(&c->core, s->at, "%s is not the label of a loop",
                   spelling_of(c, s->jump.label.name));
        s->slot = loop->slot;
    }
    if (!s->slot)
        reject(&c->core, s->at, "continue is outside any loop");
    return TYPE_UNIT;
}
