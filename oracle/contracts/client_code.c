/* Writes a state, a call and a promise as code. */
#include "oracle/contracts/client.h"
#include "semantics/contracts/terms.h"
#include "semantics/syntax/build.h"
#include "semantics/syntax/tree.h"

enum { MAX_PROMISE_NODES = 2000 };

typedef struct {
    Binder binder;
    const Node *command; /* NULL for a declaration */
} Step;

typedef struct {
    Search *search;
    World *world;
    Arena *arena;
    VECTOR(Step) steps;
    Name *objects; /* their variables, by address */
    uint32_t object_count, nodes;
    Name target, result, thrown;
    bool failed;
} Writer;

static Writer writer_for(Search *s)
{
    return (Writer){s, &s->world, s->judge->arena,
                    .objects = NEW_ZEROED(s->judge->arena, Name, s->world.state->allocations + 1)};
}

/* Parameters keep their names, so the writer's own give way. */
static Name unused_name(const Writer *w, const char *wish)
{
    Name name = name_spelled(w->search->program->syntax->names, wish);
    for (uint32_t i = 0; i < w->world->method->param_count; i++)
        if (method_param(w->world->method, i).name == name)
            return unused_name(w, arena_printf(w->arena, "%s_", wish));
    return name;
}

static Ident type_ident_of(const Writer *w, Type type)
{
    return ident(w->search->judge->classes->types[type].name);
}

static const Node *variable(const Writer *w, Name name)
{
    return expr_variable(w->arena, ident(name));
}

static void add_command(Writer *w, const Node *command)
{
    PUSH(w->arena, w->steps, (Step){.command = command});
}

static void declare(Writer *w, Name name, Type type, const Node *init)
{
    PUSH(w->arena, w->steps, (Step){{ident(name), type_ident_of(w, type)}, NULL});
    if (init)
        add_command(w, stmt_assign(w->arena, ident(name), init));
}

static const Node *finished_body(Writer *w)
{
    const Node *rest = NULL;
    for (uint32_t i = w->steps.count; i-- > 0;) {
        Step step = w->steps.items[i];
        if (!step.command)
            rest = stmt_var(w->arena, step.binder, rest ? rest : node_leaf(w->arena, STMT_SKIP));
        else
            rest = rest ? stmt_prepend(w->arena, step.command, rest) : step.command;
    }
    return w->failed ? NULL : rest ? rest : node_leaf(w->arena, STMT_SKIP);
}

static void name_object(Writer *w, Ref object, const Node *init)
{
    w->objects[object] = unused_name(w, arena_printf(w->arena, "o%u", ++w->object_count));
    declare(w, w->objects[object], class_of(w->world->state, object), init);
}

static void create(Writer *w, Ref object)
{
    name_object(w, object,
                expr_new(w->arena, type_ident_of(w, class_of(w->world->state, object)),
                         (NodeList){NULL, 0}));
}

static const Node *code_for(Writer *w, Value value)
{
    if (value.kind == VALUE_INT && value.bits < 0)
        return node_unary(w->arena, EXPR_NEGATE, expr_int(w->arena, -value.bits));
    if (value.kind == VALUE_INT || value.kind == VALUE_BOOL)
        return value.kind == VALUE_INT ? expr_int(w->arena, value.bits)
                                       : expr_bool(w->arena, value.bits);
    if (value.kind != VALUE_REF)
        return node_leaf(w->arena, value.kind == VALUE_IT ? EXPR_IT : EXPR_NULL);
    w->failed = w->failed || !w->objects[value_ref(value)];
    return variable(w, w->objects[value_ref(value)]);
}

static void set_fields(Writer *w, Ref object, Tense tense)
{
    bool changes = tense == FINAL && is_old(w->world, object);
    for (Location at = {object, 0}; at.position < class_info(w->world, object)->field_count;
         at.position++) {
        const Field *field = field_at(w->world, at);
        Value value = *field_cell(w->world, at, tense);
        if (changes ? may_have_changed(w->world, at)
                    : is_chosen(value) && !same_value(value, default_value(field->type)))
            add_command(w, stmt_update(w->arena, code_for(w, ref_value(object)), ident(field->name),
                                       code_for(w, value)));
    }
}

/* Where a term is translated: in a formula, about an object that `self` is the code for. */
typedef struct {
    const Formula *formula;
    Ref object;
    const Node *self;
} Context;

static const Node *translate(Writer *w, Context in, const Node *term);

static Value value_in(Writer *w, Context in, const Node *term)
{
    Judge *j = w->search->judge;
    return evaluate_in(j, in.formula, term, in.object, FINAL) ? j->value
                                                              : default_value(term->type);
}

/* By the representation of the class that the object has in the witness. */
static const Node *translate_model_field(Writer *w, Context in, const Node *read)
{
    Ref object = value_ref(value_in(w, in, read->field.object));
    const Formula *term =
        object ? representation_of(w->search->judge, object, read->field.name.name) : NULL;
    if (!term)
        return code_for(w, default_value(read->type));
    const Node *self = translate(w, in, read->field.object);
    if (!is_subtype(w->search->judge->classes, read->field.object->type, term->owner))
        self = expr_test(w->arena, EXPR_CAST, type_ident_of(w, class_of(w->world->state, object)),
                         self);
    return translate(w, (Context){term, object, self}, term->node);
}

static const Node *translate(Writer *w, Context in, const Node *term)
{
    w->failed = w->failed || ++w->nodes > MAX_PROMISE_NODES;
    Name name = term->kind == EXPR_VARIABLE ? term->variable.name : NAME_NONE;
    if (w->failed || name == NAME_SELF)
        return in.self;
    if (name == NAME_RES || name == NAME_EXC)
        return variable(w, name == NAME_RES ? w->result : w->thrown);
    if (term->kind == SPEC_OLD)
        return code_for(w, value_in(w, in, term));
    if (term->kind == EXPR_FIELD && is_model(term->field.member))
        return translate_model_field(w, in, term);
    const Node *parts[2] = {NULL, NULL};
    for (uint32_t i = 0; i < child_count(term); i++)
        parts[i] = translate(w, in, child_at(term, i));
    if (term->kind == SPEC_IMPLIES)
        return expr_binary(w->arena, OP_OR, node_unary(w->arena, EXPR_NOT, parts[0]), parts[1]);
    return with_children(w->arena, term, parts);
}

static const Node *promise_as_code(Writer *w, Blame blame)
{
    if (blame.formula)
        return translate(w, (Context){blame.formula, w->world->self, variable(w, w->target)},
                         blame.formula->node);
    if (blame.kind != BLAME_FRAME)
        return expr_bool(w->arena, true);
    const Node *field = expr_field(w->arena, code_for(w, ref_value(blame.location.object)),
                                   ident(field_at(w->world, blame.location)->name));
    return expr_binary(w->arena, OP_EQUAL, field,
                       code_for(w, *field_cell(w->world, blame.location, INITIAL)));
}

static const Node *call_on(Writer *w, const Node *receiver)
{
    const Method *method = w->world->method;
    const Node **args = NEW_ARRAY(w->arena, const Node *, method->param_count);
    for (uint32_t i = 0; i < method->param_count; i++)
        args[i] = variable(w, method_param(method, i).name);
    return expr_call(w->arena, receiver, ident(method->name),
                     (NodeList){args, method->param_count});
}

static void add_guarded_call(Writer *w)
{
    const Method *method = w->world->method;
    for (uint32_t i = 0; i < method->param_count; i++)
        declare(w, method_param(method, i).name, method_param(method, i).type,
                is_chosen(w->world->args[i]) ? code_for(w, w->world->args[i]) : NULL);
    declare(w, w->result, method->result, NULL);
    declare(w, w->thrown, TYPE_THRWBL, NULL);
    Name caught = unused_name(w, "e");
    const Node *handler =
        clause_catch(w->arena, binder(caught, NAME_THRWBL),
                     stmt_assign(w->arena, ident(w->thrown), variable(w, caught)));
    add_command(
        w, stmt_try(w->arena,
                    stmt_assign(w->arena, ident(w->result), call_on(w, variable(w, w->target))),
                    node_list(w->arena, &handler, 1), NULL));
}

MethodDecl client_main(Search *s, bool excuses_exceptions)
{
    Writer writer = writer_for(s);
    Writer *w = &writer;
    Blame blame = s->judge->blame;
    w->target = unused_name(w, "target");
    w->result = unused_name(w, "result");
    w->thrown = unused_name(w, "thrown");
    for (uint32_t i = 0; i < w->world->old.count; i++)
        create(w, w->world->old.items[i]);
    for (uint32_t i = 0; i < w->world->old.count; i++)
        set_fields(w, w->world->old.items[i], INITIAL);
    declare(w, w->target, s->above->type, code_for(w, ref_value(w->world->self)));
    add_guarded_call(w);
    Binder *ok = NEW(w->arena, Binder);
    *ok = binder(unused_name(w, "ok"), NAME_BOOL);
    const Node *promise = promise_as_code(w, blame);
    const Node *threw =
        expr_binary(w->arena, OP_UNEQUAL, variable(w, w->thrown), node_leaf(w->arena, EXPR_NULL));
    add_command(w, stmt_assign(w->arena, ok->name,
                               excuses_exceptions ? expr_binary(w->arena, OP_OR, threw, promise)
                                                  : promise));
    return (MethodDecl){ident(NAME_MAIN), ident(NAME_UNIT), ok, 1, .body = finished_body(w)};
}

static void reach(Writer *w, Value value, const Node *path)
{
    Ref object = value_ref(value);
    if (object && !w->objects[object])
        name_object(w, object,
                    expr_test(w->arena, EXPR_CAST,
                              type_ident_of(w, class_of(w->world->state, object)), path));
}

/* Each old object was first read from an argument or from an earlier one. */
static void name_old_objects(Writer *w)
{
    const World *world = w->world;
    w->objects[world->self] = NAME_SELF;
    for (uint32_t i = 0; i < world->method->param_count; i++)
        reach(w, world->args[i], variable(w, method_param(world->method, i).name));
    for (uint32_t i = 0; i < world->old.count; i++)
        for (Location at = {world->old.items[i], 0};
             w->objects[at.object] && at.position < class_info(world, at.object)->field_count;
             at.position++)
            reach(w, *field_cell(world, at, INITIAL),
                  expr_field(w->arena, variable(w, w->objects[at.object]),
                             ident(field_at(world, at)->name)));
}

static void bring_about_outcome(Writer *w)
{
    const World *world = w->world;
    name_old_objects(w);
    for (uint32_t i = 0; i < world->fresh.count; i++)
        create(w, world->fresh.items[i]);
    for (uint32_t i = 0; i < world->fresh.count; i++)
        set_fields(w, world->fresh.items[i], FINAL);
    for (uint32_t i = 0; i < world->old.count; i++)
        set_fields(w, world->old.items[i], FINAL);
    if (is_chosen(world->res))
        add_command(w, stmt_assign(w->arena, ident(NAME_RES), code_for(w, world->res)));
    if (world->exc.kind == VALUE_REF)
        add_command(w, node_unary(w->arena, STMT_THROW, code_for(w, world->exc)));
}

MethodDecl body_with_this_outcome(Search *s)
{
    Writer writer = writer_for(s);
    if (s->world.terminates)
        bring_about_outcome(&writer);
    else
        add_command(&writer, stmt_assign(writer.arena, ident(NAME_RES),
                                         call_on(&writer, variable(&writer, NAME_SELF))));
    MethodDecl decl = *s->method->decl;
    decl.clause_count = 0;
    decl.body = finished_body(&writer);
    return decl;
}
