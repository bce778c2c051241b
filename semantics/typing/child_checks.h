/* Copies a node and types the copy. While the typing rules are the reference's, the compiler makes
 * one function of this and the rule, for each kind of node. */
#ifndef SEMANTICS_TYPING_CHILD_CHECKS_H
#define SEMANTICS_TYPING_CHILD_CHECKS_H

#include "semantics/support/limits.h"
#include "semantics/typing/checker.h"

COLD _Noreturn void reject_nesting(Checker *c, const Node *node);

/* The rule reads the copy at once, and would wait longer for what a vector register wrote. */
ALWAYS_INLINED static inline void copy_by_words(Node *copy, const Node *node)
{
#pragma GCC unroll 8
    for (size_t at = 0; at < sizeof(Node); at += sizeof(uint64_t)) {
        uint64_t word;
        memcpy(&word, (const char *)node + at, sizeof word);
        __asm__("" : "+r"(word));
        memcpy((char *)copy + at, &word, sizeof word);
    }
}

/* The caller lowers `height` again, once the copy has its type. */
ALWAYS_INLINED static inline Node *enter_child(Checker *c, const Node **child)
{
    Node *copy = (Node *)*child;
    if (!c->setup.owns_tree) {
        copy = NEW(c->arena, Node);
        copy_by_words(copy, *child);
        *child = copy;
    }
    if (++c->height > MAX_TREE_HEIGHT)
        reject_nesting(c, copy);
    c->size++;
    return copy;
}

ALWAYS_INLINED static inline Type check_child_by(Checker *c, const TypingRules *rules,
                                                 TypingRuleId rule, const Node **child)
{
    Node *copy = enter_child(c, child);
    copy->type = apply_rule_among(c, rules, rule, copy);
    c->height--;
    return copy->type;
}

extern ChildCheck *const inlined_child_checks[NODE_KIND_COUNT];

#endif
