/* Plans the fields and initializer blocks of each type, in the order in which they are written. */
#include "gen/java/plan.h"

static uint32_t add_field(JavaPlan *plan, FieldPlan field)
{
    uint32_t index = plan->field_count++;
    TypePlan *owner = &plan->types[field.owner];
    plan->fields[index] = field;
    owner->own_fields |= set_of(index);
    plan->static_fields |= set_if(field.modifiers & MOD_STATIC, set_of(index));
    plan->final_fields |= set_if(field.modifiers & MOD_FINAL, set_of(index));
    plan->private_fields |= set_if(field.modifiers & MOD_PRIVATE, set_of(index));
    plan->constants |= set_if(field.kind == FIELD_CONSTANT, set_of(index));
    plan->blocks |= set_if(field.kind == FIELD_BLOCK, set_of(index));
    if (field.kind == FIELD_BLOCK)
        return index;
    Set namesakes = field.namesakes | set_of(index);
    for (Set rest = namesakes; rest;)
        plan->fields[set_take(&rest)].namesakes = namesakes;
    owner->fields = (owner->fields & ~namesakes) | set_of(index);
    return index;
}

static void add_block(JavaPlan *plan, Type owner, Modifiers modifiers)
{
    if (plan->field_count < SET_CAPACITY)
        add_field(plan, (FieldPlan){NAME_NONE, FIELD_BLOCK, modifiers, (uint8_t)owner, J_VOID, 0});
}

static void inherit_fields(JavaPlan *plan, Type type)
{
    TypePlan *t = &plan->types[type];
    for (Set parents = t->interfaces | set_of(t->superclass); parents;) {
        for (Set rest = plan->types[set_take(&parents)].fields; rest;) {
            uint32_t field = set_take(&rest);
            t->fields |= set_if(!(plan->fields[field].modifiers & MOD_PRIVATE), set_of(field));
        }
    }
}

/* The fields whose names a new one of `owner` could take: those of its supertypes and outer class.
 */
static Set fields_to_hide(const JavaPlan *plan, Type owner)
{
    Set fields = 0;
    for (uint32_t i = 0; i < plan->field_count; i++) {
        const FieldPlan *f = &plan->fields[i];
        bool is_near =
            set_has(plan->types[owner].above, f->owner) || f->owner == plan->types[owner].outer;
        if (is_near && f->kind != FIELD_BLOCK && !(f->namesakes & plan->types[owner].own_fields))
            fields |= set_of(i);
    }
    return fields;
}

static void choose_kind(Planner *p, FieldPlan *field)
{
    const JavaPlan *plan = p->plan;
    bool in_interface = set_has(plan->interfaces, field->owner);
    bool can_be_constant = !is_object_type(field->type) || field->type == J_STRING;
    if (in_interface)
        field->modifiers = MOD_PUBLIC | MOD_STATIC | MOD_FINAL;
    else
        field->modifiers = random_visibility(p, true);
    if (field->owner == J_MAIN || set_has(plan->failing, field->owner) ||
        plan_wants(p, TOPIC_STATICS, 50))
        field->modifiers |= MOD_STATIC;

    if (can_be_constant && plan_wants(p, TOPIC_CONSTANTS, 50)) {
        field->kind = FIELD_CONSTANT;
        field->modifiers |= MOD_FINAL;
    } else if (!in_interface && plan_wants(p, TOPIC_FINAL, 40)) {
        field->kind = pcg_percent(p->pcg, 50) ? FIELD_BLANK_FINAL : FIELD_INITIALIZED;
        field->modifiers |= MOD_FINAL;
    } else if (in_interface || pcg_percent(p->pcg, is_object_type(field->type) ? 85 : 65)) {
        field->kind = FIELD_INITIALIZED;
    }
    if (!(field->modifiers & MOD_FINAL) && plan_wants(p, FEATURE_ODDITIES, 10))
        field->modifiers |= pcg_percent(p->pcg, 50) ? MOD_VOLATILE : MOD_TRANSIENT;
}

/* An instance initializer can create only objects of lower classes. */
static bool starts_solid(const JavaPlan *plan, const FieldPlan *field)
{
    if (!is_object_type(field->type))
        return true;
    if (field->kind == FIELD_PLAIN)
        return false;
    return field->modifiers & MOD_STATIC || !set_has(plan->inhabited, field->type) ||
           plan->types[field->type].below & plan->concrete & set_below(field->owner);
}

static void plan_field(Planner *p, Type owner)
{
    JavaPlan *plan = p->plan;
    FieldPlan field = {.name = plan->words->of[WORD_FIELD][plan->field_count],
                       .owner = (uint8_t)owner};
    field.type = (uint8_t)random_type(plan, p->pcg, plan->inhabited);
    Set hidden = plan_wants(p, TOPIC_HIDING, 75) ? fields_to_hide(plan, owner) : 0;
    if (hidden) {
        const FieldPlan *namesake = &plan->fields[set_pick(p->pcg, hidden)];
        field.name = namesake->name;
        field.namesakes = namesake->namesakes;
        if (pcg_percent(p->pcg, 70))
            field.type = namesake->type;
    }
    choose_kind(p, &field);
    uint32_t index = add_field(plan, field);
    plan->solid_fields |= set_if(starts_solid(plan, &field), set_of(index));
}

static void maybe_add_block(Planner *p, Type owner, uint32_t percent)
{
    if (set_has(p->plan->interfaces, owner) || !plan_wants(p, TOPIC_INITIALIZERS, percent))
        return;
    bool is_static = owner == J_MAIN || pcg_percent(p->pcg, 65);
    add_block(p->plan, owner, is_static ? MOD_STATIC : 0);
}

static void plan_fields_of(Planner *p, Type owner)
{
    JavaPlan *plan = p->plan;
    inherit_fields(plan, owner);
    uint32_t count = 0;
    if (plan_has(plan, FEATURE_FIELDS)) {
        uint32_t most = plan_has(plan, FEATURE_LONG_LISTS) ? 5 : 1 + (p->scale + 1) / 2;
        count = pcg_below(p->pcg, set_has(plan->classes, owner) ? most + 1 : most);
    }
    /* The room that is left is for the blocks that must be there. */
    for (; count > 0 && plan->field_count < SET_CAPACITY / 2; count--) {
        maybe_add_block(p, owner, 15);
        plan_field(p, owner);
    }
    if (plan->failing && owner == set_least(plan->failing))
        add_block(plan, owner, MOD_STATIC);
    else
        maybe_add_block(p, owner, owner == J_MAIN ? 15 : 60);
}

void plan_java_fields(Planner *p)
{
    JavaPlan *plan = p->plan;
    for (Set rest = set_of(J_MAIN) | plan->interfaces | plan->classes; rest;)
        plan_fields_of(p, set_take(&rest));
}
