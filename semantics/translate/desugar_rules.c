/* The report's translation (section 2.2), extended to all of level full. x and y are fresh.
 * An operand that is a variable already stays in place, since no expression assigns one. */
#include "semantics/syntax/build.h"
#include "semantics/syntax/tree.h"
#include "semantics/translate/desugar.h"
#include "semantics/typing/checker.h"

const RuleInfo desugar_rule_info[DESUGAR_RULE_COUNT] = {DESUGAR_RULES(AS_RULE_INFO)};

/* [X-Atom]  c° = c        x° = x, unless X-Let renamed it */
static const Node *desugar_atom(Desugarer *x, const Node *e)
{
    return e->kind == EXPR_VARIABLE && x->renamed[e->slot] ? x->renamed[e->slot] : e;
}

/* [X-Unary]  (E.f)° = let x be E° in x.f, and likewise !E, -E, (U) E and E is U */
static const Node *desugar_unary(Desugarer *x, const Node *e)
{
    const Node *operand = desugar_operand(x, child_at(e, 0), TYPE_OBJECT);
    return with_children(x->arena, e, &operand);
}

/* [X-Binary]  (E1 ⊕ E2)° = let x be E1° in let y be E2° in x ⊕ y */
static const Node *desugar_binary(Desugarer *x, const Node *e)
{
    const Node *left = desugar_operand(x, e->binary.left, TYPE_OBJECT);
    const Node *right = desugar_operand(x, e->binary.right, TYPE_OBJECT);
    return expr_binary(x->arena, e->binary.op, left, right);
}

/* [X-ShortCircuit]  (E1 && E2)° = x, after  var x: bool in x := E1°; if x then x := E2°
 *                   (E1 || E2)° = x, after  var x: bool in x := E1°; if x then skip else x := E2°
 */
static const Node *desugar_short_circuit(Desugarer *x, const Node *e)
{
    const Node *result = introduce(x, TYPE_BOOL, desugar_expression(x, e->binary.left));
    uint32_t first = x->temporaries.count;
    const Node *right = desugar_expression(x, e->binary.right);
    const Node *go_on =
        declare_temporaries(x, first, stmt_assign(x->arena, result->variable, right));
    x->temporaries.items[first - 1].then =
        e->kind == EXPR_AND ? stmt_if(x->arena, result, go_on, NULL)
                            : stmt_if(x->arena, result, node_leaf(x->arena, STMT_SKIP), go_on);
    return result;
}

static NodeList desugar_arguments(Desugarer *x, const Node *call)
{
    const Method *callee = static_callee(x->classes, call);
    NodeList args = call->call.args;
    const Node **variables = NEW_ARRAY(x->arena, const Node *, args.count);
    for (uint32_t i = 0; i < args.count; i++) {
        bool has_parameter = callee && i < callee->param_count; /* unless the checker is unsound */
        Type wanted = has_parameter ? method_param(callee, i).type : TYPE_OBJECT;
        variables[i] = desugar_operand(x, args.items[i], wanted);
    }
    return (NodeList){variables, args.count};
}

/* [X-Call]  (E.m(Es))° = let x be E° in let ys be Es° in x.m(ys), and likewise super.m(Es) */
static const Node *desugar_call(Desugarer *x, const Node *e)
{
    if (e->kind == EXPR_SUPER)
        return expr_super(x->arena, e->call.name, desugar_arguments(x, e));
    const Node *receiver = desugar_operand(x, e->call.receiver, TYPE_OBJECT);
    return expr_call(x->arena, receiver, e->call.name, desugar_arguments(x, e));
}

/* [X-New]  (new C(Es))° = let x be new C() in let ys be Es° in let u be x.init(ys) in x */
static const Node *desugar_new(Desugarer *x, const Node *e)
{
    const Node *allocation = expr_new(x->arena, e->call.name, (NodeList){0});
    Name init = x->ctor_names[e->target];
    if (!init)
        return allocation;
    const Node *object = introduce(x, e->target, allocation);
    introduce(x, TYPE_UNIT, expr_call(x->arena, object, ident(init), desugar_arguments(x, e)));
    return object;
}

/* [X-Let]  (let z: T be E1 in E2)° = let z: T be E1° in E2°
 * When hoisting it is E2°[x/z], after  var x: T in x := E1°;  for the null type, E2°[null/z]. */
static const Node *desugar_let(Desugarer *x, const Node *e)
{
    const Node *init = desugar_expression(x, e->scope.init);
    if (!x->hoisting)
        return expr_let(x->arena, e->scope.binder, init, desugar_expression(x, e->scope.body));
    Type type = x->method->slots[e->slot].type;
    const Node *variable = introduce(x, type == TYPE_NULL ? TYPE_OBJECT : type, init);
    x->renamed[e->slot] = type == TYPE_NULL ? node_leaf(x->arena, EXPR_NULL) : variable;
    return desugar_expression(x, e->scope.body);
}

/* [X-Block]  (S1; S2)° = S1°; S2°, and likewise skip, var and one catch */
static const Node *desugar_block(Desugarer *x, const Node *s)
{
    uint32_t count = child_count(s);
    const Node **parts = NEW_ARRAY(x->arena, const Node *, count);
    for (uint32_t i = 0; i < count; i++)
        parts[i] = desugar_command(x, child_at(s, i));
    return with_children(x->arena, s, parts);
}

/* [X-Assign]  (z := E)° = z := E° */
static const Node *desugar_assign(Desugarer *x, const Node *s)
{
    return stmt_assign(x->arena, s->assign.name, desugar_expression(x, s->assign.value));
}

/* [X-Update]  (E1.f := E2)° = var x: T1 in x := E1°; var y: T2 in y := E2°; x.f := y */
static const Node *desugar_update(Desugarer *x, const Node *s)
{
    const Field *field = find_field(x->classes, s->field.object->type, s->field.name.name);
    const Node *object = desugar_operand(x, s->field.object, TYPE_OBJECT);
    const Node *value = desugar_operand(x, s->field.value, field ? field->type : TYPE_OBJECT);
    return stmt_update(x->arena, object, s->field.name, value);
}

/* [X-Evaluate]  E° = var x: T in x := E°; skip */
static const Node *desugar_evaluate(Desugarer *x, const Node *s)
{
    desugar_operand(x, s->operand, TYPE_OBJECT);
    return node_leaf(x->arena, STMT_SKIP);
}

/* [X-Throw]  (throw E)° = var x: T in x := E°; throw x */
static const Node *desugar_throw(Desugarer *x, const Node *s)
{
    return node_unary(x->arena, STMT_THROW, desugar_operand(x, s->operand, TYPE_THRWBL));
}

/* [X-If]  (if E then S1 else S2)° = var x: bool in x := E°; if x then S1° else S2° */
static const Node *desugar_if(Desugarer *x, const Node *s)
{
    const Node *condition = desugar_operand(x, s->branch.condition, TYPE_BOOL);
    const Node *then = desugar_command(x, s->branch.then);
    const Node *otherwise = s->branch.otherwise ? desugar_command(x, s->branch.otherwise) : NULL;
    return stmt_if(x->arena, condition, then, otherwise);
}

/* [X-Try]  (try S catches finally S')° = try (try S catches)° finally S'° */
static const Node *desugar_try(Desugarer *x, const Node *s)
{
    const Node *inner = s->attempt.catches.count ? desugar_by(x, X_CATCHES, s)
                                                 : desugar_command(x, s->attempt.body);
    if (!s->attempt.finalizer)
        return inner;
    return stmt_try(x->arena, inner, (NodeList){0}, desugar_command(x, s->attempt.finalizer));
}

/* var y: bool in y := x is T; if y then { var z: T in z := (T) x; S° } else the rest */
static const Node *test_clauses(Desugarer *x, const Node *caught, NodeList clauses)
{
    if (clauses.count == 0)
        return node_unary(x->arena, STMT_THROW, caught);
    Binder z = clauses.items[0]->scope.binder;
    uint32_t first = x->temporaries.count;
    const Node *matches = introduce(x, TYPE_BOOL, expr_test(x->arena, EXPR_IS, z.type, caught));
    const Node *body = desugar_command(x, clauses.items[0]->scope.body);
    const Node *handler =
        stmt_var_init(x->arena, z, expr_test(x->arena, EXPR_CAST, z.type, caught), body);
    const Node *rest = test_clauses(x, caught, (NodeList){clauses.items + 1, clauses.count - 1});
    return declare_temporaries(x, first, stmt_if(x->arena, matches, handler, rest));
}

/* [X-Catches]  (try S catch (z1: T1) S1 ... catch (zn: Tn) Sn)° =
 *              try S° catch (x: Thrwbl) { the first Si° with x is Ti, else throw x },  for n > 1
 * Nesting the catches instead would let one catch what its sibling throws. */
static const Node *desugar_catches(Desugarer *x, const Node *s)
{
    const Node *body = desugar_command(x, s->attempt.body);
    const Node *clause;
    if (s->attempt.catches.count == 1) {
        clause = desugar_command(x, s->attempt.catches.items[0]);
    } else {
        Binder any = binder(fresh_variable(x), NAME_THRWBL);
        const Node *caught = expr_variable(x->arena, any.name);
        clause = clause_catch(x->arena, any, test_clauses(x, caught, s->attempt.catches));
    }
    return stmt_try(x->arena, body, node_list(x->arena, &clause, 1), NULL);
}

const DesugarRules reference_desugar_rules = {{
    [X_ATOM] = desugar_atom,
    [X_UNARY] = desugar_unary,
    [X_BINARY] = desugar_binary,
    [X_SHORT_CIRCUIT] = desugar_short_circuit,
    [X_CALL] = desugar_call,
    [X_NEW] = desugar_new,
    [X_LET] = desugar_let,
    [X_BLOCK] = desugar_block,
    [X_ASSIGN] = desugar_assign,
    [X_UPDATE] = desugar_update,
    [X_EVALUATE] = desugar_evaluate,
    [X_THROW] = desugar_throw,
    [X_IF] = desugar_if,
    [X_TRY] = desugar_try,
    [X_CATCHES] = desugar_catches,
}};
