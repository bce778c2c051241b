/* Run-time typing of what only Java's states have. docs/java-small-step.md gives the rules. */
#ifndef SEMANTICS_CONFORM_JAVA_VALUE_RULES_H
#define SEMANTICS_CONFORM_JAVA_VALUE_RULES_H

#define JAVA_VALUE_RULES(X)                                                                  \
    X(JV_INTEGRAL, "JV-Integral", "an integral type has the integers within its range")      \
    X(JV_ARRAY, "JV-Array", "Val(T[]) is null and the allocated arrays of types below T[]")  \
    X(JV_ITEMS, "JV-Items", "each item of an array is a value of its run-time element type") \
    X(JV_STRING, "JV-String", "a String has a text within the size bound")                   \
    X(JV_OBJECT, "JV-Object", "any other object is of a class that is not abstract")         \
    X(JV_STATICS, "JV-Statics", "each static field holds a value of its type")               \
    X(JV_CLASS_STATE, "JV-ClassState", "a class goes from fresh to in progress to ready or failed")

#endif
