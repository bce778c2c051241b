/* Walks the contracts, sets up each one's context, and leaves every judgement to the rules. */
#include "semantics/syntax/tree.h"
#include "semantics/typing/contract_rules.h"

typedef enum { ONE_STATE, TWO_STATES } Tense;

static const TypeDecl *declaration_of(const Checker *c, Type type)
{
    return c->classes->types[type].decl;
}

void declare_model_fields(Checker *c, const Program *program)
{
    if (!c->saw_contracts)
        return;
    CheckedContracts *contracts = c->contracts = NEW(c->arena, CheckedContracts);
    uint32_t names = names_count(program->names);
    *contracts = (CheckedContracts){NEW_ZEROED(c->arena, TypeContracts, c->classes->type_count),
                                    NEW_ZEROED(c->arena, const ModelField *, names),
                                    NEW_ZEROED(c->arena, const Representation *, names), 0, 0};
    for (Type type = FIRST_DECLARED_TYPE; type < c->classes->type_count; type++) {
        for (uint32_t i = 0; i < declaration_of(c, type)->spec_count; i++) {
            const SpecDecl *spec = &declaration_of(c, type)->specs[i];
            if (spec->kind != SPEC_MODEL)
                continue;
            Name name = spec->field.name.name;
            ModelField *model = NEW(c->arena, ModelField);
            *model = (ModelField){
                {name, resolve_type(c, spec->field.type), type, .spelling = spelled(c, name)},
                spec->field.name.at,
                contracts->models[name]};
            contracts->models[name] = model;
            contracts->model_count++;
        }
    }
}

/* Γ = [self: T], with the parameters of any method, and with res and exc in a postcondition. */
static Formula *check_term(Checker *c, const Method *method, Tense tense, const Node *term)
{
    c->slots.count = 0;
    c->in_postcondition = tense == TWO_STATES;
    add_variable(c, (Variable){NAME_SELF, c->self});
    add_variable(c, (Variable){NAME_RES, method ? method->result : TYPE_UNIT});
    for (uint32_t i = 0; method && i < method->param_count; i++)
        add_variable(c, method_param(method, i));
    add_variable(c, (Variable){NAME_EXC, TYPE_THRWBL});
    if (tense == ONE_STATE)
        c->slot_by_name[NAME_RES] = c->slot_by_name[NAME_EXC] = 0;
    check_child(c, &term);
    for (uint32_t slot = 0; slot < c->slots.count; slot++)
        c->slot_by_name[c->slots.items[slot].name] = 0;
    Formula *formula = NEW(c->arena, Formula);
    *formula = (Formula){term, c->self, c->slots.count};
    return formula;
}

static void add_predicate(Checker *c, Formulas *list, const Method *method, Tense tense,
                          const Node *term)
{
    const Formula *formula = check_term(c, method, tense, term);
    check_premise(c, T_PREDICATE, (Node *)formula->node);
    PUSH(c->arena, *list, formula);
}

static void check_clause(Checker *c, SpecCase *one, const Clause *clause)
{
    c->size++;
    if (clause->kind == SPEC_ASSIGNABLE && !one->has_frame) {
        one->has_frame = true;
        one->frame_at = clause->at;
    }
    for (uint32_t i = 0; i < clause->terms.count; i++) {
        const Node *term = clause->terms.items[i];
        if (clause->kind == SPEC_REQUIRES) {
            add_predicate(c, &one->preconditions, one->method, ONE_STATE, term);
        } else if (clause->kind == SPEC_ENSURES) {
            add_predicate(c, &one->postconditions, one->method, TWO_STATES, term);
        } else {
            const Formula *field = check_term(c, one->method, ONE_STATE, term);
            PUSH(c->arena, one->frame, field);
        }
    }
}

static SpecCases check_cases(Checker *c, const Method *method)
{
    SpecCases cases = {0};
    SpecCase *one = NULL;
    for (uint32_t i = 0; i < method->decl->clause_count; i++) {
        const Clause *clause = &method->decl->clauses[i];
        if (clause->opens_case || !one) {
            one = NEW(c->arena, SpecCase);
            *one = (SpecCase){method, .at = clause->at};
            PUSH(c->arena, cases, one);
        }
        check_clause(c, one, clause);
    }
    return cases;
}

static void check_representation(Checker *c, const SpecDecl *spec)
{
    const Formula *term = check_term(c, NULL, ONE_STATE, spec->term);
    check_premise(c, T_REPRESENTS,
                  &(Node){EXPR_FIELD, .field = {.name = spec->field.name, .value = term->node}});
    const Representation **latest = &c->contracts->representations[spec->field.name.name];
    Representation *added = NEW(c->arena, Representation);
    *added = (Representation){*term, *latest};
    *latest = added;
}

static void check_own_contracts(Checker *c, Type type)
{
    const TypeDecl *decl = declaration_of(c, type);
    TypeContracts *own = &c->contracts->types[type];
    c->self = type;
    c->size += decl->spec_count;
    for (uint32_t i = 0; i < decl->spec_count; i++) {
        if (decl->specs[i].kind == SPEC_INVARIANT)
            add_predicate(c, &own->invariants, NULL, ONE_STATE, decl->specs[i].term);
        else if (decl->specs[i].kind == SPEC_REPRESENTS)
            check_representation(c, &decl->specs[i]);
    }
    c->contracts->invariant_count += own->invariants.count;
    own->cases = NEW_ARRAY(c->arena, SpecCases, decl->method_count);
    for (uint32_t m = 0; m < decl->method_count; m++)
        own->cases[m] = check_cases(c, &c->classes->types[type].own_methods[m]);
}

/* Applies the rule to each model field, in each type that has it. */
static void check_model_fields(Checker *c, TypingRuleId rule, bool classes_only)
{
    const ClassTable *classes = c->classes;
    for (Type owner = FIRST_DECLARED_TYPE; owner < classes->type_count; owner++) {
        for (uint32_t i = 0; i < declaration_of(c, owner)->spec_count; i++) {
            const SpecDecl *spec = &declaration_of(c, owner)->specs[i];
            for (c->self = FIRST_DECLARED_TYPE;
                 spec->kind == SPEC_MODEL && c->self < classes->type_count; c->self++)
                if (is_subtype(classes, c->self, owner) &&
                    (!classes_only || is_class(classes, c->self)))
                    check_premise(c, rule,
                                  &(Node){EXPR_FIELD, declaration_of(c, c->self)->name.at,
                                          .field.name = spec->field.name});
        }
    }
}

void check_contracts(Checker *c)
{
    if (!c->contracts)
        return;
    c->in_contract = true;
    check_model_fields(c, T_MODEL, false);
    for (Type type = FIRST_DECLARED_TYPE; type < c->classes->type_count; type++)
        check_own_contracts(c, type);
    check_model_fields(c, T_REPRESENTED, true);
}
