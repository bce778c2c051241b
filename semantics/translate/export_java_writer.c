/* No name of a program holds a $, so every identifier that the export makes up or changes does:
 *   class$         a name that is taken        x$3       the variable of a let, by its slot
 *   gr$u00f6n      a character beyond ASCII    $ctor_C, $get_f, $set_f
 * Cjml.java undoes the two on the left to print an outcome. */
#include "semantics/translate/export_java_writer.h"

#include <utf8proc.h>

/* Deeper code is indented no further, or the text would grow with the square of its depth. */
enum { INDENT_WIDTH = 4, MAX_INDENT = 40 };

static const char taken_names[] =
    /* Keywords, literals and contextual keywords. */
    " _ abstract assert boolean break byte case catch char class const continue default do double"
    " else enum extends false final finally float for goto if implements import instanceof int"
    " interface long native new null package permits private protected public record return sealed"
    " short static strictfp super switch synchronized this throw throws transient true try var"
    " void volatile while yield"
    /* Methods of Object and Throwable. */
    " clone equals finalize getClass hashCode notify notifyAll toString wait addSuppressed"
    " fillInStackTrace getCause getLocalizedMessage getMessage getStackTrace getSuppressed"
    " initCause printStackTrace setStackTrace"
    /* The classes that translated code mentions. All others may be shadowed. */
    " Cjml Program RuntimeException NullPointerException ClassCastException ";

void java_line(JavaWriter *w, const char *code)
{
    java_add(w, "\n");
    text_repeat(&w->text, ' ',
                (size_t)INDENT_WIDTH * (w->indent < MAX_INDENT ? w->indent : MAX_INDENT));
    java_add(w, code);
}

void java_open(JavaWriter *w)
{
    java_add(w, " {");
    w->indent++;
}

void java_close(JavaWriter *w)
{
    w->indent--;
    java_line(w, "}");
}

/* Java reads source in the locale's encoding, and knows an older Unicode than our lexer does. */
static const char *identifier_for(Arena *arena, const char *spelling)
{
    Text text = {.arena = arena};
    for (const char *at = spelling; *at;) {
        int32_t point;
        utf8proc_ssize_t length = utf8proc_iterate((const uint8_t *)at, -1, &point);
        if (point < 0x80)
            text_add_bytes(&text, at, 1);
        else
            text_printf(&text, point <= 0xFFFF ? "$u%04x" : "$U%06x", (unsigned)point);
        at += length > 0 ? length : 1;
    }
    if (strstr(taken_names, arena_printf(arena, " %s ", spelling)))
        text_add(&text, "$");
    return text_string(&text);
}

void java_name(JavaWriter *w, Name name)
{
    if (!w->identifiers[name])
        w->identifiers[name] = identifier_for(w->text.arena, name_text(w->classes->names, name));
    java_add(w, w->identifiers[name]);
}

void java_type(JavaWriter *w, Type type)
{
    static const char *const built_in[FIRST_DECLARED_TYPE] = {
        [TYPE_INT] = "long",
        [TYPE_BOOL] = "boolean",
        [TYPE_UNIT] = "Cjml.Unit",
        [TYPE_NULL] = "Object",
        [TYPE_OBJECT] = "Object",
        [TYPE_THRWBL] = "RuntimeException",
        [TYPE_NULL_DEREF] = "NullPointerException",
        [TYPE_CLASS_CAST] = "ClassCastException",
    };
    if (type < FIRST_DECLARED_TYPE)
        java_add(w, built_in[type]);
    else
        java_name(w, w->classes->types[type].name);
}

void java_typed_name(JavaWriter *w, Type type, Name name)
{
    java_type(w, type);
    java_add(w, " ");
    java_name(w, name);
}

const char *java_default(Type type)
{
    static const char *const primitive[] = {
        [TYPE_INT] = "0", [TYPE_BOOL] = "false", [TYPE_UNIT] = "Cjml.IT"};
    return type < COUNT_OF(primitive) ? primitive[type] : "null";
}
