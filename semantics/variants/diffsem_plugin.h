/* Your own rules for diffsem: `--variant ./mine.so`. docs/plugins.md is the how-to, and
 * `diffsem rules` lists the names. Later releases only add to this header, and load any plug-in
 * that was built against it. */
#ifndef DIFFSEM_PLUGIN_H
#define DIFFSEM_PLUGIN_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define DIFFSEM_PLUGIN_VERSION 1

typedef struct DsRule DsRule; /* one application of a rule; valid until the rule returns */
typedef struct DsNode DsNode; /* an expression, a command or a catch clause */
typedef uint32_t DsType;

typedef enum { DS_NO_VALUE, DS_INT, DS_BOOL, DS_IT, DS_NULL, DS_OBJECT } DsKind;

typedef struct {
    DsKind kind;
    int64_t bits; /* the integer, 1 for true, or the object's address */
} DsValue;

/* A finished command has the value `it`. If it `threw`, the value is the exception. */
typedef struct {
    DsValue value;
    bool threw;
} DsResult;

/* Set the one function that suits the rule. */
typedef struct {
    const char *rule;
    DsResult (*denote)(DsRule *r); /* D- */
    DsType (*type)(DsRule *r);     /* T-; a command or a premise has the type unit */
    bool (*holds)(DsRule *r);      /* C-, V-, K-; and S-, where false means "does not apply" */
    const DsNode *(*desugar)(DsRule *r); /* X- */
} DsReplacement;

/* Once in a plug-in:  DIFFSEM_PLUGIN({"D-Finally", .denote = my_finally}, ...); */
#define DIFFSEM_PLUGIN(...)                                    \
    const int diffsem_plugin_version = DIFFSEM_PLUGIN_VERSION; \
    const DsReplacement diffsem_plugin_rules[] = {__VA_ARGS__, {.rule = NULL}}

/* The rule that yours replaces, for the cases that you leave alone. */
DsResult ds_reference_denote(DsRule *r);
DsType ds_reference_type(DsRule *r);
bool ds_reference_holds(DsRule *r);
const DsNode *ds_reference_desugar(DsRule *r);

/* Syntax and types, in any rule. Children are numbered in the order in which they are written. */
const DsNode *ds_node(DsRule *r); /* that the rule is about; NULL in C- and V- rules */
size_t ds_child_count(const DsNode *node);
const DsNode *ds_child(const DsNode *node, size_t index);
const char *ds_construct(const DsNode *node); /* "call", "let", "try", ...; or the operator, "<=" */
DsType ds_static_type(const DsNode *node);    /* in a T- rule, once the node is checked */
DsType ds_named_type(DsRule *r, const DsNode *node); /* in a cast, is, new, let, var or catch */
DsType ds_type(DsRule *r, const char *name);         /* "int", "null", "Thrwbl", ... */
bool ds_is_subtype(DsRule *r, DsType sub, DsType super);
/* The type that the rule is about: being built, for C-; expected, for V-; in the hole, for K-. */
DsType ds_subject_type(DsRule *r);

/* What the rule is given: for D-CatchMatch, D-CatchBind and D-Finally, how the try has gone so far;
 * for S- and K-, the control; for V-, the value. */
DsResult ds_given(DsRule *r);

/* The state, in D- and S- rules; V- and K- rules may ask for a class. `node` names the variable or
 * field. What cannot be done gets the run stuck. */
DsType ds_class_of(DsRule *r, DsValue object);
DsValue ds_read_variable(DsRule *r, const DsNode *node);
void ds_write_variable(DsRule *r, const DsNode *node, DsValue value);
DsValue ds_read_field(DsRule *r, const DsNode *node, DsValue object);
void ds_write_field(DsRule *r, const DsNode *node, DsValue object, DsValue value);
DsValue ds_new(DsRule *r, DsType class_type);
DsResult ds_throw(DsRule *r, DsValue exception); /* raises it; passing one on needs no call */

/* D- rules. */
DsResult ds_eval(DsRule *r, const DsNode *child);
DsResult ds_eval_scope(DsRule *r, const DsNode *binder,
                       DsValue value); /* a let, var or catch's body */
DsResult ds_apply(DsRule *r, const char *rule, const DsNode *node,
                  DsResult given); /* a catch or finally rule */
DsResult ds_call(DsRule *r, DsType entry_type, DsValue self,
                 const DsValue *args); /* the node's method */

/* T- rules. The checked child takes the old one's place, so ask ds_child for it afterwards. */
DsType ds_check_child(DsRule *r, size_t index);
DsType ds_check_scope(DsRule *r, DsType variable_type); /* the body of a let, var or catch */
DsType ds_declared_type(
    DsRule *r); /* of the node's variable, its checked object's field, or its callee's result */
DsType ds_parameter_type(DsRule *r, size_t index);
DsType ds_reject(DsRule *r, const char *why); /* does not return; also for C- rules */

/* S- rules, to go on with one of the last two, which return true. */
DsValue ds_held(DsRule *r, size_t index); /* by the top entry of the continuation */
void ds_pop(DsRule *r);                   /* that entry */
bool ds_step_to_node(DsRule *r, const DsNode *node);
bool ds_step_to_result(DsRule *r,
                       DsResult result); /* a value if the rule's node is an expression */

/* X- rules. */
const DsNode *ds_desugar(DsRule *r, const DsNode *child);
const DsNode *ds_desugar_operand(DsRule *r, const DsNode *child);         /* to a variable */
const DsNode *ds_with_children(DsRule *r, const DsNode *const *children); /* the rule's node */

#endif
