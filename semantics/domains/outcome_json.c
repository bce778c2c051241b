#include "semantics/domains/outcome_json.h"

static json_t *value_to_json(Value value)
{
    switch (value.kind) {
    case VALUE_UNBOUND:
        return json_string("unbound");
    case VALUE_INT:
        return json_integer(value.bits);
    case VALUE_BOOL:
        return json_boolean(value.bits);
    case VALUE_IT:
        return json_string("it");
    case VALUE_NULL:
        return json_null();
    case VALUE_REF:
        return json_pack("{sI}", "ref", (json_int_t)value.bits);
    }
    UNREACHABLE();
}

static json_t *bindings_to_json(const Names *names, const Binding *bindings, uint32_t count)
{
    json_t *object = json_object();
    for (uint32_t i = 0; i < count; i++)
        json_object_set_new(object, name_text(names, bindings[i].name),
                            value_to_json(bindings[i].value));
    return object;
}

json_t *outcome_to_json(const Outcome *outcome)
{
    const char *status = status_name(outcome->status);
    if (!status_has_state(outcome->status))
        return json_pack("{ss ss*}", "status", status, "reason", outcome->reason);
    if (outcome->output)
        return json_pack("{ss ss% ss*}", "status", status, "output", outcome->output,
                         outcome->output_bytes, "exc_class", outcome->exception_class);
    const Names *names = outcome->names;
    json_t *heap = json_array();
    for (uint32_t i = 0; i < outcome->object_count; i++) {
        const OutcomeObject *object = &outcome->objects[i];
        json_array_append_new(
            heap, json_pack("{ss so}", "class", name_text(names, object->class), "fields",
                            bindings_to_json(names, object->fields, object->field_count)));
    }
    return json_pack("{ss so so so}", "status", status, "store",
                     bindings_to_json(names, outcome->store, outcome->store_count), "exc",
                     value_to_json(outcome->exception), "heap", heap);
}
