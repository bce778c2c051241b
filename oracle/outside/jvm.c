#include "oracle/outside/jvm.h"

#include <stdio.h>
#include <unistd.h>

#include "semantics/support/embed.h"
#include "semantics/support/text.h"

/* The one with main comes first. */
#define HOST_FILES(X) \
    X(Host)           \
    X(Request)        \
    X(Replies)        \
    X(Exports)        \
    X(JavaPrograms)   \
    X(UnchangedRun) X(Support) X(Unit) X(Loader) X(Unpackager) X(Compiler) X(Javac) X(Ecj) X(Json)

#define AS_EMBEDDED(class) EMBED(jvm_host_##class, "oracle/jvm/" #class ".java");
#define AS_EMBEDDED_NAME(class) jvm_host_##class,
HOST_FILES(AS_EMBEDDED)

/* Tuned for compiling many small programs. The JVM's own warnings would go to standard output,
 * among the replies. The user's flags follow, and so win. */
#define USUAL_FLAGS                                                                  \
    "-XX:TieredStopAtLevel=1 -Xms400m -Xmn300m -Xmx1g -XX:+UseTransparentHugePages " \
    "-XX:-OmitStackTraceInFastThrow -Xlog:disable -Xlog:all=warning:stderr"

const char *jvm_host_source(Arena *arena)
{
    const char *const files[] = {HOST_FILES(AS_EMBEDDED_NAME)};
    Text imports = {.arena = arena}, classes = {.arena = arena};
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        for (const char *line = files[i], *end; (end = strchr(line, '\n')); line = end + 1)
            text_add_bytes(strncmp(line, "import ", strlen("import ")) == 0 ? &imports : &classes,
                           line, (size_t)(end + 1 - line));
    }
    text_add(&imports, text_string(&classes));
    return text_string(&imports);
}

static const char *ecj_jar(void)
{
    const char *chosen = getenv("ECJ_JAR");
    return chosen && *chosen ? chosen : "/usr/share/java/eclipse-jdt-core.jar";
}

const char *jvm_command(Arena *arena, const OutsideSettings *settings)
{
    Text flags = {.arena = arena};
    bool chooses_collector = false;
    for (uint32_t i = 0; i < settings->jvm_flags.count; i++) {
        const char *flag = settings->jvm_flags.items[i];
        text_printf(&flags, " %s", shell_word(arena, flag));
        chooses_collector =
            chooses_collector || (strncmp(flag, "-XX:+Use", 8) == 0 && strstr(flag, "GC"));
    }
    if (!chooses_collector)
        text_add(&flags, " -XX:+UseSerialGC");
    if (settings->uses_ecj)
        text_printf(&flags, " -cp %s", shell_word(arena, ecj_jar()));
    return arena_printf(arena, "exec java " USUAL_FLAGS "%s --source 17 /dev/fd/3 %s",
                        text_string(&flags), settings->uses_ecj ? "ecj" : "javac");
}

static bool is_on_path(const char *program)
{
    for (const char *folder = getenv("PATH"); folder && *folder; folder += *folder == ':') {
        size_t length = strcspn(folder, ":");
        char path[4096];
        snprintf(path, sizeof path, "%.*s/%s", (int)length, folder, program);
        if (access(path, X_OK) == 0)
            return true;
        folder += length;
    }
    return false;
}

const char *jvm_missing_part(const OutsideSettings *settings)
{
    if (!is_on_path("java") || !is_on_path("javac"))
        return "asking a JVM needs a JDK, of version 17 or later, on the PATH. On Debian: apt-get "
               "install "
               "default-jdk-headless";
    if (settings->uses_ecj && access(ecj_jar(), R_OK) != 0)
        return "--jvm-compiler ecj needs Eclipse's compiler. On Debian: apt-get install ecj. "
               "Elsewhere, set ECJ_JAR to its jar";
    return NULL;
}
