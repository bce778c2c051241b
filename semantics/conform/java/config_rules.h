/* Run-time typing of Java's configurations. docs/java-small-step.md gives the rules. */
#ifndef SEMANTICS_CONFORM_JAVA_CONFIG_RULES_H
#define SEMANTICS_CONFORM_JAVA_CONFIG_RULES_H

/* The rules for entries come first, in the order of JAVA_ENTRY_KINDS. */
#define JAVA_CONFIG_RULES(X)                                                                       \
    X(JK_UNARY, "JK-Unary", "+, - and ~ await their operand")                                      \
    X(JK_CONVERT, "JK-Convert", "a conversion awaits its operand")                                 \
    X(JK_LEFT, "JK-Left", "a strict operator or an array access awaits its left")                  \
    X(JK_RIGHT, "JK-Right", "an operator holds its left operand and awaits the right")             \
    X(JK_CHOICE, "JK-Choice", "?: awaits its condition")                                           \
    X(JK_CAST, "JK-Cast", "a cast awaits its operand, however that has narrowed")                  \
    X(JK_INSTANCEOF, "JK-Instanceof", "instanceof awaits its operand, however that has narrowed")  \
    X(JK_FIELD, "JK-Field", "a field read awaits its object, or null")                             \
    X(JK_STATIC, "JK-Static", "a static field read awaits its qualifier, if any")                  \
    X(JK_LENGTH, "JK-Length", ".length awaits its array, or null")                                 \
    X(JK_INDEX, "JK-Index", "an array access holds its array, or null, and awaits an index")       \
    X(JK_LENGTHS, "JK-Lengths", "an array creation holds its earlier lengths and awaits the next") \
    X(JK_ITEMS, "JK-Items", "an array initializer holds its own array and awaits an item")         \
    X(JK_TARGET, "JK-Target", "a target holds its earlier parts and awaits the next")              \
    X(JK_OLD, "JK-Old", "op=, ++ and -- hold their place and await its value")                     \
    X(JK_NARROW, "JK-Narrow", "op=, ++ and -- await a result of the promoted type")                \
    X(JK_SET_LOCAL, "JK-SetLocal", "a local of the frame, bound or not, awaits its new value")     \
    X(JK_SET_FIELD, "JK-SetField", "a field of an object, or of null, awaits its new value")       \
    X(JK_SET_STATIC, "JK-SetStatic", "a static field awaits its new value")                        \
    X(JK_SET_ITEM, "JK-SetItem", "an item awaits its new value, even one that will be refused")    \
    X(JK_BLOCK, "JK-Block", "a block has declared locals of its frame and awaits a statement")     \
    X(JK_LOCAL, "JK-Local", "a local of the frame awaits its initializer")                         \
    X(JK_FOR_HEAD, "JK-ForHead", "a for awaits its start or its update")                           \
    X(JK_TEST, "JK-Test", "a loop awaits its condition")                                           \
    X(JK_BODY, "JK-Body", "a loop awaits its body")                                                \
    X(JK_EACH_ARRAY, "JK-EachArray", "a for-each awaits its array, or null")                       \
    X(JK_EACH_ROUND, "JK-EachRound", "a for-each holds an array and is not past its end")          \
    X(JK_SELECTOR, "JK-Selector", "a switch awaits its selector")                                  \
    X(JK_SWITCH, "JK-Switch", "a switch that has chosen a label is typed as a block")              \
    X(JK_LABEL, "JK-Label", "a labelled statement awaits its body")                                \
    X(JK_RESULT, "JK-Result", "a return awaits its operand")                                       \
    X(JK_THROW, "JK-Throw", "a throw awaits its operand, or null")                                 \
    X(JK_PENDING, "JK-Pending", "a pending jump carries what it must, and awaits a statement")     \
    X(JK_NEW, "JK-New", "new awaits only its class")                                               \
    X(JK_OPERANDS, "JK-Operands", "a call holds its earlier operands and awaits the next")         \
    X(JK_INVOKE, "JK-Invoke", "a selected call has all operands, and an object or usable class")   \
    X(JK_INSTANCE, "JK-Instance", "instance initializers wait in the frame of a constructor")      \
    X(JK_RETURN, "JK-Return", "an active call awaits the body of its method, or of an override")   \
    X(JK_INITIALIZER, "JK-Initializer", "an active initializer is the one that was due")           \
    X(JK_NEED, "JK-Need", "a class that is needed is not yet usable, and a value waits")           \
    X(JK_SUPERCLASS, "JK-Superclass", "a class that waits for its superclass is in progress")      \
    X(JK_STATICS, "JK-Statics", "a class that runs its initializers has a usable superclass")      \
    X(JK_NODE, "JK-Node", "a node in focus has its static type, and a literal its least")          \
    X(JK_VALUE, "JK-Value", "a value in focus has its least type, an integer by its range")        \
    X(JK_JUMP, "JK-Jump", "a jump has its target in the frame, or a result of the method's type")  \
    X(JK_FRAME, "JK-Frame", "the parameters are bound; so is this, or else the owner is usable")   \
    X(JK_STORE, "JK-Store", "only variables in scope are bound, to values of their types")         \
    X(JK_CLASSES, "JK-Classes", "just the classes that are being initialized are in progress")

#endif
