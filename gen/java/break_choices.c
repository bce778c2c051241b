/* The random choices that breaks share. */
#include "gen/java/breaks.h"

enum { TRIES = 8, PERCENT_THAT_RAN = 85 };

static bool site_fits(const JavaBreaker *b, uint32_t site, NodeTest *fits, bool must_have_run)
{
    const Node *node = node_at_site(&b->outline, site);
    return (!must_have_run || b->ran[node_number(node)]) && fits(node);
}

static uint32_t pick_between(JavaBreaker *b, uint32_t first, uint32_t end, NodeTest *fits,
                             bool must_have_run)
{
    uint32_t count = 0;
    for (uint32_t site = first; site < end; site++)
        count += site_fits(b, site, fits, must_have_run);
    if (!count)
        return NO_SITE;
    for (uint32_t skipped = pcg_below(b->pcg, count);; first++)
        if (site_fits(b, first, fits, must_have_run) && skipped-- == 0)
            return first;
}

static bool is_in_array_length(const Outline *o, uint32_t site)
{
    for (; parent_of_site(o, site); site = o->sites.items[site].parent)
        if (parent_of_site(o, site)->kind == JAVA_NEW_ARRAY)
            return true;
    return false;
}

/* The values that breaks put in are large, and arrays of such lengths would take most of the time.
 * The borderline programs try lengths instead. */
uint32_t pick_site(JavaBreaker *b, NodeTest *fits)
{
    uint32_t end = b->outline.sites.count;
    uint32_t site = pick_between(b, 0, end, fits, pcg_percent(b->pcg, PERCENT_THAT_RAN));
    if (site == NO_SITE)
        site = pick_between(b, 0, end, fits, false);
    return site != NO_SITE && is_in_array_length(&b->outline, site) ? NO_SITE : site;
}

uint32_t pick_site_near(JavaBreaker *b, uint32_t site, NodeTest *fits)
{
    const OutlineMember *member = member_of_site(&b->outline, site);
    return pick_between(b, member->first_site, member->end_site, fits, false);
}

const OutlineMember *pick_member(JavaBreaker *b)
{
    uint32_t count = b->outline.members.count;
    return count > 1 ? &b->outline.members.items[1 + pcg_below(b->pcg, count - 1)] : NULL;
}

Name pick_member_name(JavaBreaker *b, bool of_method)
{
    for (int i = 0; i < TRIES; i++) {
        const OutlineMember *member = pick_member(b);
        Name name = member ? name_of_member(member) : NAME_NONE;
        if (name && name != NAME_INIT && (member->method != NULL) == of_method)
            return name;
    }
    return NAME_NONE;
}

Name pick_variable(JavaBreaker *b, uint32_t site)
{
    const MethodDecl *method = member_of_site(&b->outline, site)->method;
    uint32_t sort = pcg_below(b->pcg, 4);
    Name field = sort == 0 ? pick_member_name(b, false) : NAME_NONE;
    if (field)
        return field;
    uint32_t binder = pick_site_near(b, site, binds_a_variable);
    if (method && method->param_count && (sort == 1 || binder == NO_SITE))
        return method->params[pcg_below(b->pcg, method->param_count)].name.name;
    return binder == NO_SITE ? pick_member_name(b, false)
                             : node_at_site(&b->outline, binder)->scope.binder.name.name;
}

Name pick_declared_type(JavaBreaker *b)
{
    const Program *program = b->outline.program;
    return program->types[pcg_below(b->pcg, program->type_count)].name.name;
}

static const char *const throwables[] = {
    "Throwable", "Exception",           "RuntimeException",
    "Error",     "ArithmeticException", "InterruptedException",
};

static bool sounds_throwable(const JavaBreaker *b, Name type)
{
    const Program *program = b->outline.program;
    for (uint32_t t = declared_type_named(program, type), steps = 0;
         t != NOT_DECLARED && steps < TRIES; t = declared_type_named(program, type), steps++)
        type = program->types[t].superclass.name;
    const char *text = name_text(b->names, type);
    return strstr(text, "Exception") || strstr(text, "Error") || strstr(text, "Throwable");
}

Name pick_throwable(JavaBreaker *b)
{
    Name declared = pick_declared_type(b);
    return sounds_throwable(b, declared) ? declared : name_spelled(b->names, PICK(b, throwables));
}

static Name parent_of(JavaBreaker *b, const TypeDecl *type)
{
    uint32_t which = pcg_below(b->pcg, type->interface_count + 1);
    if (which < type->interface_count)
        return type->interfaces[which].name;
    return type->superclass.name ? type->superclass.name : NAME_OBJECT;
}

static Name relative_of(JavaBreaker *b, uint32_t declared)
{
    const Program *program = b->outline.program;
    bool downward = pcg_percent(b->pcg, 50);
    for (int i = 0; i < TRIES && downward; i++) {
        const TypeDecl *other = &program->types[pcg_below(b->pcg, program->type_count)];
        if (declared_type_named(program, parent_of(b, other)) == declared)
            return other->name.name;
    }
    return parent_of(b, &program->types[declared]);
}

static Name any_reference_type(JavaBreaker *b)
{
    static const char *const others[] = {"Object", "String", "Cloneable", "int[]", "Object[]"};
    return pcg_percent(b->pcg, 60) ? pick_declared_type(b)
                                   : name_spelled(b->names, PICK(b, others));
}

static Name array_type_near(JavaBreaker *b, Name type, uint32_t dimensions)
{
    uint32_t way = pcg_below(b->pcg, 6);
    if (way < 2)
        return with_dimensions(b->arena, b->names, way ? type : NAME_OBJECT, dimensions - 1);
    Name element = pick_type_near(b, with_dimensions(b->arena, b->names, type, 0));
    return with_dimensions(b->arena, b->names, element, dimensions);
}

/* It seldom crosses between primitives and references, where javac would box. */
Name pick_type_near(JavaBreaker *b, Name type)
{
    static const Name primitives[] = {NAME_BYTE, NAME_BYTE, NAME_SHORT,  NAME_SHORT,
                                      NAME_CHAR, NAME_CHAR, NAME_INT,    NAME_INT,
                                      NAME_LONG, NAME_LONG, NAME_BOOLEAN};
    uint32_t luck = pcg_below(b->pcg, 100);
    if (type == NAME_VOID || type == NAME_NONE)
        return luck < 50 ? PICK(b, primitives) : any_reference_type(b);
    uint32_t dimensions = dimensions_of(b->names, type);
    if (luck < 4 && type != NAME_NULL)
        return with_dimensions(b->arena, b->names, type, dimensions + 1);
    if (names_a_primitive(type) != (luck < 8))
        return PICK(b, primitives);
    if (dimensions)
        return array_type_near(b, type, dimensions);
    uint32_t declared = declared_type_named(b->outline.program, type);
    if (declared != NOT_DECLARED && luck >= 35)
        return relative_of(b, declared);
    return sounds_throwable(b, type) && luck >= 15 ? pick_throwable(b) : any_reference_type(b);
}

static const Node *new_object_of(JavaBreaker *b, Name type)
{
    uint32_t declared = declared_type_named(b->outline.program, type);
    const TypeDecl *decl = declared == NOT_DECLARED ? NULL : &b->outline.program->types[declared];
    const MethodDecl *constructor = NULL;
    for (uint32_t m = 0; decl && m < decl->method_count && !constructor; m++)
        if (decl->methods[m].name.name == NAME_INIT)
            constructor = &decl->methods[m];
    if (decl && (decl->is_interface || decl->modifiers & MOD_ABSTRACT) && pcg_percent(b->pcg, 80))
        return expr_test(b->arena, JAVA_CAST, ident(type), node_leaf(b->arena, EXPR_NULL));
    uint32_t count = constructor ? constructor->param_count : 0;
    const Node **args = NEW_ARRAY(b->arena, const Node *, count);
    for (uint32_t i = 0; i < count; i++)
        args[i] = zero_of(b->arena, constructor->params[i].type.name);
    return java_creation(b->arena, JAVA_NEW, ident(type), (NodeList){args, count});
}

const Node *pick_value(JavaBreaker *b, Name type)
{
    Arena *arena = b->arena;
    if (type == NAME_BYTE || type == NAME_SHORT)
        return expr_test(arena, JAVA_CAST, ident(type),
                         java_literal(arena, NAME_INT, type == NAME_BYTE ? -1 : -200));
    if (type == NAME_CHAR || type == NAME_INT)
        return java_literal(arena, type, type == NAME_CHAR ? 40000 : 70000);
    if (type == NAME_LONG || type == NAME_BOOLEAN)
        return java_literal(arena, type, type == NAME_LONG ? 5000000000 : 1);
    if (type == NAME_STRING)
        return java_string(arena, "s");
    if (type == NAME_NULL || type == NAME_NONE || type == NAME_VOID)
        return node_leaf(arena, EXPR_NULL);
    if (!dimensions_of(b->names, type))
        return new_object_of(b, type);
    const Node *one = java_literal(arena, NAME_INT, 1);
    return java_creation(arena, JAVA_NEW_ARRAY, ident(type), node_list(arena, &one, 1));
}
