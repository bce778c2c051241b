#include "gen/plan.h"

/* With the built-in types, these fill a Set. */
enum { MAX_INTERFACES = 14, MAX_CLASSES = 32, MAX_EXCEPTIONS = 10 };
enum { USUAL_MOST_PARAMS = 3 };

typedef struct {
    Plan *plan;
    Pcg *pcg;
    uint32_t scale; /* 4 at the default size, growing with its square root */
} Planner;

static uint32_t scaled(const Planner *p, uint32_t least, uint32_t most, uint32_t cap)
{
    uint32_t count = (pcg_between(p->pcg, least * p->scale, most * p->scale) + 2) / 4;
    return count < 1 ? 1 : count > cap ? cap : count;
}

static void add_type(Plan *plan, Name name, Type superclass, Set interfaces)
{
    Type type = plan->type_count++;
    Set above = set_of(type) | (superclass == NO_TYPE ? 0 : plan->types[superclass].above);
    for (Set rest = interfaces; rest;)
        above |= plan->types[set_take(&rest)].above;
    plan->types[type] = (PlannedType){name, superclass, interfaces, above, .ctor = NO_SIGNATURE};
    for (Set rest = above; rest;)
        plan->types[set_take(&rest)].below |= set_of(type);
}

static void add_built_in_types(Plan *plan)
{
    enum {
        OBJECT = 1 << TYPE_OBJECT,
        THRWBL = 1 << TYPE_THRWBL,
        NULL_DEREF = 1 << TYPE_NULL_DEREF,
        CLASS_CAST = 1 << TYPE_CLASS_CAST
    };
#define BUILT_IN(type, name, superclass, above, below) \
    [type] = {                                         \
        name,                                          \
        superclass,                                    \
        0,                                             \
        1 << (type) | (above),                         \
        1 << (type) | (below),                         \
        .ctor = NO_SIGNATURE                           \
    }
    static const PlannedType built_in[FIRST_DECLARED_TYPE] = {
        BUILT_IN(TYPE_INT, NAME_INT, NO_TYPE, 0, 0),
        BUILT_IN(TYPE_BOOL, NAME_BOOL, NO_TYPE, 0, 0),
        BUILT_IN(TYPE_UNIT, NAME_UNIT, NO_TYPE, 0, 0),
        BUILT_IN(TYPE_NULL, NAME_NULL, NO_TYPE, 0, 0),
        BUILT_IN(TYPE_OBJECT, NAME_OBJECT, NO_TYPE, 0, THRWBL | NULL_DEREF | CLASS_CAST),
        BUILT_IN(TYPE_THRWBL, NAME_THRWBL, TYPE_OBJECT, OBJECT, NULL_DEREF | CLASS_CAST),
        BUILT_IN(TYPE_NULL_DEREF, NAME_NULL_DEREF, TYPE_THRWBL, OBJECT | THRWBL, 0),
        BUILT_IN(TYPE_CLASS_CAST, NAME_CLASS_CAST, TYPE_THRWBL, OBJECT | THRWBL, 0),
    };
    memcpy(plan->types, built_in, sizeof built_in);
    plan->type_count = FIRST_DECLARED_TYPE;
    plan->classes = plan->types[TYPE_OBJECT].below;
}

static Set some_of(Pcg *pcg, Set candidates, uint32_t percent_for_another)
{
    Set chosen = 0;
    while ((candidates & ~chosen) && pcg_percent(pcg, percent_for_another))
        chosen |= set_of(set_pick(pcg, candidates & ~chosen));
    return chosen;
}

static void add_interfaces(Planner *p)
{
    Plan *plan = p->plan;
    uint32_t count = scaled(p, 1, 4, MAX_INTERFACES);
    for (uint32_t i = 0; i < count; i++) {
        add_type(plan, plan->words->of[WORD_INTERFACE][i], TYPE_OBJECT,
                 some_of(p->pcg, plan->interfaces, 60));
        plan->interfaces |= set_of(plan->type_count - 1);
    }
}

static void add_class(Planner *p, Name name, Type superclass, uint32_t interface_percent)
{
    add_type(p->plan, name, superclass, some_of(p->pcg, p->plan->interfaces, interface_percent));
    p->plan->classes |= set_of(p->plan->type_count - 1);
}

static void add_ordinary_classes(Planner *p)
{
    Plan *plan = p->plan;
    uint32_t count = scaled(p, 2, 5, MAX_CLASSES);
    for (uint32_t i = 0; i < count; i++) {
        /* Extending the newest class is what makes hierarchies deep. */
        Type superclass = i > 0 && pcg_percent(p->pcg, 60)
                              ? plan->type_count - 1
                              : set_pick(p->pcg, plan->ordinary | set_of(TYPE_OBJECT));
        add_class(p, plan->words->of[WORD_CLASS][i], superclass, 40);
        plan->ordinary |= set_of(plan->type_count - 1);
    }
}

static void add_exceptions(Planner *p)
{
    Plan *plan = p->plan;
    uint32_t count = scaled(p, 0, 3, MAX_EXCEPTIONS);
    for (uint32_t i = 0; i < count; i++) {
        Set bases = plan->types[TYPE_THRWBL].below;
        if (pcg_percent(p->pcg, 70))
            bases &= ~(set_of(TYPE_NULL_DEREF) | set_of(TYPE_CLASS_CAST));
        Type superclass = set_pick(p->pcg, bases);
        add_class(p, plan->words->of[WORD_EXCEPTION][i], superclass, 8);
    }
}

Type pick_reference_type(const Plan *plan, Pcg *pcg)
{
    uint32_t draw = pcg_below(pcg, 100);
    if (draw < 12)
        return set_pick(pcg, plan->classes | plan->interfaces);
    if (draw < 18)
        return TYPE_OBJECT;
    Type class = set_pick(pcg, plan->ordinary);
    return set_pick(pcg, plan->types[class].above & ~set_of(TYPE_OBJECT));
}

Type pick_type(const Plan *plan, Pcg *pcg)
{
    uint32_t draw = pcg_below(pcg, 100);
    if (draw < 4 && has_feature(plan, FEATURE_ODDITIES))
        return TYPE_UNIT;
    return draw < 46 ? TYPE_INT : draw < 58 ? TYPE_BOOL : pick_reference_type(plan, pcg);
}

static Promise pick_promise(Planner *p)
{
    Type type = pick_type(p->plan, p->pcg);
    bool has_objects = p->plan->types[type].below & p->plan->classes;
    return (Promise){type, has_objects && pcg_percent(p->pcg, 65)};
}

static void add_signature(Planner *p, Type ctor_of)
{
    Plan *plan = p->plan;
    MethodPlan *s = &plan->signatures[plan->signature_count];
    *s = (MethodPlan){.name = NAME_CTOR,
                      .result = {TYPE_UNIT, false},
                      .ctor_of = ctor_of == NO_TYPE ? 0 : set_of(ctor_of)};
    if (s->ctor_of) {
        plan->types[ctor_of].ctor = plan->signature_count;
    } else {
        s->name = plan->words->of[WORD_METHOD][plan->signature_count];
        if (pcg_percent(p->pcg, 85))
            s->result = pick_promise(p);
        s->counted = has_feature(plan, FEATURE_RECURSION) && pcg_percent(p->pcg, 30);
        s->for_interfaces = plan->interfaces && pcg_percent(p->pcg, 45);
    }
    plan->signature_count++;
    if (s->counted)
        s->params[s->param_count++] = (Promise){TYPE_INT, false};
    bool many = has_feature(plan, FEATURE_LONG_LISTS);
    while (s->param_count < (many ? MAX_PLANNED_PARAMS : USUAL_MOST_PARAMS) &&
           pcg_percent(p->pcg, many ? 80 : 45)) {
        /* Two parameters of one type show a rule that mixes them up. */
        bool twin = s->param_count > 0 && pcg_percent(p->pcg, 30);
        Promise param = twin ? s->params[s->param_count - 1] : pick_promise(p);
        s->params[s->param_count++] = param;
    }
}

static void add_signatures(Planner *p)
{
    Plan *plan = p->plan;
    Set without_ctor =
        has_feature(plan, FEATURE_CTORS) ? plan->classes & ~set_below(FIRST_DECLARED_TYPE) : 0;
    for (uint32_t methods = scaled(p, 2, 5, SET_CAPACITY / 2 - 1); methods > 0; methods--) {
        if (without_ctor && pcg_percent(p->pcg, 40)) {
            Type class = set_pick(p->pcg, without_ctor);
            without_ctor &= ~set_of(class);
            add_signature(p, class);
        }
        add_signature(p, NO_TYPE);
    }
}

static void declare_method(Plan *plan, Type owner, uint32_t signature)
{
    plan->types[owner].own_methods |= set_of(signature);
    plan->signatures[signature].holders |= plan->types[owner].below;
    for (Set rest = plan->types[owner].below; rest;)
        plan->types[set_take(&rest)].methods |= set_of(signature);
}

/* Unrelated classes may use one name for different things, so no rule may go by name alone. */
static void maybe_reuse_method_name(Planner *p, uint32_t signature)
{
    Plan *plan = p->plan;
    MethodPlan *s = &plan->signatures[signature];
    const MethodPlan *earlier = &plan->signatures[pcg_below(p->pcg, signature)];
    for (uint32_t i = 0; i < signature; i++)
        if (plan->signatures[i].name == earlier->name && (plan->signatures[i].holders & s->holders))
            return;
    if (!earlier->ctor_of)
        s->name = earlier->name;
}

static void place_method(Planner *p, uint32_t signature)
{
    Plan *plan = p->plan;
    MethodPlan *s = &plan->signatures[signature];
    Set introducers = s->for_interfaces ? plan->interfaces : plan->ordinary;
    declare_method(plan, set_pick(p->pcg, introducers), signature);
    /* A second source: a diamond's other side, or a superclass that meets an interface for its
     * heir. */
    if (pcg_percent(p->pcg, 35))
        declare_method(plan, set_pick(p->pcg, plan->ordinary | introducers), signature);

    uint32_t override_percent = has_feature(plan, FEATURE_OVERRIDES) ? 45 : 0;
    Set implemented = 0;
    for (Set rest = s->holders & plan->classes; rest;) {
        Type class = set_take(&rest);
        bool inherits = set_has(implemented, class);
        if (!inherits || pcg_percent(p->pcg, override_percent)) {
            plan->types[class].own_methods |= set_of(signature);
            s->overridden |= inherits;
        }
        implemented |= plan->types[class].below;
    }
    maybe_reuse_method_name(p, signature);
}

static bool field_name_is_free(const Plan *plan, Name name, Set holders)
{
    for (uint32_t i = 0; i < plan->field_count; i++)
        if (plan->fields[i].name == name && (plan->fields[i].holders & holders))
            return false;
    return true;
}

static void declare_field(Plan *plan, Type owner, uint32_t field)
{
    plan->types[owner].own_fields |= set_of(field);
    plan->fields[field].holders |= plan->types[owner].below;
    for (Set rest = plan->types[owner].below; rest;)
        plan->types[set_take(&rest)].fields |= set_of(field);
}

static void add_field(Planner *p, Type owner, Type type)
{
    Plan *plan = p->plan;
    const Name *words = plan->words->of[WORD_FIELD];
    PlannedField field = {words[plan->field_count], type, owner, VISIBLE_PUBLIC, 0};
    Set owners = set_of(owner);
    if (set_has(plan->interfaces, owner)) {
        field.visibility = VISIBLE_GHOST;
        /* Declared by two unrelated interfaces, it is one field in a class that has both. */
        Set unrelated = plan->interfaces & ~(plan->types[owner].above | plan->types[owner].below);
        if (unrelated && pcg_percent(p->pcg, 40))
            owners |= set_of(set_pick(p->pcg, unrelated));
    } else {
        if (has_feature(plan, FEATURE_VISIBILITY))
            field.visibility = (Visibility)pcg_below(p->pcg, VISIBLE_GHOST + 1);
        Name used = words[pcg_below(p->pcg, plan->field_count)];
        if (field_name_is_free(plan, used, plan->types[owner].below))
            field.name = used;
    }
    plan->fields[plan->field_count] = field;
    plan->field_types[plan->field_count] = (uint8_t)type;
    while (owners)
        declare_field(plan, set_take(&owners), plan->field_count);
    plan->field_count++;
}

static void add_fields(Planner *p)
{
    Plan *plan = p->plan;
    add_field(p, set_least(plan->ordinary), TYPE_INT);
    Set declared = set_below(plan->type_count) & ~set_below(FIRST_DECLARED_TYPE);
    uint32_t most = has_feature(plan, FEATURE_LONG_LISTS) ? 24 : 5;
    for (uint32_t count = scaled(p, 1, most, SET_CAPACITY - 1); count > 0; count--) {
        Type owner = set_pick(p->pcg, pcg_percent(p->pcg, 55) ? plan->ordinary : declared);
        add_field(p, owner, pick_type(plan, p->pcg));
    }
}

static void add_tap(Planner *p)
{
    Plan *plan = p->plan;
    plan->tap_class = plan->fields[0].owner;
    plan->signatures[plan->signature_count++] =
        (MethodPlan){.name = plan->words->of[WORD_METHOD][0],
                     .result = {TYPE_INT, false},
                     .params = {{TYPE_INT, false}},
                     .param_count = 1};
    declare_method(plan, plan->tap_class, 0);
}

static void hide_fields(Plan *plan)
{
    Set private = 0, protected = 0;
    for (uint32_t f = 0; f < plan->field_count; f++) {
        private |= (Set)(plan->fields[f].visibility == VISIBLE_PRIVATE) << f;
        protected |= (Set)(plan->fields[f].visibility == VISIBLE_PROTECTED) << f;
    }
    for (PlannedType *type = plan->types; type < plan->types + plan->type_count; type++)
        type->hidden_fields = (private & ~type->own_fields) | (protected & ~type->fields);
}

static Members with_members_of(Members members, const PlannedType *type, bool counts)
{
    return (Members){members.methods | set_either(counts, type->methods, 0),
                     members.fields | set_either(counts, type->fields, 0)};
}

static void rank_classes(Plan *plan)
{
    Set creatable = 0;
    Members members = {0};
    for (Type type = TYPE_OBJECT; type < plan->type_count; type++) {
        bool is_plain = set_has(plan->classes, type) & (plan->types[type].ctor == NO_SIGNATURE);
        creatable |= (Set)is_plain << type;
        members = with_members_of(members, &plan->types[type], is_plain);
    }
    for (uint32_t rank = 0;; rank++) {
        plan->creatable_below[rank] = creatable;
        plan->members_below[rank] = members;
        if (rank == plan->signature_count)
            return;
        Set class = plan->signatures[rank].ctor_of;
        creatable |= class;
        members = with_members_of(members, &plan->types[set_least(set_or_else(class, 1))], class);
    }
}

void plan_class_table(Plan *plan, Pcg *pcg, uint32_t size)
{
    Planner p = {plan, pcg, 1};
    while (p.scale * p.scale * 20 < size)
        p.scale++;
    plan->type_count = plan->field_count = plan->signature_count = 0;
    plan->interfaces = plan->ordinary = plan->solid_results = 0;
    memset(plan->field_types, 0, sizeof plan->field_types);
    memset(plan->result_types, 0, sizeof plan->result_types);

    add_built_in_types(plan);
    if (has_feature(plan, FEATURE_INTERFACES))
        add_interfaces(&p);
    add_ordinary_classes(&p);
    if (has_feature(plan, FEATURE_THROW))
        add_exceptions(&p);
    if (has_feature(plan, FEATURE_FIELDS))
        add_fields(&p);
    plan->tap_class = NO_TYPE;
    if (has_feature(plan, FEATURE_FIELDS) && has_feature(plan, FEATURE_TAPS))
        add_tap(&p);
    uint32_t first = plan->signature_count;
    add_signatures(&p);
    for (uint32_t signature = first; signature < plan->signature_count; signature++)
        if (!plan->signatures[signature].ctor_of)
            place_method(&p, signature);
    for (uint32_t s = 0; s < plan->signature_count; s++) {
        plan->result_types[s] = (uint8_t)plan->signatures[s].result.type;
        plan->solid_results |= (Set)plan->signatures[s].result.solid << s;
    }
    hide_fields(plan);
    rank_classes(plan);
}
