#include "semantics/typing/java/library_gaps.h"

#include <string.h>

#include "semantics/support/compiler.h"

#define WRAPPERS "Boolean Byte Character Integer Long Short"

/* `names` are separated by spaces; NULL stands for all. The first row that fits counts. */
typedef struct {
    const char *classes, *names, *construct;
} Gap;

static const Gap class_gaps[] = {
    {.names = "Double Float StrictMath", .construct = "floating point"},
    {.names = "Number Void", .construct = "boxing"},
    {.names = "ClassValue Comparable Iterable", .construct = "generics"},
    {.names = "IllegalThreadStateException InheritableThreadLocal Thread ThreadDeath ThreadGroup "
              "ThreadLocal",
     .construct = "threads"},
    {.names = "AbstractMethodError Appendable AutoCloseable BootstrapMethodError "
              "ClassCircularityError ClassFormatError ClassLoader Compiler Deprecated Enum "
              "EnumConstantNotPresentException FunctionalInterface IllegalAccessError "
              "IllegalCallerException IncompatibleClassChangeError InstantiationError "
              "LayerInstantiationException Module ModuleLayer NoSuchFieldError NoSuchMethodError "
              "Override Package Process ProcessBuilder ProcessHandle Readable Record Runtime "
              "RuntimePermission SafeVarargs SecurityManager StackTraceElement StackWalker "
              "StringBuffer SuppressWarnings TypeNotPresentException UnknownError "
              "UnsatisfiedLinkError UnsupportedClassVersionError VerifyError",
     .construct = "library class"},
};

static const Gap member_gaps[] = {
    {"Object", "notify notifyAll wait", "threads"},
    {"Math",
     "E IEEEremainder PI acos asin atan atan2 cbrt ceil copySign cos cosh exp expm1 floor fma "
     "getExponent hypot log log10 log1p nextAfter nextDown nextUp pow random rint round scalb "
     "signum sin sinh sqrt tan tanh toDegrees toRadians ulp",
     "floating point"},
    {"Math", "absExact decrementExact incrementExact multiplyFull multiplyHigh", "library member"},
    {"System",
     "clearProperty console currentTimeMillis exit gc getLogger getProperties getProperty "
     "getSecurityManager getenv in inheritedChannel load loadLibrary Logger LoggerFinder "
     "mapLibraryName nanoTime "
     "runFinalization setErr setIn setOut setProperties setProperty setSecurityManager",
     "library member"},
    {WRAPPERS, "FALSE TRUE decode valueOf", "boxing"},
    {WRAPPERS " Class", NULL, "library member"},
    {"PrintStream", "append checkError close format nullOutputStream printf write writeBytes",
     "library member"},
    {"CharSequence", "chars codePoints compare", "library member"},
    {"String",
     "CASE_INSENSITIVE_ORDER codePointBefore codePointCount "
     "describeConstable format formatted getBytes indent join "
     "lines matches offsetByCodePoints regionMatches replaceAll replaceFirst resolveConstantDesc "
     "split stripIndent stripLeading stripTrailing transform "
     "translateEscapes",
     "library member"},
    {"StringBuilder",
     "appendCodePoint capacity codePointAt codePointBefore codePointCount compareTo "
     "ensureCapacity getChars offsetByCodePoints trimToSize",
     "library member"},
    {"Throwable", "addSuppressed getStackTrace getSuppressed setStackTrace", "library member"},
};

/* Of the methods that lang.jlib has by name, the other overloads that a program could select. */
static const struct {
    const char *class, *names, *parameters;
} overload_gaps[] = {
    {"String", "<init>", "byte[]"},
    {"String", "<init>", "byte[], String"},
    {"String", "<init>", "byte[], int"},
    {"String", "<init>", "byte[], int, int"},
    {"String", "<init>", "byte[], int, int, String"},
    {"String", "<init>", "byte[], int, int, int"},
    {"String", "<init>", "int[], int, int"},
    {"String", "toLowerCase toUpperCase", "Locale"},
    {"Integer", "parseInt", "CharSequence, int, int, int"},
    {"Long", "parseLong", "CharSequence, int, int, int"},
    {"Long", "toUnsignedString", "long"},
    {"Character", "digit", "int, int"},
    {"Character",
     "getNumericValue isAlphabetic isDigit isLetter isLetterOrDigit isLowerCase isUpperCase "
     "isWhitespace toLowerCase toString toUpperCase",
     "int"},
    {"Throwable", "printStackTrace", "PrintStream"},
};

static bool is_listed(const char *list, const char *name)
{
    if (!list)
        return true;
    size_t length = strlen(name);
    while (*list) {
        size_t word = strcspn(list, " ");
        if (word == length && memcmp(list, name, length) == 0)
            return true;
        list += word + (list[word] == ' ');
    }
    return false;
}

static const char *gap_among(const Gap *gaps, size_t count, const char *class, const char *name)
{
    for (size_t i = 0; i < count; i++)
        if (is_listed(gaps[i].classes, class) && is_listed(gaps[i].names, name))
            return gaps[i].construct;
    return NULL;
}

const char *missing_class(const char *name)
{
    return gap_among(class_gaps, COUNT_OF(class_gaps), "", name);
}

const char *missing_member(const char *class, const char *member)
{
    return gap_among(member_gaps, COUNT_OF(member_gaps), class, member);
}

const char *missing_overload(const char *class, const char *method, size_t index)
{
    for (size_t i = 0; i < COUNT_OF(overload_gaps); i++)
        if (strcmp(overload_gaps[i].class, class) == 0 &&
            is_listed(overload_gaps[i].names, method) && index-- == 0)
            return overload_gaps[i].parameters;
    return NULL;
}

bool is_package_root(const char *name)
{
    return is_listed("com java javax jdk org sun", name);
}

bool is_wrapper_class(const char *name)
{
    return is_listed(WRAPPERS, name);
}

const char *library_package(const char *name)
{
    return strcmp(name, "PrintStream") == 0 ? "java.io" : "java.lang";
}
