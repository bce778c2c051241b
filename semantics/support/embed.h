/* Builds a file of the project into the binary, as a NUL-terminated `const char name[]`. The
 * Makefile must list the file among the prerequisites of the object. */
#ifndef SEMANTICS_SUPPORT_EMBED_H
#define SEMANTICS_SUPPORT_EMBED_H

#define EMBED(name, path)                                                          \
    __asm__(".pushsection .rodata\n.global " #name "\n" #name ":\n.incbin \"" path \
            "\"\n.byte 0\n.popsection\n");                                         \
    extern const char name[] /* NOLINT(bugprone-macro-parentheses) */

#endif
