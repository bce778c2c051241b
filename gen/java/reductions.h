/* The kinds of smaller candidate for a Java program. Each offers those at one place, and returns
 * true as soon as an offer does. No draft outlives an offer. */
#ifndef GEN_JAVA_REDUCTIONS_H
#define GEN_JAVA_REDUCTIONS_H

#include "gen/java/outline.h"
#include "gen/java/written_types.h"
#include "gen/smaller.h"

typedef struct {
    Shrinker *shrinker;
    Outline outline; /* of the best so far */
    Arena *arena;    /* for drafts */
    Names *names;
    uint64_t complexity;
} Reducer;

typedef bool JavaReduction(Reducer *r, uint32_t place);

/* At no place in particular. */
JavaReduction cut_declarations;

/* At a site. */
JavaReduction cut_list, hoist_part, drop_parts, replace_by_value, simplify_node, inline_local,
    inline_java_call;

/* At a member. */
JavaReduction empty_member, remove_member, make_main_of, make_static, simplify_member;

/* At a type. */
JavaReduction remove_java_type, merge_java_type, simplify_java_type;

/* The draft may be NULL. */
bool offer_draft(Reducer *r, const Program *draft);

static inline bool offer_node(Reducer *r, uint32_t site, const Node *replacement)
{
    return offer_draft(r, draft_with_node(&r->outline, site, replacement));
}

static inline bool offer_statements(Reducer *r, uint32_t site, NodeList replacements)
{
    return offer_draft(r, draft_with_statements(&r->outline, site, replacements));
}

enum { SIMPLER_TYPE_COUNT = 6 };

/* Guess number `which` at a type to take the place of `type`, or NAME_NONE. */
Name simpler_type(const Reducer *r, Name type, uint32_t which);

/* reduce_uses.c: edits of all that a name stands for. Names are not resolved, so these also hit
 * namesakes. A statement that is left with no effect goes. */
typedef struct {
    Rewriter rewriter;
    Name name;
    bool of_method;
    const Node *value; /* for each use; an assignment leaves its right side */
} UseReplacer;

UseReplacer use_replacer(Arena *arena, Name name, bool of_method, const Node *value);

/* Every mention of the type with that simple name, as a type or before a dot. */
Program *with_type_renamed(const Reducer *r, const Program *draft, const char *simple_name,
                           Name to);

/* The statements, locals and members that mention it go. */
Program *without_mentions(const Reducer *r, const Program *draft, const char *simple_name);

bool has_effect(const Node *expression);

#endif
