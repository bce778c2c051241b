/* What both the rules and their typing ask of a Java configuration. */
#ifndef SEMANTICS_STEP_JAVA_QUERIES_H
#define SEMANTICS_STEP_JAVA_QUERIES_H

#include "semantics/domains/java/state.h"
#include "semantics/step/machine.h"

static inline ClassState class_state(const Machine *machine, Type class)
{
    return machine->state.java->class_states[class];
}

static inline bool class_is_usable(const Machine *machine, Type class)
{
    ClassState state = class_state(machine, class);
    return state == CLASS_READY || state == CLASS_IN_PROGRESS;
}

/* What a JENTRY_INVOKE is due to run; maybe abstract, or NULL. */
static inline const Method *machine_selected_method(const Machine *machine, const Entry *entry)
{
    const Method *named = entry->node->call.method;
    return entry->node->kind == JAVA_CALL && entry->class != named->owner
               ? find_override(machine->state.classes, entry->class, named)
               : named;
}

/* Whether the values that the entry holds are the slots of the locals that it has declared. */
static inline bool entry_declares(const Entry *entry)
{
    return entry->kind == JENTRY_BLOCK || entry->kind == JENTRY_SWITCH ||
           (entry->kind >= JENTRY_FOR_HEAD && entry->kind <= JENTRY_BODY);
}

/* The entry that writes an assignment's target. */
static inline EntryKind entry_to_set(const Node *target)
{
    return target->kind == EXPR_VARIABLE ? JENTRY_SET_LOCAL
           : target->kind == JAVA_FIELD  ? JENTRY_SET_FIELD
           : target->kind == JAVA_STATIC ? JENTRY_SET_STATIC
                                         : JENTRY_SET_ITEM;
}

/* Whether a + or += joins strings. */
static inline bool is_concatenation(const Node *operation)
{
    return operation->kind == JAVA_CONCAT || operation->target == TYPE_STRING;
}

#endif
