/* Typing rules for contracts. One about a declaration gets a node made up to stand for it: an
 * EXPR_FIELD with the field's name and no object. */
#include "semantics/typing/contract_rules.h"

#include "semantics/typing/typing_rules.h"

/* [T-Old]  Γ − res − exc ⊢ P: T, in a postcondition  ⟹  Γ ⊢ old(P): T */
Type type_old(Checker *c, Node *e)
{
    if (!c->in_postcondition)
        reject(c, e->at, "old stands only in ensures; everywhere else there is just one state");
    uint32_t res = c->slot_by_name[NAME_RES];
    uint32_t exc = c->slot_by_name[NAME_EXC];
    c->slot_by_name[NAME_RES] = c->slot_by_name[NAME_EXC] = 0;
    Type type = check_child(c, &e->operand);
    c->slot_by_name[NAME_RES] = res;
    c->slot_by_name[NAME_EXC] = exc;
    return type;
}

/* [T-Implies]  Γ ⊢ P1: bool,  Γ ⊢ P2: bool  ⟹  Γ ⊢ P1 ==> P2: bool */
Type type_implies(Checker *c, Node *e)
{
    return reference_typing_rules.rule[T_OR](c, e);
}

/* [T-SpecField]  Γ ⊢ P: U,  f: T is a field or model field of U  ⟹  Γ ⊢ P.f: T */
Type type_specified_field(Checker *c, Node *e)
{
    Type holder = check_child(c, &e->field.object);
    Name name = e->field.name.name;
    const ModelField *model = find_model(c->classes, c->contracts, holder, name);
    e->field.member = model ? &model->field : find_field(c->classes, holder, name);
    if (!e->field.member)
        reject(c, e->field.name.at, "type %s has no field or model field %s",
               type_spelled(c, holder), spelled(c, name));
    return e->field.member->type;
}

/* [T-Predicate]  Γ ⊢ P: bool, for each requires, ensures and invariant */
Type type_predicate(Checker *c, Node *e)
{
    require_below(c, e, TYPE_BOOL, "a predicate", NAME_NONE);
    return TYPE_UNIT;
}

/* [T-Model]  self's type has the model field f  ⟹  it has no field f, and if it has two model
 *            fields f, they are of unrelated interfaces and have one type */
Type type_model(Checker *c, Node *declaration)
{
    const ClassTable *classes = c->classes;
    Name name = declaration->field.name.name;
    const ModelField *model = find_model(classes, c->contracts, c->self, name);
    const Field *rival = find_field(classes, c->self, name);
    Place at = !rival || is_subtype(classes, model->field.owner, rival->owner)
                   ? model->at
                   : rival->decl->binder.name.at;
    for (const ModelField *other = model->namesake; other && !rival; other = other->namesake) {
        Type a = model->field.owner;
        Type b = other->field.owner;
        bool merge = is_interface(classes, a) && is_interface(classes, b) &&
                     !is_subtype(classes, a, b) && !is_subtype(classes, b, a) &&
                     model->field.type == other->field.type;
        if (is_subtype(classes, c->self, b) && !merge)
            rival = &other->field;
    }
    if (rival)
        reject(c, at, "%s has %s twice: as a model field of %s, and as a %s of %s",
               type_spelled(c, c->self), spelled(c, name), type_spelled(c, model->field.owner),
               is_model(rival) ? "model field" : "field", type_spelled(c, rival->owner));
    return TYPE_UNIT;
}

/* [T-Represents]  f: T is a model field of U,  [self: U] ⊢ P: V,  V ≤ T, and U represents f once
 *                 ⟹  U ⊢ represents f := P */
Type type_represents(Checker *c, Node *declaration)
{
    Ident name = declaration->field.name;
    const ModelField *model = find_model(c->classes, c->contracts, c->self, name.name);
    if (!model)
        reject(c, name.at, "type %s has no model field %s", type_spelled(c, c->self),
               spelled(c, name.name));
    const Representation *earlier = c->contracts->representations[name.name];
    if (earlier && earlier->term.owner == c->self)
        reject(c, name.at, "%s represents %s twice", type_spelled(c, c->self),
               spelled(c, name.name));
    require_below(c, declaration->field.value, model->field.type, "model field ", name.name);
    return TYPE_UNIT;
}

/* [T-Represented]  class C has the model field f  ⟹  of the types above C that represent f, one is
 *                  below all the others */
Type type_represented(Checker *c, Node *declaration)
{
    Name name = declaration->field.name.name;
    const Representation *nearest = nearest_representation(c->classes, c->contracts, c->self, name);
    if (!nearest)
        reject(c, declaration->at, "class %s needs 'represents %s := ...' for its model field",
               type_spelled(c, c->self), spelled(c, name));
    for (const Representation *r = c->contracts->representations[name]; r; r = r->namesake)
        if (is_subtype(c->classes, c->self, r->term.owner) &&
            !is_subtype(c->classes, nearest->term.owner, r->term.owner))
            reject(c, declaration->at,
                   "class %s inherits 'represents %s' from both %s and %s; give it its own",
                   type_spelled(c, c->self), spelled(c, name), type_spelled(c, r->term.owner),
                   type_spelled(c, nearest->term.owner));
    return TYPE_UNIT;
}
