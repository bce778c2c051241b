/* Starts the machine, and finds the rule for each step. */
#include "semantics/step/java/candidates.h"
#include "semantics/step/java/moves.h"
#include "semantics/support/text.h"

/* Enough for most generated programs, so that their runs never copy. */
enum { FIRST_ENTRIES = 64, FIRST_HELD = 32, FIRST_FRAMES = 16, FIRST_SLOTS = 128 };

/* The rules of one left-hand shape: a run of STEP_RULES. A shape that is left out has none. */
typedef struct {
    uint16_t first, end;
} Candidates;
/* clang-format off */
#define FROM_TO(first, last) {first, (last) + 1}
/* clang-format on */
#define ONLY(rule) FROM_TO(rule, rule)

static const Candidates for_node[NODE_KIND_COUNT] = {
    [EXPR_VARIABLE] = ONLY(S_VARIABLE),
    [EXPR_INT] = ONLY(S_INT),
    [EXPR_BOOL] = ONLY(S_BOOL),
    [EXPR_NULL] = ONLY(S_NULL),
    [EXPR_IT] = ONLY(S_IT),
    [EXPR_NOT] = ONLY(S_UNARY_OPERAND),
    [EXPR_NEGATE] = ONLY(S_UNARY_OPERAND),
    [EXPR_ARITHMETIC] = ONLY(S_LEFT),
    [EXPR_COMPARE] = ONLY(S_LEFT),
    [EXPR_EQUAL] = ONLY(S_LEFT),
    [EXPR_AND] = ONLY(S_LAZY_LEFT),
    [EXPR_OR] = ONLY(S_LAZY_LEFT),
    [EXPR_CAST] = ONLY(S_CAST_OPERAND),
    [EXPR_IS] = ONLY(S_IS_OPERAND),
    [EXPR_FIELD] = ONLY(S_FIELD_OBJECT),
    [EXPR_CALL] = ONLY(S_RECEIVER),
    [EXPR_SUPER] = ONLY(S_SUPER),
    [EXPR_NEW] = FROM_TO(S_NEW, S_NEW_PLAIN),
    [EXPR_LET] = ONLY(S_LET_INIT),
    [STMT_SKIP] = ONLY(S_SKIP),
    [STMT_SEQUENCE] = ONLY(S_SEQUENCE),
    [STMT_VAR] = ONLY(S_VAR),
    [STMT_ASSIGN] = ONLY(S_ASSIGN_VALUE),
    [STMT_UPDATE] = ONLY(S_UPDATE_OBJECT),
    [STMT_EVALUATE] = ONLY(S_EVALUATE),
    [STMT_THROW] = ONLY(S_THROW_OPERAND),
    [STMT_IF] = ONLY(S_IF_CONDITION),
    [STMT_TRY] = ONLY(S_TRY),
    JAVA_NODE_CANDIDATES,
};

#define ON_VALUE(rules) [FOCUS_VALUE] = rules /* NOLINT(bugprone-macro-parentheses) */
#define ON_DONE(rules) [FOCUS_DONE] = rules   /* NOLINT(bugprone-macro-parentheses) */
#define ON_THROW(rules) [FOCUS_THROW] = rules /* NOLINT(bugprone-macro-parentheses) */
#define ON_JUMP(rules) [FOCUS_JUMP] = rules   /* NOLINT(bugprone-macro-parentheses) */
#define PROPAGATES ON_THROW(ONLY(S_PROPAGATE))

static const Candidates for_entry[ENTRY_KIND_COUNT][FOCUS_JUMP + 1] = {
    [ENTRY_BOTTOM] = {ON_DONE(ONLY(S_FINISH)), ON_THROW(ONLY(S_UNCAUGHT))},
    [ENTRY_UNARY] = {ON_VALUE(FROM_TO(S_NOT, S_NEGATE)), PROPAGATES},
    [ENTRY_LEFT] = {ON_VALUE(ONLY(S_RIGHT)), PROPAGATES},
    [ENTRY_RIGHT] = {ON_VALUE(FROM_TO(S_ARITHMETIC, S_OVERFLOW)), PROPAGATES},
    [ENTRY_LAZY] = {ON_VALUE(FROM_TO(S_LAZY_STOP, S_LAZY_RIGHT)), PROPAGATES},
    [ENTRY_CAST] = {ON_VALUE(FROM_TO(S_CAST, S_CAST_FAIL)), PROPAGATES},
    [ENTRY_IS] = {ON_VALUE(FROM_TO(S_IS, S_IS_NULL)), PROPAGATES},
    [ENTRY_FIELD] = {ON_VALUE(FROM_TO(S_FIELD, S_FIELD_NULL)), PROPAGATES},
    [ENTRY_LET] = {ON_VALUE(ONLY(S_LET)), PROPAGATES},
    [ENTRY_SCOPE] = {ON_VALUE(ONLY(S_LET_END)), ON_DONE(ONLY(S_SCOPE_END)),
                     ON_THROW(ONLY(S_SCOPE_THROW)), ON_JUMP(ONLY(JS_SCOPE_JUMP))},
    [ENTRY_SEQUENCE] = {ON_DONE(ONLY(S_NEXT)), PROPAGATES},
    [ENTRY_ASSIGN] = {ON_VALUE(ONLY(S_ASSIGN)), PROPAGATES},
    [ENTRY_UPDATE_OBJECT] = {ON_VALUE(ONLY(S_UPDATE_VALUE)), PROPAGATES},
    [ENTRY_UPDATE_VALUE] = {ON_VALUE(FROM_TO(S_UPDATE, S_UPDATE_NULL)), PROPAGATES},
    [ENTRY_DISCARD] = {ON_VALUE(ONLY(S_DISCARD)), PROPAGATES},
    [ENTRY_IF] = {ON_VALUE(FROM_TO(S_IF_TRUE, S_IF_FALSE)), PROPAGATES},
    [ENTRY_OPERANDS] = {ON_VALUE(FROM_TO(S_ARGUMENT, S_CALL_NULL)), PROPAGATES},
    [ENTRY_INVOKE] = {ON_VALUE(FROM_TO(S_DEPTH, S_ENTER)), PROPAGATES},
    [ENTRY_RETURN] = {ON_DONE(FROM_TO(S_RETURN, S_RETURN_NEW)), ON_THROW(ONLY(S_RETURN_THROW))},
    [ENTRY_THROW] = {ON_VALUE(FROM_TO(S_THROW, S_THROW_NULL)), PROPAGATES},
    [ENTRY_CATCH] = {ON_DONE(ONLY(S_TRY_END)), ON_THROW(FROM_TO(S_CATCH_MATCH, S_CATCH_NONE)),
                     ON_JUMP(ONLY(JS_LEAVE))},
    [ENTRY_HANDLER] = {ON_THROW(ONLY(S_CATCH_BIND))},
    [ENTRY_FINALLY] = {ON_DONE(ONLY(S_FINALLY)), ON_THROW(ONLY(S_FINALLY_THROW)),
                       ON_JUMP(ONLY(JS_FINALLY_JUMP))},
    [ENTRY_RESUME] = {ON_DONE(ONLY(S_RESUME)), ON_THROW(ONLY(S_REPLACE)),
                      ON_JUMP(ONLY(JS_REPLACE))},
    JAVA_ENTRY_CANDIDATES,
};

static void reserve_stacks(Machine *machine, Arena *arena)
{
    machine->bottom = machine->top = NEW_ARRAY(arena, Entry, FIRST_ENTRIES);
    machine->last_room = machine->bottom + FIRST_ENTRIES - 1;
    *machine->bottom = (Entry){.kind = ENTRY_BOTTOM, .typed_hole = NOT_TYPED};
    machine->held.items = NEW_ARRAY(arena, Value, FIRST_HELD);
    machine->held.capacity = FIRST_HELD;
    machine->frames.items = NEW_ARRAY(arena, Frame, FIRST_FRAMES);
    machine->frames.capacity = FIRST_FRAMES;
    machine->slots.items = NEW_ARRAY(arena, Value, FIRST_SLOTS);
    machine->slots.capacity = FIRST_SLOTS;
}

_Static_assert((int)ENTRY_KIND_COUNT <= (int)NODE_KIND_COUNT,
               "a row of first rules has room for the entries");

static StepRule *first_of(const StepRules *rules, Candidates candidates)
{
    return candidates.end ? rules->rule[candidates.first] : NULL;
}

static void list_first_rules(Machine *machine, const StepRules *rules, NodeKind last_node,
                             EntryKind last_entry)
{
    for (NodeKind kind = 0; kind <= last_node; kind++)
        machine->first_rules[FOCUS_NODE][kind] = first_of(rules, for_node[kind]);
    for (EntryKind kind = 0; kind <= last_entry; kind++) {
        machine->first_rules[FOCUS_VALUE][kind] = first_of(rules, for_entry[kind][FOCUS_VALUE]);
        machine->first_rules[FOCUS_DONE][kind] = first_of(rules, for_entry[kind][FOCUS_DONE]);
    }
}

/* Each variable takes more than two bytes of source. */
_Static_assert(MAX_SOURCE_BYTES / 3 < MAX_LIVE_SLOTS, "the frame of main always fits");

Machine *machine_start(Arena *arena, const StepRules *rules, const CheckedProgram *program,
                       Bounds bounds, uint64_t *fired)
{
    Machine *machine = NEW(arena, Machine);
    *machine = (Machine){.deepest_attempt = -1, .bounds = bounds, .rules = rules, .fired = fired};
    state_init(&machine->state, arena, &program->classes);
    if (program->classes.java)
        java_state_init(&machine->state, machine_fresh_address);
    reserve_stacks(machine, arena);
    if (program->classes.java)
        list_first_rules(machine, rules, JAVA_TRY, JENTRY_STATICS);
    else
        list_first_rules(machine, rules, STMT_TRY, ENTRY_RESUME);

    const Method *entry_point = &program->main;
    if (!machine_push_frame(machine, entry_point))
        UNREACHABLE();
    for (uint32_t i = 0; i < entry_point->param_count; i++)
        bind_variable(machine, FIRST_PARAM_SLOT + i,
                      default_value(method_param(entry_point, i).type), NULL);
    focus_on(machine, entry_point->body);
    return machine;
}

COLD static void find_no_rule(Machine *machine)
{
    Text reason = {.arena = machine->state.arena};
    text_printf(&reason, "no rule applies to %s", machine_control_text(machine));
    if (machine->focus.kind != FOCUS_NODE)
        text_printf(&reason, " as %s", machine_hole_text(machine, machine->top));
    if (machine->objection && machine->objection_step == machine->steps)
        text_printf(&reason, ": %s", machine->objection);
    machine_get_stuck(machine, text_string(&reason));
}

static void count_step(Machine *machine, size_t rule)
{
    machine->last_rule = (StepRuleId)rule;
    machine->fired[rule]++;
    machine->steps++;
}

void machine_apply_rule(Machine *machine)
{
    FocusKind focus = machine->focus.kind;
    Candidates candidates;
    StepRule *rule;
    if (focus == FOCUS_NODE) {
        machine->last_node = machine->focus.node;
        candidates = for_node[machine->focus.node->kind];
        rule = machine->first_rules[FOCUS_NODE][machine->focus.node->kind];
    } else {
        machine->last_node = machine->top->node;
        candidates = for_entry[machine->top->kind][focus];
        rule = RARELY(focus > FOCUS_DONE) ? NULL : machine->first_rules[focus][machine->top->kind];
    }
    if (!RARELY(!rule || !rule(machine))) {
        count_step(machine, candidates.first);
        return;
    }
    for (size_t id = candidates.first + (rule ? 1U : 0U); id < candidates.end; id++) {
        rule = machine->rules->rule[id];
        if (rule && rule(machine)) {
            count_step(machine, id);
            return;
        }
    }
    find_no_rule(machine);
}

INLINES_ITS_CALLS void machine_run(Machine *machine)
{
    while (!machine->halted)
        machine_step(machine);
}
