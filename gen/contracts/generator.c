/* Turns a family into declarations. */
#include "gen/contracts/generator.h"

#include "gen/contracts/phrases.h"
#include "gen/vocabulary.h"

const RuleInfo intent_info[NO_INTENT] = {INTENTS(AS_RULE_INFO)};

/* So many programs go on with one of level full, for the sake of all the other constructs. */
enum { WITH_PLAIN_CODE_PERCENT = 8, NODES_PER_CALL = 50 };

Intent intent_named(const char *name)
{
    Intent intent = 0;
    while (intent < NO_INTENT && strcmp(name, intent_info[intent].name) != 0)
        intent++;
    return intent;
}

Intent intent_of(const Program *program)
{
    return program->main.param_count
               ? intent_named(name_text(program->names, program->main.params[0].name.name))
               : NO_INTENT;
}

static MethodDecl write_operation(Author *a, const Member *member, uint32_t operation)
{
    const Operation *op = &a->family.operations[operation];
    Binder *params = NEW_ARRAY(a->arena, Binder, 2);
    params[0] = (Binder){word(a, "x"), ident(NAME_INT)};
    params[1] = (Binder){word(a, "peer"), member_name(a, 0)};
    MethodDecl method = {operation_name(a, operation), ident(NAME_INT), params,
                         .param_count = op->has_peer ? 2 : 1};
    write_contract(a, op, &member->performances[operation].written, &method);
    method.body = member->is_interface ? NULL : write_body(a, member, operation);
    return method;
}

static MethodDecl write_getter(Author *a, const Member *member, Target quantity)
{
    MethodDecl method = {getter_name(a, quantity), .result = ident(NAME_INT)};
    if (member->parent == NO_MEMBER_TYPE || a->family.intent != INTENT_INHERIT)
        write_getter_contract(a, quantity, &method);
    if (!member->is_interface)
        method.body = stmt_assign(a->arena, ident(NAME_RES), stored_quantity(a, member, quantity));
    return method;
}

static MethodDecl write_ctor(Author *a)
{
    Binder *param = NEW(a->arena, Binder);
    *param = (Binder){word(a, "x"), ident(NAME_INT)};
    return (MethodDecl){
        ident(NAME_CTOR), ident(NAME_UNIT), param, 1,
        .body = stmt_update(a->arena, named(a, "self"), field_name(a, FREE), named(a, "x"))};
}

static void write_members(Author *a, const Member *member, TypeDecl *type)
{
    bool is_root = member->parent == NO_MEMBER_TYPE;
    bool is_topmost_class =
        !member->is_interface && (is_root || a->family.members[member->parent].is_interface);
    FieldDecl *fields = NEW_ARRAY(a->arena, FieldDecl, QUANTITY_COUNT + 1);
    MethodDecl *methods = NEW_ARRAY(a->arena, MethodDecl, QUANTITY_COUNT + 1 + MAX_OPERATIONS);
    for (Target quantity = 0; quantity < RESULT; quantity++) {
        if (is_topmost_class)
            fields[type->field_count++] = (FieldDecl){
                VISIBLE_PROTECTED, .binder = {field_name(a, quantity), ident(NAME_INT)}};
        if (is_topmost_class || is_root)
            methods[type->method_count++] = write_getter(a, member, quantity);
    }
    if (member->has_extra)
        fields[type->field_count++] =
            (FieldDecl){VISIBLE_PRIVATE, .binder = {word(a, "uses"), ident(NAME_INT)}};
    if (has_ctor(member))
        methods[type->method_count++] = write_ctor(a);
    for (uint32_t i = 0; i < a->family.operation_count; i++)
        if (member->performances[i].is_declared)
            methods[type->method_count++] = write_operation(a, member, i);
    type->fields = fields;
    type->methods = methods;
}

static TypeDecl write_type(Author *a, uint32_t index)
{
    const Member *member = &a->family.members[index];
    Ident *interfaces = NEW_ARRAY(a->arena, Ident, 2);
    TypeDecl type = {member->is_interface, member_name(a, index), ident(NAME_OBJECT),
                     .interfaces = interfaces};
    if (member->parent != NO_MEMBER_TYPE && a->family.members[member->parent].is_interface)
        interfaces[type.interface_count++] = member_name(a, member->parent);
    else if (member->parent != NO_MEMBER_TYPE)
        type.superclass = member_name(a, member->parent);
    if (member->side_interface != NO_MEMBER_TYPE)
        interfaces[type.interface_count++] = member_name(a, member->side_interface);
    write_specs(a, member, &type);
    write_members(a, member, &type);
    return type;
}

static const void *joined(Arena *arena, const void *a, uint32_t a_count, const void *b,
                          uint32_t b_count, size_t item_bytes)
{
    char *all = arena_copy(arena, a, a_count * item_bytes, (a_count + b_count) * item_bytes);
    memcpy(all + a_count * item_bytes, b, b_count * item_bytes);
    return all;
}

static void go_on_with(Arena *arena, Program *program, const Program *plain)
{
    MethodDecl *main = &program->main;
    program->types = joined(arena, program->types, program->type_count, plain->types,
                            plain->type_count, sizeof(TypeDecl));
    program->type_count += plain->type_count;
    main->params = joined(arena, main->params, main->param_count, plain->main.params,
                          plain->main.param_count, sizeof(Binder));
    main->param_count += plain->main.param_count;
    main->body = stmt_sequence(arena, (const Node *[]){main->body, plain->main.body}, 2);
}

const Program *generate_contract_program(Arena *arena, Vocabulary *vocabulary,
                                         const GenSettings *settings, Pcg *pcg)
{
    Author *a = NEW(arena, Author);
    a->arena = arena;
    a->pcg = pcg;
    a->names = vocabulary->names;
    plan_family(&a->family, pcg, settings->size);
    uint32_t count = a->family.member_count;
    TypeDecl *types = NEW_ARRAY(arena, TypeDecl, count + 1);
    types[0] = (TypeDecl){.name = word(a, "Refusal"), .superclass = ident(NAME_THRWBL)};
    for (uint32_t i = 0; i < count; i++)
        types[1 + i] = write_type(a, i);
    Program *program = NEW(arena, Program);
    *program = (Program){
        a->names, types, count + 1,
        .main = write_client(a, pcg_between(pcg, 2, 3 + settings->size / NODES_PER_CALL))};
    GenSettings plain = *settings;
    plain.level = LEVEL_FULL;
    if (pcg_percent(pcg, WITH_PLAIN_CODE_PERCENT))
        go_on_with(arena, program, generate_program(arena, vocabulary, &plain, pcg));
    return program;
}
