#include "semantics/syntax/printer.h"

#include "semantics/syntax/java/printer.h"
#include "semantics/syntax/precedence.h"
#include "semantics/syntax/print_state.h"
#include "semantics/syntax/tree.h"

enum { INDENT_WIDTH = 2, MAX_INDENT = 30 };

static void print_node(Printer *p, const Node *node);

static void new_line(Printer *p)
{
    start_line(p, INDENT_WIDTH, MAX_INDENT);
}

static void print_binder(Printer *p, Binder binder)
{
    put_name(p, binder.name);
    if (binder.type.name) {
        put(p, ": ");
        put_name(p, binder.type);
    }
}

static Precedence binding_of(const Node *e)
{
    if ((e->kind >= EXPR_ARITHMETIC && e->kind <= EXPR_OR) || e->kind == SPEC_IMPLIES)
        return precedence_of(e->binary.op);
    if (e->kind == EXPR_NOT || e->kind == EXPR_NEGATE || e->kind == EXPR_CAST)
        return BINDS_UNARY;
    return e->kind == EXPR_LET ? BINDS_LET : e->kind == EXPR_IS ? BINDS_COMPARE : BINDS_POSTFIX;
}

static void print_operand(Printer *p, const Node *e, Precedence loosest)
{
    if (p->bracketed ? child_count(e) == 0 : binding_of(e) >= loosest) {
        print_node(p, e);
        return;
    }
    put(p, "(");
    print_node(p, e);
    put(p, ")");
}

static void print_member(Printer *p, const Node *object, Ident name)
{
    print_operand(p, object, BINDS_POSTFIX);
    put(p, ".");
    put_name(p, name);
}

static void print_arguments(Printer *p, NodeList args)
{
    put(p, "(");
    for (uint32_t i = 0; i < args.count && !is_full(p); i++) {
        put(p, i ? ", " : "");
        print_node(p, args.items[i]);
    }
    put(p, ")");
}

static bool is_simple(const Node *s)
{
    return s->kind != STMT_SEQUENCE && s->kind != STMT_VAR && s->kind != STMT_IF &&
           s->kind != STMT_TRY;
}

static void print_block(Printer *p, const Node *s)
{
    if (s->kind == STMT_SKIP) {
        put(p, "{}");
    } else if (is_simple(s)) {
        put(p, "{ ");
        print_node(p, s);
        put(p, " }");
    } else {
        put(p, "{");
        p->indent++;
        new_line(p);
        print_node(p, s);
        p->indent--;
        new_line(p);
        put(p, "}");
    }
}

static void print_sequence(Printer *p, NodeList items)
{
    for (uint32_t i = 0; i < items.count && !is_full(p); i++) {
        const Node *item = items.items[i];
        bool last = i + 1 == items.count;
        if (item->kind == STMT_SEQUENCE || (item->kind == STMT_VAR && !last))
            print_block(p, item);
        else
            print_node(p, item);
        if (!last) {
            put(p, p->out.length && p->out.bytes[p->out.length - 1] == '}' ? "" : ";");
            new_line(p);
        }
    }
}

static void print_if(Printer *p, const Node *s)
{
    const Node *otherwise = s->branch.otherwise;
    put(p, "if ");
    print_node(p, s->branch.condition);
    put(p, " then ");
    (!p->bracketed && is_simple(s->branch.then) ? print_node : print_block)(p, s->branch.then);
    if (otherwise) {
        put(p, " else ");
        bool bare = !p->bracketed && (is_simple(otherwise) || otherwise->kind == STMT_IF);
        (bare ? print_node : print_block)(p, otherwise);
    }
}

static void print_try(Printer *p, const Node *s)
{
    put(p, "try ");
    print_block(p, s->attempt.body);
    for (uint32_t i = 0; i < s->attempt.catches.count && !is_full(p); i++) {
        put(p, " ");
        print_node(p, s->attempt.catches.items[i]);
    }
    if (s->attempt.finalizer) {
        put(p, " finally ");
        print_block(p, s->attempt.finalizer);
    }
}

static void print_binary(Printer *p, const Node *e)
{
    bool to_the_right = e->kind == SPEC_IMPLIES;
    print_operand(p, e->binary.left, binding_of(e) + to_the_right);
    put(p, " ");
    put(p, operator_text(e->binary.op));
    put(p, " ");
    print_operand(p, e->binary.right, binding_of(e) + !to_the_right);
}

static void print_cast(Printer *p, const Node *e)
{
    put(p, "(");
    put_name(p, e->test.type);
    put(p, ") ");
    /* (A) -x would read as a subtraction. */
    print_operand(p, e->test.operand,
                  e->test.operand->kind == EXPR_NEGATE ? BINDS_POSTFIX : BINDS_UNARY);
}

static void print_scope(Printer *p, const Node *n)
{
    put(p, n->kind == EXPR_LET ? "let " : n->kind == STMT_VAR ? "var " : "catch (");
    print_binder(p, n->scope.binder);
    if (n->kind == EXPR_LET) {
        put(p, " be ");
        print_node(p, n->scope.init);
        put(p, " in ");
        print_node(p, n->scope.body);
    } else if (n->kind == STMT_VAR) {
        put(p, " in");
        new_line(p);
        print_node(p, n->scope.body);
    } else {
        put(p, ") ");
        print_block(p, n->scope.body);
    }
}

static void print_by_kind(Printer *p, const Node *n)
{
    switch (n->kind) {
    case EXPR_VARIABLE:
        put_name(p, n->variable);
        return;
    case EXPR_INT:
        text_add_number(&p->out, n->integer);
        return;
    case EXPR_BOOL:
        put(p, n->truth ? "true" : "false");
        return;
    case EXPR_NULL:
    case EXPR_IT:
    case STMT_SKIP:
        put(p, node_kind_name(n->kind));
        return;
    case EXPR_NOT:
    case EXPR_NEGATE:
        put(p, n->kind == EXPR_NOT ? "!" : "-");
        print_operand(p, n->operand, BINDS_UNARY);
        return;
    case EXPR_ARITHMETIC:
    case EXPR_COMPARE:
    case EXPR_EQUAL:
    case EXPR_AND:
    case EXPR_OR:
    case SPEC_IMPLIES:
        print_binary(p, n);
        return;
    case EXPR_CAST:
        print_cast(p, n);
        return;
    case EXPR_IS:
        print_operand(p, n->test.operand, BINDS_COMPARE);
        put(p, " is ");
        put_name(p, n->test.type);
        return;
    case EXPR_FIELD:
        print_member(p, n->field.object, n->field.name);
        return;
    case EXPR_CALL:
        print_member(p, n->call.receiver, n->call.name);
        print_arguments(p, n->call.args);
        return;
    case EXPR_SUPER:
    case EXPR_NEW:
        put(p, n->kind == EXPR_NEW ? "new " : "super.");
        put_name(p, n->call.name);
        print_arguments(p, n->call.args);
        return;
    case EXPR_LET:
    case STMT_VAR:
    case CLAUSE_CATCH:
        print_scope(p, n);
        return;
    case STMT_SEQUENCE:
        print_sequence(p, n->sequence);
        return;
    case STMT_ASSIGN:
        put_name(p, n->assign.name);
        put(p, " := ");
        print_node(p, n->assign.value);
        return;
    case STMT_UPDATE:
        print_member(p, n->field.object, n->field.name);
        put(p, " := ");
        print_node(p, n->field.value);
        return;
    case STMT_EVALUATE:
    case STMT_THROW:
        put(p, n->kind == STMT_THROW ? "throw " : "");
        print_node(p, n->operand);
        return;
    case STMT_IF:
        print_if(p, n);
        return;
    case STMT_TRY:
        print_try(p, n);
        return;
    case SPEC_OLD:
        put(p, "old(");
        print_node(p, n->operand);
        put(p, ")");
        return;
        JAVA_NODE_KINDS(AS_CASE)
        UNREACHABLE();
    }
}

static void print_node(Printer *p, const Node *node)
{
    if (enter_node(p)) {
        print_by_kind(p, node);
        p->level--;
    }
}

static void print_clause(Printer *p, const Clause *clause)
{
    static const char *const words[] = {[SPEC_REQUIRES] = "requires ",
                                        [SPEC_ENSURES] = "ensures ",
                                        [SPEC_ASSIGNABLE] = "assignable "};
    put(p, words[clause->kind]);
    for (uint32_t i = 0; i < clause->terms.count; i++) {
        put(p, i ? ", " : "");
        print_node(p, clause->terms.items[i]);
    }
    put(p, clause->terms.count ? ";" : "nothing;");
}

static void print_contract(Printer *p, const MethodDecl *method)
{
    p->indent++;
    for (uint32_t i = 0; i < method->clause_count; i++) {
        new_line(p);
        put(p, i && method->clauses[i].opens_case ? "also " : "");
        print_clause(p, &method->clauses[i]);
    }
    p->indent--;
    if (method->body)
        new_line(p);
}

static void print_spec(Printer *p, const SpecDecl *spec)
{
    static const char *const words[] = {[SPEC_MODEL] = "model ",
                                        [SPEC_INVARIANT] = "invariant ",
                                        [SPEC_REPRESENTS] = "represents "};
    put(p, words[spec->kind]);
    print_binder(p, spec->field);
    put(p, spec->kind == SPEC_REPRESENTS ? " := " : "");
    if (spec->term)
        print_node(p, spec->term);
    put(p, ";");
}

static void print_method(Printer *p, const MethodDecl *method)
{
    put(p, method->name.name == NAME_CTOR || method->name.name == NAME_MAIN ? "" : "meth ");
    put_name(p, method->name);
    put(p, "(");
    for (uint32_t i = 0; i < method->param_count; i++) {
        put(p, i ? ", " : "");
        print_binder(p, method->params[i]);
    }
    put(p, ")");
    if (method->result.name != NAME_UNIT) {
        put(p, ": ");
        put_name(p, method->result);
    }
    if (method->clause_count)
        print_contract(p, method);
    else
        put(p, method->body ? " " : ";");
    if (method->body)
        print_block(p, method->body);
}

static void print_type(Printer *p, const TypeDecl *type)
{
    static const char *const visibility[] = {[VISIBLE_PUBLIC] = "public ",
                                             [VISIBLE_PROTECTED] = "protected ",
                                             [VISIBLE_PRIVATE] = "private ",
                                             [VISIBLE_GHOST] = "ghost "};
    put(p, type->is_interface ? "interface " : "class ");
    put_name(p, type->name);
    if (type->superclass.name != NAME_OBJECT) {
        put(p, " extends ");
        put_name(p, type->superclass);
    }
    for (uint32_t i = 0; i < type->interface_count; i++) {
        put(p, i ? ", " : type->is_interface ? " extends " : " implements ");
        put_name(p, type->interfaces[i]);
    }
    put(p, " {");
    p->indent++;
    for (uint32_t i = 0; i < type->field_count; i++) {
        new_line(p);
        put(p, visibility[type->fields[i].visibility]);
        print_binder(p, type->fields[i].binder);
        put(p, ";");
    }
    for (uint32_t i = 0; i < type->spec_count; i++) {
        new_line(p);
        put(p, type->specs[i].visibility == VISIBLE_PUBLIC ? ""
                                                           : visibility[type->specs[i].visibility]);
        print_spec(p, &type->specs[i]);
    }
    for (uint32_t i = 0; i < type->method_count; i++) {
        new_line(p);
        print_method(p, &type->methods[i]);
    }
    p->indent--;
    put(p, type->field_count + type->spec_count + type->method_count ? "\n}\n" : "}\n");
}

static const char *print_whole(Arena *arena, const Program *program, bool bracketed)
{
    if (program->is_java)
        return print_java_program(arena, program, bracketed);
    Printer p = {
        .out = {.arena = arena}, .names = program->names, .bracketed = bracketed, .room = SIZE_MAX};
    for (uint32_t i = 0; i < program->type_count; i++)
        print_type(&p, &program->types[i]);
    print_method(&p, &program->main);
    put(&p, "\n");
    return text_string(&p.out);
}

const char *print_program(Arena *arena, const Program *program)
{
    return print_whole(arena, program, false);
}

const char *print_program_bracketed(Arena *arena, const Program *program)
{
    return print_whole(arena, program, true);
}

const char *print_declaration(Arena *arena, const Names *names, const MethodDecl *method)
{
    Printer p = {.out = {.arena = arena}, .names = names, .room = SIZE_MAX};
    print_method(&p, method);
    put(&p, "\n");
    return text_string(&p.out);
}

const char *print_node_briefly(Arena *arena, const Names *names, bool is_java, const Node *node,
                               size_t width)
{
    if (is_java)
        return print_java_briefly(arena, names, node, width);
    Printer p = {.out = {.arena = arena}, .names = names, .one_line = true, .room = width};
    print_node(&p, node);
    return text_that_fits(&p);
}
