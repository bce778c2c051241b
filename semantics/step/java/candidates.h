/* Java's rows of the two tables in machine.c, which say what rules to try on each shape. */
#ifndef SEMANTICS_STEP_JAVA_CANDIDATES_H
#define SEMANTICS_STEP_JAVA_CANDIDATES_H

/* clang-format off */
#define JAVA_NODE_CANDIDATES                    \
    [JAVA_LITERAL] = ONLY(JS_LITERAL),          \
    [JAVA_THIS] = ONLY(JS_THIS),                \
    [JAVA_UNARY] = ONLY(JS_UNARY_OPERAND),      \
    [JAVA_CONVERT] = ONLY(JS_CONVERT_START),    \
    [JAVA_BINARY] = ONLY(JS_LEFT),              \
    [JAVA_CONCAT] = ONLY(JS_LEFT),              \
    [JAVA_INDEX] = ONLY(JS_LEFT),               \
    [JAVA_CONDITIONAL] = ONLY(JS_CHOICE_START), \
    [JAVA_CAST] = ONLY(JS_CAST_OPERAND),        \
    [JAVA_INSTANCEOF] = ONLY(JS_IS_OPERAND),    \
    [JAVA_FIELD] = ONLY(JS_FIELD_OBJECT),       \
    [JAVA_STATIC] = ONLY(JS_QUALIFIER),         \
    [JAVA_LENGTH] = ONLY(JS_LENGTH_ARRAY),      \
    [JAVA_NEW_ARRAY] = ONLY(JS_FIRST_LENGTH),   \
    [JAVA_ARRAY] = ONLY(JS_ARRAY),              \
    [JAVA_ASSIGN] = ONLY(JS_TARGET),            \
    [JAVA_COMPOUND] = ONLY(JS_TARGET),          \
    [JAVA_PREFIX] = ONLY(JS_TARGET),            \
    [JAVA_POSTFIX] = ONLY(JS_TARGET),           \
    [JAVA_BLOCK] = ONLY(JS_BLOCK),              \
    [JAVA_LOCAL] = ONLY(JS_LOCAL),              \
    [JAVA_SWITCH] = ONLY(JS_SELECTOR),          \
    [JAVA_WHILE] = ONLY(JS_WHILE),              \
    [JAVA_DO] = ONLY(JS_DO),                    \
    [JAVA_FOR] = ONLY(JS_FOR),                  \
    [JAVA_FOR_EACH] = ONLY(JS_EACH_ARRAY),      \
    [JAVA_LABELLED] = ONLY(JS_LABEL),           \
    [JAVA_BREAK] = ONLY(JS_JUMP),               \
    [JAVA_CONTINUE] = ONLY(JS_JUMP),            \
    [JAVA_RETURN] = ONLY(JS_RETURN_START),      \
    [JAVA_THROW] = ONLY(JS_THROW_OPERAND),      \
    [JAVA_TRY] = ONLY(S_TRY),                   \
    [JAVA_CALL] = ONLY(JS_RECEIVER),            \
    [JAVA_CALL_STATIC] = ONLY(JS_RECEIVER),     \
    [JAVA_CALL_EXACT] = ONLY(JS_RECEIVER),      \
    [JAVA_CHAIN] = ONLY(JS_CHAIN),              \
    [JAVA_NEW] = ONLY(JS_NEW)

#define UNWINDS ON_THROW(ONLY(JS_UNWIND))
#define IS_LEFT ON_JUMP(ONLY(JS_LEAVE))
#define CAN_BREAK ON_JUMP(FROM_TO(JS_BREAK, JS_LEAVE))
#define CAN_CONTINUE ON_JUMP(FROM_TO(JS_CONTINUE, JS_LEAVE))

#define JAVA_ENTRY_CANDIDATES                                                                      \
    [JENTRY_UNARY] = {ON_VALUE(ONLY(JS_UNARY)), PROPAGATES},                                       \
    [JENTRY_CONVERT] = {ON_VALUE(ONLY(JS_CONVERT)), PROPAGATES},                                   \
    [JENTRY_LEFT] = {ON_VALUE(ONLY(JS_RIGHT)), PROPAGATES},                                        \
    [JENTRY_RIGHT] = {ON_VALUE(FROM_TO(JS_ARITHMETIC, JS_DIVIDE_ZERO)), PROPAGATES},               \
    [JENTRY_CHOICE] = {ON_VALUE(FROM_TO(JS_CHOOSE_THEN, JS_CHOOSE_ELSE)), PROPAGATES},             \
    [JENTRY_CAST] = {ON_VALUE(FROM_TO(JS_CAST, JS_CAST_FAIL)), PROPAGATES},                        \
    [JENTRY_INSTANCEOF] = {ON_VALUE(FROM_TO(JS_IS, JS_IS_NULL)), PROPAGATES},                      \
    [JENTRY_FIELD] = {ON_VALUE(FROM_TO(JS_FIELD, JS_FIELD_NULL)), PROPAGATES},                     \
    [JENTRY_STATIC] = {ON_VALUE(FROM_TO(JS_CONSTANT, JS_STATIC)), PROPAGATES},                     \
    [JENTRY_LENGTH] = {ON_VALUE(FROM_TO(JS_LENGTH, JS_LENGTH_NULL)), PROPAGATES},                  \
    [JENTRY_INDEX] = {ON_VALUE(FROM_TO(JS_ITEM, JS_ITEM_BOUNDS)), PROPAGATES},                     \
    [JENTRY_LENGTHS] = {ON_VALUE(FROM_TO(JS_NEXT_LENGTH, JS_NEW_ARRAY)), PROPAGATES},              \
    [JENTRY_ITEMS] = {ON_VALUE(ONLY(JS_ARRAY_ITEM)), PROPAGATES},                                  \
    [JENTRY_TARGET] = {ON_VALUE(FROM_TO(JS_TARGET_INDEX, JS_READ_TARGET)), PROPAGATES},            \
    [JENTRY_OLD] = {ON_VALUE(ONLY(JS_OLD_VALUE)), PROPAGATES},                                     \
    [JENTRY_NARROW] = {ON_VALUE(ONLY(JS_NARROW)), PROPAGATES},                                     \
    [JENTRY_SET_LOCAL] = {ON_VALUE(ONLY(JS_SET_LOCAL)), PROPAGATES},                               \
    [JENTRY_SET_FIELD] = {ON_VALUE(FROM_TO(JS_SET_FIELD, JS_SET_FIELD_NULL)), PROPAGATES},         \
    [JENTRY_SET_STATIC] = {ON_VALUE(FROM_TO(JS_SET_STATIC_INIT, JS_SET_STATIC)), PROPAGATES},      \
    [JENTRY_SET_ITEM] = {ON_VALUE(FROM_TO(JS_STORE_NULL, JS_STORE)), PROPAGATES},                  \
    [JENTRY_BLOCK] = {ON_DONE(FROM_TO(JS_NEXT, JS_BLOCK_END)), UNWINDS, IS_LEFT},                  \
    [JENTRY_LOCAL] = {ON_VALUE(ONLY(JS_LOCAL_BIND)), PROPAGATES},                                  \
    [JENTRY_FOR_HEAD] = {ON_DONE(ONLY(JS_FOR_TEST)), UNWINDS},                                     \
    [JENTRY_TEST] = {ON_VALUE(FROM_TO(JS_LOOP_EXIT, JS_LOOP_ROUND)), UNWINDS},                     \
    [JENTRY_BODY] = {ON_DONE(ONLY(JS_LOOP_AGAIN)), UNWINDS, CAN_CONTINUE},                         \
    [JENTRY_EACH_ARRAY] = {ON_VALUE(FROM_TO(JS_EACH_START, JS_EACH_NULL)), PROPAGATES},            \
    [JENTRY_EACH_ROUND] = {ON_DONE(FROM_TO(JS_EACH_END, JS_EACH_ROUND)), UNWINDS, CAN_CONTINUE},   \
    [JENTRY_SELECTOR] = {ON_VALUE(FROM_TO(JS_SWITCH_NULL, JS_SWITCH_NONE)), PROPAGATES},           \
    [JENTRY_SWITCH] = {ON_DONE(FROM_TO(JS_FALL_THROUGH, JS_BLOCK_END)), UNWINDS, CAN_BREAK},       \
    [JENTRY_LABEL] = {ON_DONE(ONLY(JS_LABEL_END)), PROPAGATES, CAN_BREAK},                         \
    [JENTRY_RESULT] = {ON_VALUE(ONLY(JS_RETURN_VALUE)), PROPAGATES},                               \
    [JENTRY_THROW] = {ON_VALUE(FROM_TO(JS_THROW, JS_THROW_NULL)), PROPAGATES},                     \
    [JENTRY_PENDING] = {ON_DONE(ONLY(JS_RESUME_JUMP)), ON_THROW(ONLY(JS_REPLACE)),                 \
                        ON_JUMP(ONLY(JS_REPLACE))},                                                \
    [JENTRY_NEW] = {ON_VALUE(FROM_TO(JS_NEW_INIT, JS_ALLOCATE)), PROPAGATES},                      \
    [JENTRY_OPERANDS] = {ON_VALUE(FROM_TO(JS_ARGUMENT, JS_SELECT)), PROPAGATES},                   \
    [JENTRY_INVOKE] = {ON_DONE(FROM_TO(JS_DEPTH, JS_NATIVE))},                                     \
    [JENTRY_INSTANCE] = {ON_DONE(FROM_TO(JS_INSTANCE_NEXT, JS_INSTANCE_END)), PROPAGATES},         \
    [JENTRY_RETURN] = {ON_DONE(ONLY(JS_BODY_END)), ON_THROW(ONLY(S_RETURN_THROW)),                 \
                       ON_JUMP(ONLY(JS_RETURN))},                                                  \
    [JENTRY_INITIALIZER] = {ON_DONE(ONLY(JS_INIT_END)), ON_THROW(ONLY(S_RETURN_THROW))},           \
    [JENTRY_NEED] = {ON_VALUE(FROM_TO(JS_CLASS_BEGIN, JS_CLASS_FAILED))},                          \
    [JENTRY_SUPERCLASS] = {ON_VALUE(FROM_TO(JS_SUPER_INIT, JS_SUPER_READY)),                       \
                           ON_THROW(ONLY(JS_SUPER_THROW))},                                        \
    [JENTRY_STATICS] = {ON_DONE(FROM_TO(JS_STATIC_NEXT, JS_CLASS_READY)),                          \
                        ON_THROW(FROM_TO(JS_CLASS_ERROR, JS_CLASS_WRAP))}
/* clang-format on */

#endif
