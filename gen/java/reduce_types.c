/* Fewer and simpler classes and interfaces. */
#include "gen/java/reductions.h"

/* In a larger program, a type is merged only into its parents and the class of main. */
enum { FEW_TYPES = 6 };
enum { LEAST_CHUNK = 16 };

static const char *simple_name_of(const Reducer *r, uint32_t type)
{
    return last_segment(r->names, r->outline.program->types[type].name.name);
}

/* With the types nested in it. */
static Program *draft_without(const Reducer *r, uint32_t type)
{
    Program *draft = outline_draft(&r->outline);
    uint32_t end = end_of_nested(draft, type);
    memmove(draft_type(draft, type), draft->types + end,
            (draft->type_count - end) * sizeof(TypeDecl));
    draft->type_count -= end - type;
    return draft;
}

/* Of those from `first` up to `end`, all that are not main's class or around it. */
static bool offer_without_types(Reducer *r, uint32_t first, uint32_t end)
{
    const Outline *o = &r->outline;
    uint32_t with_main = o->has_main ? o->members.items[0].type : NOT_DECLARED;
    Program *draft = outline_draft(o);
    draft->type_count = 0;
    for (uint32_t t = 0; t < o->program->type_count;) {
        uint32_t after = t >= first && t < end ? end_of_nested(o->program, t) : t;
        if (after > t && (with_main < t || with_main >= after))
            t = after;
        else
            *draft_type(draft, draft->type_count++) = o->program->types[t++];
    }
    return offer_draft(r, draft);
}

static bool offer_without_members(Reducer *r, uint32_t first, uint32_t end)
{
    const Outline *o = &r->outline;
    Program *draft = outline_draft(o);
    for (uint32_t t = 0; t < draft->type_count; t++)
        draft_type(draft, t)->field_count = draft_type(draft, t)->method_count = 0;
    /* The draft's arrays have room for all. */
    for (uint32_t m = 0; m < o->members.count; m++) {
        const OutlineMember *member = &o->members.items[m];
        TypeDecl *type = draft_type(draft, member->type);
        if (m >= first && m < end && (m || !o->has_main))
            continue;
        if (member->method)
            *draft_method(type, type->method_count++) = *member->method;
        else
            *draft_field(type, type->field_count++) = *member->field;
    }
    return offer_draft(r, draft);
}

static bool offer_in_chunks(Reducer *r, uint32_t count,
                            bool (*offer)(Reducer *, uint32_t first, uint32_t end))
{
    for (uint32_t chunk = count; chunk >= LEAST_CHUNK; chunk /= 2)
        for (uint32_t end = count; end >= chunk; end -= chunk)
            if (offer(r, end - chunk, end))
                return true;
    return false;
}

/* One by one, a large program's would cost quadratic time. */
bool cut_declarations(Reducer *r, UNUSED uint32_t place)
{
    return offer_in_chunks(r, r->outline.program->type_count, offer_without_types) ||
           offer_in_chunks(r, r->outline.members.count, offer_without_members);
}

bool remove_java_type(Reducer *r, uint32_t type)
{
    static const char *const stand_ins[] = {"Object", "Error"};
    const char *name = simple_name_of(r, type);
    if (offer_draft(r, without_mentions(r, draft_without(r, type), name)))
        return true;
    Name superclass = r->outline.program->types[type].superclass.name;
    if (superclass &&
        offer_draft(r, with_type_renamed(r, draft_without(r, type), name, superclass)))
        return true;
    Name stand_in = name_spelled(r->names, stand_ins[superclass != NAME_NONE]);
    return offer_draft(r, with_type_renamed(r, draft_without(r, type), name, stand_in));
}

static bool has_like(const TypeDecl *type, const OutlineMember *member)
{
    Name name = name_of_member(member);
    for (uint32_t f = 0; member->field && f < type->field_count; f++)
        if (name && type->fields[f].binder.name.name == name)
            return true;
    for (uint32_t m = 0; member->method && m < type->method_count; m++)
        if (type->methods[m].name.name == name &&
            type->methods[m].param_count == member->method->param_count)
            return true;
    return false;
}

/* A type cannot be its own parent, nor have one twice. */
static void drop_needless_parents(Arena *arena, Program *draft)
{
    for (uint32_t t = 0; t < draft->type_count; t++) {
        TypeDecl *type = draft_type(draft, t);
        if (type->superclass.name == type->name.name)
            type->superclass.name = NAME_NONE;
        for (uint32_t i = type->interface_count; i-- > 0;) {
            Name parent = type->interfaces[i].name;
            if (parent == type->name.name || (i && parent == type->interfaces[0].name))
                REMOVE_AT(arena, type->interfaces, type->interface_count, i);
        }
    }
}

/* Where both have a member, that of `into` stays. */
static bool offer_merged(Reducer *r, uint32_t type, uint32_t into)
{
    const Outline *o = &r->outline;
    const TypeDecl *gone = &o->program->types[type];
    Program *draft = draft_without(r, type);
    uint32_t place = into - (into > type);
    TypeDecl *kept = draft_type(draft, place);
    for (uint32_t m = 0; m < o->members.count; m++) {
        const OutlineMember *member = &o->members.items[m];
        if (member->type != type || has_like(&o->program->types[into], member))
            continue;
        add_to_draft(r->arena, draft, place, member);
        if (member->field && gone->is_interface)
            draft_field(kept, kept->field_count - 1)->modifiers |= MOD_STATIC | MOD_FINAL;
    }
    if (!kept->superclass.name || declared_type_named(o->program, kept->superclass.name) == type)
        kept->superclass = gone->superclass;
    for (uint32_t i = 0; i < gone->interface_count; i++)
        APPEND(r->arena, kept->interfaces, kept->interface_count, &gone->interfaces[i]);
    kept->modifiers &= gone->modifiers | ~(Modifiers)(MOD_ABSTRACT | MOD_FINAL);
    draft = with_type_renamed(r, draft, simple_name_of(r, type), kept->name.name);
    drop_needless_parents(r->arena, draft);
    return offer_draft(r, draft);
}

bool merge_java_type(Reducer *r, uint32_t type)
{
    const Outline *o = &r->outline;
    const Program *program = o->program;
    if (end_of_nested(program, type) > type + 1)
        return false;
    uint32_t parent = declared_type_named(program, program->types[type].superclass.name);
    for (uint32_t into = 0; into < program->type_count; into++) {
        bool is_likely = into == parent || (o->has_main && into == o->members.items[0].type);
        if (into != type && (is_likely || program->type_count <= FEW_TYPES) &&
            offer_merged(r, type, into))
            return true;
    }
    return false;
}

/* To the end of the program, with the types nested in it. */
static bool offer_unnested(Reducer *r, uint32_t type)
{
    const Program *program = r->outline.program;
    Program *draft = draft_without(r, type);
    uint32_t first = draft->type_count;
    for (uint32_t t = type; draft->type_count < program->type_count; t++)
        *draft_type(draft, draft->type_count++) = program->types[t];
    draft_type(draft, first)->modifiers &= MOD_ABSTRACT | MOD_FINAL;
    const char *name = simple_name_of(r, type);
    return offer_draft(r, with_type_renamed(r, draft, name, name_spelled(r->names, name)));
}

static bool offer_with_header(Reducer *r, uint32_t type, TypeDecl header)
{
    Program *draft = outline_draft(&r->outline);
    *draft_type(draft, type) = header;
    return offer_draft(r, draft);
}

bool simplify_java_type(Reducer *r, uint32_t type)
{
    const TypeDecl *old = &r->outline.program->types[type];
    if (is_nested(r->outline.program, type) && offer_unnested(r, type))
        return true;
    for (uint32_t which = 0; old->superclass.name && which < 2; which++) {
        TypeDecl header = *old;
        header.superclass.name = which ? name_spelled(r->names, "Error") : NAME_NONE;
        if (offer_with_header(r, type, header))
            return true;
    }
    for (uint32_t i = 0; i < old->interface_count; i++) {
        TypeDecl header = *old;
        REMOVE_AT(r->arena, header.interfaces, header.interface_count, i);
        if (offer_with_header(r, type, header))
            return true;
    }
    for (Modifiers rest = old->modifiers; rest; rest &= rest - 1) {
        TypeDecl header = *old;
        header.modifiers &= ~(rest & (0 - rest));
        if (offer_with_header(r, type, header))
            return true;
    }
    return false;
}
