#include "semantics/domains/outcome.h"

#include "semantics/domains/java/state.h"

typedef struct {
    const State *state;
    uint32_t *number_plus_one; /* by address */
    Ref *queue;                /* by number */
    uint32_t count;
    bool dangling;
} Numbering;

static Value renumber(Numbering *numbering, Value value)
{
    if (value.kind != VALUE_REF)
        return value;
    Ref ref = value_ref(value);
    if (class_of(numbering->state, ref) == NO_TYPE) {
        numbering->dangling = true;
        return value;
    }
    if (!numbering->number_plus_one[ref]) {
        numbering->queue[numbering->count++] = ref;
        numbering->number_plus_one[ref] = numbering->count;
    }
    return ref_value(numbering->number_plus_one[ref] - 1);
}

static OutcomeObject renumber_object(Numbering *numbering, Ref ref)
{
    const State *state = numbering->state;
    const Object *object = &state->objects[ref];
    const TypeInfo *class = &state->classes->types[object->class];
    Binding *fields = NEW_ARRAY(state->arena, Binding, class->field_count);
    for (uint32_t i = 0; i < class->field_count; i++)
        fields[i] = (Binding){class->fields[i].name, renumber(numbering, object->fields[i])};
    return (OutcomeObject){class->name, class->field_count, fields};
}

static Outcome dangling_outcome(const Names *names)
{
    return (Outcome){.names = names,
                     .status = STATUS_STUCK,
                     .reason = "the final state holds a dangling reference"};
}

static Outcome with_java_results(const State *state, Outcome outcome, Ref exception)
{
    outcome.output = text_string(&state->java->output);
    outcome.output_bytes = state->java->output.length;
    outcome.identity_hashes = state->java->library.hash_count;
    if (outcome.status != STATUS_EXCEPTION)
        return outcome;
    Type class = class_of(state, exception);
    if (class == NO_TYPE)
        return dangling_outcome(outcome.names);
    outcome.exception_class = state->classes->types[class].java->binary_name;
    return outcome;
}

Outcome outcome_of(const State *state, Store main_store, Ending ending)
{
    const Names *names = state->classes->names;
    Outcome outcome = {.names = names,
                       .status = ending.status,
                       .reason = ending.reason,
                       .exception = null_value()};
    if (!status_has_state(ending.status))
        return outcome;
    if (state->java)
        return with_java_results(state, outcome, ending.exception);

    Arena *arena = state->arena;
    Numbering numbering = {.state = state};
    numbering.number_plus_one = NEW_ZEROED(arena, uint32_t, state->address_limit);
    numbering.queue = NEW_ARRAY(arena, Ref, state->allocations);

    outcome.store_count = main_store.method->param_count;
    Binding *store = NEW_ARRAY(arena, Binding, outcome.store_count);
    for (uint32_t i = 0; i < outcome.store_count; i++)
        store[i] = (Binding){method_param(main_store.method, i).name,
                             renumber(&numbering, main_store.slots[FIRST_PARAM_SLOT + i])};
    if (ending.status == STATUS_EXCEPTION)
        outcome.exception = renumber(&numbering, ref_value(ending.exception));

    OutcomeObject *objects = NEW_ARRAY(arena, OutcomeObject, state->allocations);
    for (uint32_t i = 0; i < numbering.count; i++)
        objects[i] = renumber_object(&numbering, numbering.queue[i]);
    if (numbering.dangling)
        return dangling_outcome(names);
    outcome.store = store;
    outcome.objects = objects;
    outcome.object_count = numbering.count;
    return outcome;
}

static bool same_bindings(const Binding *a, const Binding *b, uint32_t count)
{
    for (uint32_t i = 0; i < count; i++)
        if (a[i].name != b[i].name || !same_value(a[i].value, b[i].value))
            return false;
    return true;
}

static bool same_java_results(const Outcome *a, const Outcome *b)
{
    if (!a->output || !b->output || a->output_bytes != b->output_bytes ||
        memcmp(a->output, b->output, a->output_bytes) != 0)
        return false;
    return a->status != STATUS_EXCEPTION || strcmp(a->exception_class, b->exception_class) == 0;
}

bool outcomes_agree(const Outcome *a, const Outcome *b)
{
    if (a->status != b->status || a->status == STATUS_STUCK)
        return false;
    if (a->output || b->output)
        return same_java_results(a, b);
    if (a->store_count != b->store_count || a->object_count != b->object_count ||
        !same_value(a->exception, b->exception) ||
        !same_bindings(a->store, b->store, a->store_count))
        return false;
    for (uint32_t i = 0; i < a->object_count; i++) {
        const OutcomeObject *x = &a->objects[i];
        const OutcomeObject *y = &b->objects[i];
        if (x->class != y->class || x->field_count != y->field_count ||
            !same_bindings(x->fields, y->fields, x->field_count))
            return false;
    }
    return true;
}

const char *status_name(Status status)
{
    static const char *const names[STATUS_COUNT] = {"normal",   "exception", "depth", "fuel",
                                                    "overflow", "size",      "stuck", "limit"};
    return names[status];
}
