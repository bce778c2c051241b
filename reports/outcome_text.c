#include "reports/outcome_text.h"

#include "reports/format.h"
#include "reports/output_text.h"

enum { MAX_COLUMNS = 12, FEW_OBJECTS = 12, MAX_DIFFERING_OBJECTS = 24 };

typedef enum { ROW_STATUS, ROW_VARIABLE, ROW_EXCEPTION, ROW_UNCAUGHT, ROW_OBJECT } RowKind;

static const char *object_text(Arena *arena, const Names *names, const OutcomeObject *object)
{
    Text text = {.arena = arena};
    text_add(&text, name_text(names, object->class));
    for (uint32_t i = 0; i < object->field_count; i++)
        text_printf(&text, "%s%s: %s", i ? ", " : " {", name_text(names, object->fields[i].name),
                    value_text(arena, object->fields[i].value));
    text_add(&text, object->field_count ? "}" : "");
    return text_string(&text);
}

static const char *cell_text(Arena *arena, const Outcome *outcome, RowKind kind, uint32_t index)
{
    switch (kind) {
    case ROW_STATUS:
        return status_name(outcome->status);
    case ROW_VARIABLE:
        return index < outcome->store_count ? value_text(arena, outcome->store[index].value) : "";
    case ROW_EXCEPTION:
        return status_has_state(outcome->status) ? value_text(arena, outcome->exception) : "";
    case ROW_UNCAUGHT:
        return outcome->exception_class ? outcome->exception_class : "";
    case ROW_OBJECT:
        return index < outcome->object_count
                   ? object_text(arena, outcome->names, &outcome->objects[index])
                   : "";
    }
    UNREACHABLE();
}

typedef struct {
    TextTable table;
    const OutcomeColumn *columns;
    uint32_t count;
} View;

/* Returns whether it added the row. */
static bool add_row(View *view, const char *label, RowKind kind, uint32_t index,
                    bool only_if_differing)
{
    const char *cells[MAX_COLUMNS] = {NULL};
    bool differs = false;
    for (uint32_t i = 0; i < view->count; i++) {
        cells[i] = cell_text(view->table.arena, view->columns[i].outcome, kind, index);
        differs = differs || strcmp(cells[i], cells[0]) != 0;
    }
    if (only_if_differing && !differs)
        return false;
    table_add(&view->table, view->count == 1 ? label
                                             : arena_printf(view->table.arena, "%c %s",
                                                            differs ? '*' : ' ', label));
    for (uint32_t i = 0; i < view->count; i++)
        table_add(&view->table, cells[i]);
    return true;
}

/* Returns how many lines it left out. */
static size_t add_output_rows(View *view)
{
    OutputLines outputs[MAX_COLUMNS] = {{NULL, NULL}};
    for (uint32_t i = 0; i < view->count; i++)
        outputs[i] = lines_of_output(view->columns[i].outcome);
    if (view->count > 1)
        return add_compared_lines(&view->table, outputs, view->count);
    add_plain_lines(&view->table, outputs[0]);
    return 0;
}

void print_outcomes(FILE *out, Arena *arena, int indent, const OutcomeColumn *columns,
                    uint32_t count)
{
    count = count < MAX_COLUMNS ? count : MAX_COLUMNS;
    View view = {
        {.arena = arena, .alignment = arena_printf(arena, "%.*s", (int)count + 1, "lllllllllllll")},
        columns,
        count};
    const Outcome *fullest = columns[0].outcome;
    uint32_t objects = 0;
    bool any_exception = false;
    bool is_java = false;
    if (count > 1)
        table_add(&view.table, "");
    for (uint32_t i = 0; i < count; i++) {
        const Outcome *outcome = columns[i].outcome;
        if (count > 1)
            table_add(&view.table, columns[i].heading);
        fullest = outcome->store_count > fullest->store_count ? outcome : fullest;
        objects = outcome->object_count > objects ? outcome->object_count : objects;
        any_exception = any_exception || outcome->status == STATUS_EXCEPTION;
        is_java = is_java || outcome->output;
    }

    add_row(&view, "status", ROW_STATUS, 0, false);
    for (uint32_t i = 0; i < fullest->store_count; i++)
        add_row(&view, name_text(fullest->names, fullest->store[i].name), ROW_VARIABLE, i, false);
    if (any_exception)
        add_row(&view, "exc", is_java ? ROW_UNCAUGHT : ROW_EXCEPTION, 0, false);
    size_t hidden_lines = is_java ? add_output_rows(&view) : 0;
    uint32_t shown = 0;
    for (uint32_t i = 0; i < objects && (count == 1 || shown < MAX_DIFFERING_OBJECTS); i++)
        shown += add_row(&view, value_text(arena, ref_value(i)), ROW_OBJECT, i,
                         count > 1 && objects > FEW_OBJECTS);
    table_print(out, indent, &view.table);
    if (shown < objects || hidden_lines)
        fprintf(out, "%*s(%s not shown)\n", indent + 2, "",
                is_java ? counted(arena, hidden_lines, "line")
                        : counted(arena, objects - shown, "object"));
    for (uint32_t i = 0; i < count; i++)
        if (columns[i].outcome->reason)
            fprintf(out, "%*s%s: %s\n", indent + (count > 1 ? 2 : 0), "",
                    count > 1 ? columns[i].heading : "reason", columns[i].outcome->reason);
}
