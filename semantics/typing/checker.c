/* Walks the program, keeps the context Γ, and leaves every judgement to the rules. */
#include "semantics/typing/checker.h"

#include "semantics/support/deep_stack.h"
#include "semantics/typing/child_checks.h"
#include "semantics/typing/contract_rules.h"
#include "semantics/typing/java/checker.h"
#include "semantics/typing/table_builder.h"

_Static_assert((int)T_CATCH == (int)CLAUSE_CATCH, "the first rules are indexed by node kind");

enum { USUAL_MOST_SLOTS = 64 };

static const RuleInfo declared_rule = {"C-Declared", "every type that is named is declared"};

void reject(Checker *c, Place at, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    *c->error = (Diagnostic){at, c->rule, arena_vprintf(c->arena, format, arguments)};
    va_end(arguments);
    jump_back(c->give_up);
}

Type resolve_type(Checker *c, Ident name)
{
    Type type = c->classes->type_by_name[name.name];
    if (type == NO_TYPE) {
        c->rule = &declared_rule;
        reject(c, name.at, "there is no type %s", spelled(c, name.name));
    }
    return type;
}

static TypingRuleId rule_in_contract(NodeKind kind)
{
    return kind == SPEC_OLD       ? T_OLD
           : kind == SPEC_IMPLIES ? T_IMPLIES
           : kind == EXPR_FIELD   ? T_SPEC_FIELD
                                  : (TypingRuleId)kind;
}

void reject_nesting(Checker *c, const Node *node)
{
    c->rule = &limit_rule;
    reject(c, node->at, "the program is nested more than %d levels deep", MAX_TREE_HEIGHT);
}

static Type check_any_child(Checker *c, const Node **child)
{
    NodeKind kind = (*child)->kind;
    return check_child_by(c, c->setup.typing_rules,
                          c->in_contract ? rule_in_contract(kind) : (TypingRuleId)kind, child);
}

#define AS_ANY_CHILD(kind, name) check_any_child,
static ChildCheck *const general_child_checks[NODE_KIND_COUNT] = {NODE_KINDS(AS_ANY_CHILD)};

void check_children(Checker *c, NodeList *children)
{
    const Node **items = c->setup.owns_tree ? (const Node **)children->items
                                            : NEW_ARRAY(c->arena, const Node *, children->count);
    for (uint32_t i = 0; i < children->count; i++) {
        items[i] = children->items[i];
        check_child(c, &items[i]);
    }
    children->items = items;
}

uint32_t add_variable(Checker *c, Variable variable)
{
    PUSH(c->arena, c->slots, variable);
    c->slot_by_name[variable.name] = c->slots.count;
    return c->slots.count - 1;
}

static uint32_t add_shared_variable(Checker *c, Variable variable)
{
    if (!c->idle)
        c->idle = NEW_ZEROED(c->arena, IdleSlots, c->classes->type_count);
    IdleSlots *idle = &c->idle[variable.type];
    if (idle->count == 0)
        return add_variable(c, variable);
    uint32_t slot = idle->items[--idle->count];
    c->slots.items[slot] = variable;
    c->slot_by_name[variable.name] = slot + 1;
    return slot;
}

Type check_scope(Checker *c, Node *node, Type type)
{
    Name name = node->scope.binder.name.name;
    check_premise(c, T_BINDER, node);
    uint32_t outer = c->slot_by_name[name];
    Variable variable = {name, type};
    node->slot =
        c->setup.shares_slots ? add_shared_variable(c, variable) : add_variable(c, variable);
    Type result = check_child(c, &node->scope.body);
    c->slot_by_name[name] = outer;
    if (c->idle)
        PUSH(c->arena, c->idle[type], node->slot);
    return result;
}

uint32_t slot_in_scope(Checker *c, Ident variable)
{
    Name name = variable.name;
    if (c->slot_by_name[name])
        return c->slot_by_name[name] - 1;
    if (c->in_contract && (name == NAME_EXC || name == NAME_RES))
        reject(c, variable.at, "%s exists only after the call: in ensures, and outside old",
               spelled(c, name));
    if (name == NAME_EXC)
        reject(c, variable.at, "exc appears only in contracts");
    if (name == NAME_SELF || name == NAME_RES)
        reject(c, variable.at, "main has no %s", spelled(c, name));
    bool is_field = c->self != NO_TYPE &&
                    (find_field(c->classes, c->self, name) ||
                     (c->in_contract && find_model(c->classes, c->contracts, c->self, name)));
    reject(c, variable.at, "there is no variable %s in scope%s%s", spelled(c, name),
           is_field ? "; the field is self." : "", is_field ? spelled(c, name) : "");
}

const Method *static_callee(const ClassTable *classes, const Node *call)
{
    if (call->kind == EXPR_NEW)
        return classes->types[call->target].ctor;
    Type type = call->kind == EXPR_CALL ? call->call.receiver->type : call->target;
    return find_method(classes, type, call->call.name.name);
}

/* Γ = [self: C, res: T, parameters] ⊢ body */
static void check_method(Checker *c, Method *method)
{
    c->self = method->owner;
    c->slots.count = 0;
    add_variable(c, method->slots[SLOT_SELF]);
    add_variable(c, method->slots[SLOT_RES]);
    if (method->owner == NO_TYPE)
        c->slot_by_name[NAME_SELF] = c->slot_by_name[NAME_RES] = 0;
    for (uint32_t i = 0; i < method->param_count; i++) {
        Node parameter = {.kind = STMT_VAR, .scope.binder = method->decl->params[i]};
        check_premise(c, T_BINDER, &parameter);
        add_variable(c, method_param(method, i));
    }
    c->size++;
    method->body = method->decl->body;
    if (method->body)
        check_child(c, &method->body);

    Variable *slots = NEW_ARRAY(c->arena, Variable, c->slots.count);
    for (uint32_t slot = 0; slot < c->slots.count; slot++) {
        slots[slot] = c->slots.items[slot];
        c->slot_by_name[slots[slot].name] = 0;
    }
    method->slots = slots;
    method->slot_count = c->slots.count;
    for (uint32_t slot = FIRST_PARAM_SLOT; c->idle && slot < method->slot_count; slot++)
        c->idle[method->slots[slot].type].count = 0;
}

static void check_all(Checker *c, CheckedProgram *checked)
{
    build_class_table(c, checked->syntax);
    declare_model_fields(c, checked->syntax);
    for (Type type = FIRST_DECLARED_TYPE; type < c->classes->type_count; type++) {
        TypeInfo *info = &c->classes->types[type];
        c->size += 1 + info->decl->field_count;
        for (uint32_t m = 0; m < info->decl->method_count; m++)
            check_method(c, &info->own_methods[m]);
    }
    checked->main = resolve_signature(c, &checked->syntax->main, NO_TYPE);
    check_method(c, &checked->main);
    c->child_checks = general_child_checks;
    check_contracts(c);
    checked->contracts = c->contracts;
    checked->size = c->size;
}

static bool accepts(Checker *c, CheckedProgram *checked)
{
    if (setjmp(c->give_up))
        return false;
    check_all(c, checked);
    return true;
}

CheckerSetup reference_checker(Arena *arena)
{
    return (CheckerSetup){&reference_class_rules,
                          &reference_typing_rules,
                          NEW_ZEROED(arena, uint64_t, CLASS_RULE_COUNT),
                          NEW_ZEROED(arena, uint64_t, TYPING_RULE_COUNT),
                          &reference_java_class_rules,
                          &reference_java_typing_rules,
                          &reference_java_flow_rules,
                          NEW_ZEROED(arena, uint64_t, JAVA_CLASS_RULE_COUNT),
                          NEW_ZEROED(arena, uint64_t, JAVA_TYPING_RULE_COUNT),
                          NEW_ZEROED(arena, uint64_t, JAVA_FLOW_RULE_COUNT),
                          .shares_slots = false};
}

const CheckedProgram *check_program(Arena *arena, CheckerSetup setup, const Program *program,
                                    Diagnostic *error)
{
    if (program->is_java)
        return check_java_program(arena, setup, program, error);
    CheckedProgram *checked = NEW(arena, CheckedProgram);
    *checked = (CheckedProgram){.syntax = program, .classes.names = program->names};
    Checker c = {.arena = arena, .setup = setup, .classes = &checked->classes, .error = error};
    c.child_checks = memcmp(setup.typing_rules, &reference_typing_rules, sizeof(TypingRules))
                         ? general_child_checks
                         : inlined_child_checks;
    c.slots.items = NEW_ARRAY(arena, Variable, USUAL_MOST_SLOTS);
    c.slots.capacity = USUAL_MOST_SLOTS;
    c.slot_by_name = NEW_ZEROED(arena, uint32_t, names_count(program->names));
    return accepts(&c, checked) ? checked : NULL;
}

const CheckedProgram *check_runnable_program(Arena *arena, CheckerSetup setup,
                                             const Program *program, Diagnostic *error)
{
    static const RuleInfo main_rule = {"Main", "a program that is run has a main method"};
    const CheckedProgram *checked = check_program(arena, setup, program, error);
    if (!checked || checked->main.body)
        return checked;
    *error =
        (Diagnostic){0, &main_rule, "no class has a method public static void main(String[] args)"};
    return NULL;
}
