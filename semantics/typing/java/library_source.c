#include "semantics/typing/java/library_source.h"

#include "semantics/support/embed.h"

EMBED(lang_jlib, "semantics/typing/java/lang.jlib");

const char *java_library_source(void)
{
    return lang_jlib;
}
