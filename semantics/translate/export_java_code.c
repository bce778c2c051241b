/* Each construct becomes Java's own wherever Java has one, with no temporaries, so that the order
 * of evaluation and the place of each null check are Java's. */
#include "semantics/translate/export_java_code.h"

#include <inttypes.h>

#include "semantics/support/limits.h"
#include "semantics/syntax/tree.h"

static void add_expression(JavaWriter *w, const Node *e);
static void add_statement(JavaWriter *w, const Node *s, bool ends_block);

static void add_variable(JavaWriter *w, uint32_t slot)
{
    if (slot == SLOT_SELF)
        java_add(w, "this");
    else
        java_name(w, w->method->slots[slot].name);
    if (w->bound_by_let[slot])
        text_printf(&w->text, "$%" PRIu32, slot);
}

static void add_declarator(JavaWriter *w, uint32_t slot)
{
    java_type(w, w->method->slots[slot].type);
    java_add(w, " ");
    add_variable(w, slot);
}

static bool needs_brackets(const Node *e)
{
    return e->kind == EXPR_NOT || e->kind == EXPR_NEGATE || e->kind == EXPR_COMPARE ||
           e->kind == EXPR_EQUAL || e->kind == EXPR_AND || e->kind == EXPR_OR ||
           e->kind == EXPR_CAST || e->kind == EXPR_IS || e->kind == EXPR_LET;
}

static void add_operand(JavaWriter *w, const Node *e)
{
    java_add(w, needs_brackets(e) ? "(" : "");
    add_expression(w, e);
    java_add(w, needs_brackets(e) ? ")" : "");
}

static void add_arguments(JavaWriter *w, NodeList arguments)
{
    java_add(w, "(");
    for (uint32_t i = 0; i < arguments.count; i++) {
        java_add(w, i ? ", " : "");
        add_expression(w, arguments.items[i]);
    }
    java_add(w, ")");
}

static void add_infix(JavaWriter *w, const Node *e)
{
    add_operand(w, e->binary.left);
    java_add(w, " ");
    java_add(w, operator_text(e->binary.op));
    java_add(w, " ");
    add_operand(w, e->binary.right);
}

static void add_as_call(JavaWriter *w, const char *helper, const Node *e)
{
    java_add(w, helper);
    add_arguments(w, (NodeList){(const Node *[]){e->binary.left, e->binary.right}, 2});
}

static bool is_small_factor(const Node *e)
{
    return e->kind == EXPR_INT && e->integer <= INT64_MAX / MAX_INTEGER;
}

/* Java's own operator, unless the result might not even fit a long. */
static void add_arithmetic(JavaWriter *w, const Node *e)
{
    if (e->binary.op == OP_MULTIPLY && !is_small_factor(e->binary.left) &&
        !is_small_factor(e->binary.right)) {
        add_as_call(w, "Cjml.multiply", e);
        return;
    }
    java_add(w, "Cjml.inRange(");
    add_infix(w, e);
    java_add(w, ")");
}

/* ecj 3.32 loses the effects of an operand of == such as !(m() && false), whose value it knows. */
static void add_compared(JavaWriter *w, const Node *e)
{
    bool may_be_known = e->kind == EXPR_NOT || e->kind == EXPR_AND || e->kind == EXPR_OR ||
                        (e->kind == EXPR_LET && e->type == TYPE_BOOL);
    if (may_be_known) {
        java_add(w, "Cjml.unfolded");
        add_arguments(w, (NodeList){&e, 1});
    } else {
        add_operand(w, e);
    }
}

/* Java's == takes only operands that could be equal. */
static void add_equality(JavaWriter *w, const Node *e)
{
    Type left = e->binary.left->type;
    Type right = e->binary.right->type;
    if (left != right && (left < TYPE_NULL || right < TYPE_NULL)) {
        add_as_call(
            w, e->binary.op == OP_EQUAL ? "Cjml.equalAcrossKinds" : "!Cjml.equalAcrossKinds", e);
        return;
    }
    bool may_be_unrelated = left != right && left > TYPE_OBJECT && right > TYPE_OBJECT;
    /* javac 17 folds == on two operands of the null type, and loses their effects. */
    if (may_be_unrelated || (left == TYPE_NULL && right == TYPE_NULL))
        java_add(w, "(Object) ");
    add_compared(w, e->binary.left);
    java_add(w, e->binary.op == OP_EQUAL ? " == " : " != ");
    add_compared(w, e->binary.right);
}

/* Java's interfaces have no fields, so through one a ghost field is a pair of methods. */
static void add_field_access(JavaWriter *w, const Node *node)
{
    bool by_method = is_interface(w->classes, node->field.object->type);
    bool writes = node->kind == STMT_UPDATE;
    add_operand(w, node->field.object);
    java_add(w, !by_method ? "." : writes ? ".$set_" : ".$get_");
    java_name(w, node->field.name.name);
    if (by_method) {
        add_arguments(w, (NodeList){&node->field.value, writes ? 1 : 0});
    } else if (writes) {
        java_add(w, " = ");
        add_expression(w, node->field.value);
    }
}

static void add_call(JavaWriter *w, const Node *e)
{
    if (e->kind == EXPR_SUPER)
        java_add(w, "super");
    else
        add_operand(w, e->call.receiver);
    java_add(w, ".");
    java_name(w, e->call.name.name);
    add_arguments(w, e->call.args);
}

static bool declares_ctor(const TypeDecl *decl)
{
    for (uint32_t i = 0; decl && i < decl->method_count; i++)
        if (decl->methods[i].name.name == NAME_CTOR)
            return true;
    return false;
}

/* Java's constructors chain, so a ctor is a method that returns its receiver. */
static void add_new(JavaWriter *w, const Node *e)
{
    if (e->target == TYPE_NULL_DEREF || e->target == TYPE_CLASS_CAST) {
        java_add(w, e->target == TYPE_NULL_DEREF ? "Cjml.newNullDeref()" : "Cjml.newClassCast()");
        return;
    }
    java_add(w, "new ");
    java_type(w, e->target);
    java_add(w, "()");
    if (declares_ctor(w->classes->types[e->target].decl)) {
        java_add(w, ".$ctor_");
        java_type(w, e->target);
        add_arguments(w, e->call.args);
    }
}

/* Cjml.let is always true. The conditional puts two expressions in sequence and keeps the type of
 * the second, be it primitive or the null type. */
static void add_let(JavaWriter *w, const Node *e)
{
    java_add(w, "Cjml.let(");
    add_variable(w, e->slot);
    java_add(w, " = ");
    add_expression(w, e->scope.init);
    java_add(w, ") ? ");
    add_operand(w, e->scope.body);
    java_add(w, " : ");
    java_add(w, java_default(e->type));
}

static void add_expression(JavaWriter *w, const Node *e)
{
    switch (e->kind) {
    case EXPR_VARIABLE:
        if (e->type == TYPE_NULL) /* no variable of Java can have that type */
            java_add(w, "null");
        else
            add_variable(w, e->slot);
        return;
    case EXPR_INT:
        text_printf(&w->text, "%" PRId64 "L", e->integer);
        return;
    case EXPR_BOOL:
        java_add(w, e->truth ? "true" : "false");
        return;
    case EXPR_NULL:
    case EXPR_IT:
        java_add(w, e->kind == EXPR_IT ? "Cjml.IT" : "null");
        return;
    case EXPR_NOT:
    case EXPR_NEGATE:
        java_add(w, e->kind == EXPR_NOT ? "!" : "-");
        add_operand(w, e->operand);
        return;
    case EXPR_ARITHMETIC:
        add_arithmetic(w, e);
        return;
    case EXPR_COMPARE:
    case EXPR_AND:
    case EXPR_OR:
        add_infix(w, e);
        return;
    case EXPR_EQUAL:
        add_equality(w, e);
        return;
    case EXPR_CAST:
        java_add(w, "(");
        java_type(w, e->target);
        java_add(w, ") ");
        add_operand(w, e->test.operand);
        return;
    case EXPR_IS:
        add_operand(w, e->test.operand);
        java_add(w, " instanceof ");
        java_type(w, e->target);
        return;
    case EXPR_FIELD:
        add_field_access(w, e);
        return;
    case EXPR_CALL:
    case EXPR_SUPER:
        add_call(w, e);
        return;
    case EXPR_NEW:
        add_new(w, e);
        return;
    case EXPR_LET:
        add_let(w, e);
        return;
    case STMT_SKIP:
    case STMT_SEQUENCE:
    case STMT_VAR:
    case STMT_ASSIGN:
    case STMT_UPDATE:
    case STMT_EVALUATE:
    case STMT_THROW:
    case STMT_IF:
    case STMT_TRY:
    case CLAUSE_CATCH:
        PREDICATE_KINDS(AS_CASE)
        JAVA_NODE_KINDS(AS_CASE)
        break;
    }
    UNREACHABLE();
}

static void add_block(JavaWriter *w, const Node *s)
{
    java_open(w);
    add_statement(w, s, true);
    java_close(w);
}

/* A variable of Java lives to the end of its block, so it needs its own unless it ends one. */
static void add_var(JavaWriter *w, const Node *s, bool ends_block)
{
    if (!ends_block) {
        java_line(w, "{");
        w->indent++;
    }
    java_line(w, "");
    add_declarator(w, s->slot);
    java_add(w, " = ");
    java_add(w, java_default(w->method->slots[s->slot].type));
    java_add(w, ";");
    add_statement(w, s->scope.body, true);
    if (!ends_block)
        java_close(w);
}

static void add_evaluation(JavaWriter *w, const Node *e)
{
    bool is_statement = e->kind == EXPR_CALL || e->kind == EXPR_SUPER || e->kind == EXPR_NEW;
    java_line(w, is_statement ? "" : "Cjml.discard(");
    add_expression(w, e);
    java_add(w, is_statement ? ";" : ");");
}

static void add_if(JavaWriter *w, const Node *s)
{
    java_line(w, "if (");
    add_expression(w, s->branch.condition);
    java_add(w, ")");
    add_block(w, s->branch.then);
    if (s->branch.otherwise) {
        java_add(w, " else");
        add_block(w, s->branch.otherwise);
    }
}

/* Follows the `extends` clauses as written, not the subtyping that Java is to judge. */
static bool extends_or_is(const ClassTable *classes, Type type, Type ancestor)
{
    while (type != ancestor && classes->types[type].parent_count)
        type = classes->types[type].parents[0];
    return type == ancestor;
}

static Type caught_type(const JavaWriter *w, const Node *clause)
{
    return w->method->slots[clause->slot].type;
}

static bool is_caught_earlier(const JavaWriter *w, NodeList clauses, uint32_t index)
{
    Type type = caught_type(w, clauses.items[index]);
    for (uint32_t i = 0; i < index; i++)
        if (extends_or_is(w->classes, type, caught_type(w, clauses.items[i])))
            return true;
    return false;
}

static void add_catch(JavaWriter *w, const Node *clause)
{
    java_add(w, " catch (");
    add_declarator(w, clause->slot);
    java_add(w, ")");
    java_open(w);
    if (caught_type(w, clause) < FIRST_DECLARED_TYPE) { /* the JVM itself may have thrown it */
        java_line(w, "");
        add_variable(w, clause->slot);
        java_add(w, " = Cjml.caught(");
        add_variable(w, clause->slot);
        java_add(w, ");");
    }
    add_statement(w, clause->scope.body, true);
    java_close(w);
}

static void add_try(JavaWriter *w, const Node *s)
{
    java_line(w, "try");
    add_block(w, s->attempt.body);
    for (uint32_t i = 0; i < s->attempt.catches.count; i++) {
        if (is_caught_earlier(w, s->attempt.catches, i)) { /* an error in Java */
            java_add(w, " /* unreachable: catch (");
            add_declarator(w, s->attempt.catches.items[i]->slot);
            java_add(w, ") */");
        } else {
            add_catch(w, s->attempt.catches.items[i]);
        }
    }
    if (s->attempt.finalizer) {
        java_add(w, " finally");
        java_open(w);
        java_line(w, "Cjml.stopIfCutOff();");
        add_statement(w, s->attempt.finalizer, true);
        java_close(w);
    }
}

static void add_statement(JavaWriter *w, const Node *s, bool ends_block)
{
    if (s->kind == STMT_SEQUENCE) {
        for (uint32_t i = 0; i < s->sequence.count; i++)
            add_statement(w, s->sequence.items[i], ends_block && i + 1 == s->sequence.count);
    } else if (s->kind == STMT_VAR) {
        add_var(w, s, ends_block);
    } else if (s->kind == STMT_ASSIGN) {
        java_line(w, "");
        add_variable(w, s->slot);
        java_add(w, " = ");
        add_expression(w, s->assign.value);
        java_add(w, ";");
    } else if (s->kind == STMT_UPDATE) {
        java_line(w, "");
        add_field_access(w, s);
        java_add(w, ";");
    } else if (s->kind == STMT_EVALUATE) {
        add_evaluation(w, s->operand);
    } else if (s->kind == STMT_THROW) {
        java_line(w, "if (Cjml.always) throw "); /* Java allows no code after a bare throw */
        add_expression(w, s->operand);
        java_add(w, ";");
    } else if (s->kind == STMT_IF) {
        add_if(w, s);
    } else if (s->kind == STMT_TRY) {
        add_try(w, s);
    } else if (s->kind != STMT_SKIP) {
        UNREACHABLE();
    }
}

/* An expression of Java cannot declare a variable, so those of lets are declared first. */
static void declare_lets(JavaWriter *w, const Node *node)
{
    if (node->kind == EXPR_LET) {
        w->bound_by_let[node->slot] = true;
        java_line(w, "");
        add_declarator(w, node->slot);
        java_add(w, ";");
    }
    for (uint32_t i = 0; i < child_count(node); i++)
        declare_lets(w, child_at(node, i));
}

void java_body(JavaWriter *w, const Method *method)
{
    w->method = method;
    w->bound_by_let = NEW_ZEROED(w->text.arena, bool, method->slot_count);
    declare_lets(w, method->body);
    add_statement(w, method->body, true);
}
