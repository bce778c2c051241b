/* Java's rules of the small-step machine. docs/java-small-step.md explains them. */
#ifndef SEMANTICS_STEP_JAVA_RULES_H
#define SEMANTICS_STEP_JAVA_RULES_H

/* As in STEP_RULES, those that share a left-hand shape stand together, in the order tried. */
#define JAVA_STEP_RULES(X)                                                                         \
    X(JS_LITERAL, "JS-Literal", "a literal gives its value, and a text its one String")            \
    X(JS_THIS, "JS-This", "this gives the receiver")                                               \
    X(JS_UNARY_OPERAND, "JS-UnaryOperand", "+, - and ~ start on their operand")                    \
    X(JS_UNARY, "JS-Unary", "+, - and ~ wrap to the promoted type")                                \
    X(JS_CONVERT_START, "JS-ConvertStart", "a conversion starts on its operand")                   \
    X(JS_CONVERT, "JS-Convert", "a conversion keeps the low bits")                                 \
    X(JS_LEFT, "JS-Left", "a strict operator or an array access starts on its left")               \
    X(JS_RIGHT, "JS-Right", "a strict operator or an array access goes on to its right")           \
    X(JS_ARITHMETIC, "JS-Arithmetic", "+, - and * wrap to the promoted type")                      \
    X(JS_COMPARE, "JS-Compare", "<, <=, > and >= order integers")                                  \
    X(JS_EQUAL, "JS-Equal", "== and != compare values, and objects by identity")                   \
    X(JS_CONCAT, "JS-Concat", "+ with a String makes a new one")                                   \
    X(JS_BITWISE, "JS-Bitwise", "&, ^ and | combine two integers or two booleans")                 \
    X(JS_SHIFT, "JS-Shift", "a shift uses the low five or six bits of its distance")               \
    X(JS_DIVIDE, "JS-Divide", "/ and % round toward zero")                                         \
    X(JS_DIVIDE_ZERO, "JS-DivideZero", "a zero divisor raises ArithmeticException")                \
    X(JS_CHOICE_START, "JS-ChoiceStart", "?: starts on its condition")                             \
    X(JS_CHOOSE_THEN, "JS-ChooseThen", "true chooses the second operand of ?:")                    \
    X(JS_CHOOSE_ELSE, "JS-ChooseElse", "false chooses the third operand of ?:")                    \
    X(JS_CAST_OPERAND, "JS-CastOperand", "a cast starts on its operand")                           \
    X(JS_CAST, "JS-Cast", "an object or array below the type passes a cast")                       \
    X(JS_CAST_NULL, "JS-CastNull", "null passes every cast")                                       \
    X(JS_CAST_FAIL, "JS-CastFail", "any other object raises ClassCastException")                   \
    X(JS_IS_OPERAND, "JS-IsOperand", "instanceof starts on its operand")                           \
    X(JS_IS, "JS-Is", "instanceof asks whether an object's class is below the type")               \
    X(JS_IS_NULL, "JS-IsNull", "null is an instance of nothing")                                   \
    X(JS_FIELD_OBJECT, "JS-FieldObject", "a field read starts on its object")                      \
    X(JS_FIELD, "JS-Field", "a field read gives the constant, or what the heap holds")             \
    X(JS_FIELD_NULL, "JS-FieldNull", "reading a field of null raises NullPointerException")        \
    X(JS_QUALIFIER, "JS-Qualifier", "a static field read starts on its qualifier, if any")         \
    X(JS_CONSTANT, "JS-Constant", "a static constant is read without initializing its class")      \
    X(JS_STATIC_INIT, "JS-StaticInit", "reading any other static field initializes its owner")     \
    X(JS_STATIC, "JS-Static", "a static field read gives what the field holds")                    \
    X(JS_LENGTH_ARRAY, "JS-LengthArray", ".length starts on its array")                            \
    X(JS_LENGTH, "JS-Length", ".length gives the array's length")                                  \
    X(JS_LENGTH_NULL, "JS-LengthNull", "the length of null raises NullPointerException")           \
    X(JS_ITEM, "JS-Item", "an array access gives the item")                                        \
    X(JS_ITEM_NULL, "JS-ItemNull", "an item of null raises NullPointerException")                  \
    X(JS_ITEM_BOUNDS, "JS-ItemBounds", "reading outside an array raises its index exception")      \
    X(JS_FIRST_LENGTH, "JS-FirstLength", "an array creation starts on its first length")           \
    X(JS_NEXT_LENGTH, "JS-NextLength", "an array creation goes on to its next length")             \
    X(JS_NEGATIVE_SIZE, "JS-NegativeSize", "a negative length raises, once all are evaluated")     \
    X(JS_NEW_ARRAY, "JS-NewArray", "an array creation allocates, within the size bound")           \
    X(JS_ARRAY, "JS-Array", "an array initializer allocates and starts on its items")              \
    X(JS_ARRAY_ITEM, "JS-ArrayItem", "an array initializer stores an item and goes on")            \
    X(JS_TARGET, "JS-Target", "an assignment, ++ or -- starts on the parts of its target")         \
    X(JS_TARGET_INDEX, "JS-TargetIndex", "a target goes on from its array to its index")           \
    X(JS_ASSIGN_VALUE, "JS-AssignValue", "= goes on to its right side, with nothing tested")       \
    X(JS_READ_TARGET, "JS-ReadTarget", "op=, ++ and -- go on to read their target")                \
    X(JS_OLD_VALUE, "JS-OldValue", "op=, ++ and -- keep the old value and go on to the right")     \
    X(JS_NARROW, "JS-Narrow", "op=, ++ and -- narrow their result to the target's type")           \
    X(JS_SET_LOCAL, "JS-SetLocal", "an assignment to a local writes the store")                    \
    X(JS_SET_FIELD, "JS-SetField", "an assignment to a field writes the heap")                     \
    X(JS_SET_FIELD_NULL, "JS-SetFieldNull", "writing a field of null raises, after the value")     \
    X(JS_SET_STATIC_INIT, "JS-SetStaticInit", "writing a static field initializes its owner")      \
    X(JS_SET_STATIC, "JS-SetStatic", "an assignment to a static field writes it")                  \
    X(JS_STORE_NULL, "JS-StoreNull", "storing into null raises, after the value")                  \
    X(JS_STORE_BOUNDS, "JS-StoreBounds", "storing outside an array raises, after the value")       \
    X(JS_STORE_CHECK, "JS-StoreCheck", "an object that the array cannot hold is refused")          \
    X(JS_STORE, "JS-Store", "an assignment to an item writes the array")                           \
    X(JS_BLOCK, "JS-Block", "a block starts on its first statement, if any")                       \
    X(JS_FALL_THROUGH, "JS-FallThrough", "a switch falls through its next label")                  \
    X(JS_NEXT, "JS-Next", "a block or switch goes on to its next statement")                       \
    X(JS_FOR_LOCALS, "JS-ForLocals", "the locals that start a for last as long as the loop")       \
    X(JS_BLOCK_END, "JS-BlockEnd", "a finished block or switch unbinds its locals")                \
    X(JS_LOCAL, "JS-Local", "a declaration starts on its initializer, if any")                     \
    X(JS_LOCAL_BIND, "JS-LocalBind", "a declaration binds its variable")                           \
    X(JS_SELECTOR, "JS-Selector", "a switch starts on its selector")                               \
    X(JS_SWITCH_NULL, "JS-SwitchNull", "a null selector raises NullPointerException")              \
    X(JS_SWITCH_CASE, "JS-SwitchCase", "a switch goes on from the equal label")                    \
    X(JS_SWITCH_DEFAULT, "JS-SwitchDefault", "without an equal label, it goes on from default")    \
    X(JS_SWITCH_NONE, "JS-SwitchNone", "without either, a switch is done")                         \
    X(JS_WHILE, "JS-While", "a while starts on its condition")                                     \
    X(JS_DO, "JS-Do", "a do starts as if its condition had held")                                  \
    X(JS_FOR, "JS-For", "a for starts on its first part")                                          \
    X(JS_FOR_TEST, "JS-ForTest", "a for goes on to its condition, or to true")                     \
    X(JS_LOOP_EXIT, "JS-LoopExit", "a false condition ends a loop")                                \
    X(JS_LOOP_FUEL, "JS-LoopFuel", "a round of a loop without fuel left ends the run")             \
    X(JS_LOOP_ROUND, "JS-LoopRound", "a round of a loop spends fuel and starts on the body")       \
    X(JS_LOOP_AGAIN, "JS-LoopAgain", "a finished body goes on to the update or the condition")     \
    X(JS_EACH_ARRAY, "JS-EachArray", "a for-each starts on its array")                             \
    X(JS_EACH_START, "JS-EachStart", "a for-each keeps its array and starts at index 0")           \
    X(JS_EACH_NULL, "JS-EachNull", "a for-each over null raises NullPointerException")             \
    X(JS_EACH_END, "JS-EachEnd", "a for-each ends after the last item")                            \
    X(JS_EACH_FUEL, "JS-EachFuel", "a round of a for-each without fuel left ends the run")         \
    X(JS_EACH_ROUND, "JS-EachRound", "a round of a for-each spends fuel and binds the next item")  \
    X(JS_LABEL, "JS-Label", "a labelled statement starts on its body")                             \
    X(JS_LABEL_END, "JS-LabelEnd", "a labelled statement is done when its body is")                \
    X(JS_JUMP, "JS-Jump", "break and continue set out for their target")                           \
    X(JS_RETURN_START, "JS-ReturnStart", "return starts on its operand, or sets out without one")  \
    X(JS_RETURN_VALUE, "JS-ReturnValue", "return sets out with the value of its operand")          \
    X(JS_CONTINUE, "JS-Continue", "a continue that reaches its loop ends the round")               \
    X(JS_BREAK, "JS-Break", "a break that reaches its target ends it")                             \
    X(JS_LEAVE, "JS-Leave", "a jump abandons a construct and unbinds its locals")                  \
    X(JS_UNWIND, "JS-Unwind", "an exception abandons a construct and unbinds its locals")          \
    X(JS_SCOPE_JUMP, "JS-ScopeJump", "a jump out of a catch or a round unbinds its variable")      \
    X(JS_FINALLY_JUMP, "JS-FinallyJump", "a finally block runs with the jump pending")             \
    X(JS_RESUME_JUMP, "JS-ResumeJump", "the pending jump goes on after the finally block")         \
    X(JS_REPLACE, "JS-Replace", "a finally block that ends abruptly drops what was pending")       \
    X(JS_THROW_OPERAND, "JS-ThrowOperand", "a throw starts on its operand")                        \
    X(JS_THROW, "JS-Throw", "a throw raises its object")                                           \
    X(JS_THROW_NULL, "JS-ThrowNull", "throwing null raises NullPointerException")                  \
    X(JS_RECEIVER, "JS-Receiver", "a call starts on its receiver or qualifier, if any")            \
    X(JS_CHAIN, "JS-Chain", "this(...) and super(...) have this as their receiver")                \
    X(JS_NEW, "JS-New", "new starts with its class, before its arguments")                         \
    X(JS_NEW_INIT, "JS-NewInit", "new initializes its class")                                      \
    X(JS_ALLOCATE, "JS-Allocate", "new allocates the receiver of its constructor")                 \
    X(JS_ARGUMENT, "JS-Argument", "a call goes on to its next argument")                           \
    X(JS_CALL_INIT, "JS-CallInit", "a static call initializes the owner, after its arguments")     \
    X(JS_CALL_NULL, "JS-CallNull", "a call on null raises, after its arguments")                   \
    X(JS_DISPATCH, "JS-Dispatch", "a virtual call selects the class of its receiver")              \
    X(JS_SELECT, "JS-Select", "any other call selects the declaration that it names")              \
    X(JS_DEPTH, "JS-Depth", "a counted call with too many of them active ends the run")            \
    X(JS_FUEL, "JS-Fuel", "a counted call without fuel left ends the run")                         \
    X(JS_ENTER, "JS-Enter", "a call pushes a frame and starts on the selected body")               \
    X(JS_NATIVE, "JS-Native", "a native method runs in one step")                                  \
    X(JS_RETURN, "JS-Return", "a return that reaches its call pops the frame")                     \
    X(JS_BODY_END, "JS-BodyEnd", "a finished body without a result pops its frame")                \
    X(JS_INSTANCE_NEXT, "JS-InstanceNext", "after super(...), the next instance initializer runs") \
    X(JS_INSTANCE_END, "JS-InstanceEnd", "super(...) is done after the last instance initializer") \
    X(JS_INIT_END, "JS-InitEnd", "a finished initializer pops its frame")                          \
    X(JS_CLASS_BEGIN, "JS-ClassBegin", "a fresh class becomes in progress")                        \
    X(JS_CLASS_FAILED, "JS-ClassFailed", "a failed class raises NoClassDefFoundError")             \
    X(JS_SUPER_INIT, "JS-SuperInit",                                                               \
      "a class initializes its superclass and bridged interfaces first")                           \
    X(JS_SUPER_READY, "JS-SuperReady", "a class goes on from its superclass to its initializers")  \
    X(JS_SUPER_THROW, "JS-SuperThrow", "a class fails with the exception of its superclass")       \
    X(JS_STATIC_NEXT, "JS-StaticNext", "a class runs its next static initializer")                 \
    X(JS_CLASS_READY, "JS-ClassReady", "a class is ready after its last static initializer")       \
    X(JS_CLASS_ERROR, "JS-ClassError", "a class fails with an Error of its initializer as it is")  \
    X(JS_CLASS_WRAP, "JS-ClassWrap", "a class fails with any other exception wrapped")

#endif
