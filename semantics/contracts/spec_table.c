/* Makes a table's entries on demand, by its rules. */
#include "semantics/contracts/judge.h"

Judge *judge_new(Arena *arena, const ContractRules *rules, const CheckedProgram *program,
                 TableKind table, uint64_t *fired)
{
    Judge *j = NEW(arena, Judge);
    *j = (Judge){arena,
                 rules,
                 fired,
                 &program->classes,
                 program->contracts,
                 table,
                 .entries = NEW_ZEROED(arena, Spec **, program->classes.type_count)};
    return j;
}

const Spec *spec_of(Judge *j, Type type, Name method)
{
    const TypeInfo *info = &j->classes->types[type];
    if (!j->entries[type])
        j->entries[type] = NEW_ZEROED(j->arena, Spec *, info->method_count + 1);
    Spec **entry = &j->entries[type][method ? member_position(info->method_index, method)
                                            : info->method_count];
    if (*entry)
        return *entry;
    Spec *draft = NEW(j->arena, Spec);
    *draft = (Spec){.type = type};
    bool inherits = j->table == TABLE_INHERITED;
    if (method) {
        draft->method = find_method(j->classes, type, method);
        draft->invariant = spec_of(j, type, NAME_NONE)->invariant;
        judge_by(j, inherits ? B_INHERITED : B_DECLARED, (Matter){.draft = draft});
    } else {
        judge_by(j, inherits ? B_INHERITED_INVARIANT : B_DECLARED_INVARIANT,
                 (Matter){.draft = draft});
    }
    return *entry = draft;
}

void add_cases(Judge *j, Spec *draft, SpecCases cases)
{
    uint32_t known = draft->cases.count;
    for (uint32_t i = 0; i < cases.count; i++) {
        uint32_t k = 0;
        while (k < known && draft->cases.items[k] != cases.items[i])
            k++;
        if (k == known)
            PUSH(j->arena, draft->cases, cases.items[i]);
    }
}

void add_invariants(Judge *j, Spec *draft, Formulas invariants)
{
    uint32_t known = draft->invariant.count;
    for (uint32_t i = 0; i < invariants.count; i++) {
        uint32_t k = 0;
        while (k < known && draft->invariant.items[k] != invariants.items[i])
            k++;
        if (k == known)
            PUSH(j->arena, draft->invariant, invariants.items[i]);
    }
}

void add_own_cases(Judge *j, Spec *draft, Type type)
{
    const Method *method = find_method(j->classes, type, draft->method->name);
    if (method && method->owner == type)
        add_cases(j, draft,
                  j->contracts->types[type].cases[method - j->classes->types[type].own_methods]);
}

const char *table_name(TableKind table)
{
    return table == TABLE_INHERITED ? "inherited" : "declared";
}

bool table_named(const char *name, TableKind *table)
{
    *table = strcmp(name, table_name(TABLE_DECLARED)) == 0 ? TABLE_DECLARED : TABLE_INHERITED;
    return strcmp(name, table_name(*table)) == 0;
}
