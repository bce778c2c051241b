#include "gen/contracts/family.h"

/* How the last class fails its supertypes, or its own contract. */
typedef enum { BY_RESULT, BY_FRAME, BY_FLOOR, BY_THROWING, BY_ABSENCE, FAULT_COUNT } Fault;

static int between(Pcg *pcg, int least, int most)
{
    return least + (int)pcg_below(pcg, (uint32_t)(most - least + 1));
}

static Base pick_base(Pcg *pcg, const Operation *op, uint32_t region, Target target)
{
    if (target != RESULT && !op->writes[target])
        return BASE_SAME;
    if (target == FLOORED)
        return op->guard == GUARD_COVERED && region == 0 ? BASE_MINUS_X
                                                         : (Base)pcg_below(pcg, BASE_ZERO + 1);
    return op->has_peer && pcg_percent(pcg, 50) ? BASE_PEERS : (Base)pcg_below(pcg, BASE_SUM + 1);
}

static void plan_operation(Operation *op, Pcg *pcg)
{
    op->guard = (Guard)pcg_below(pcg, GUARD_COUNT);
    op->threshold = between(pcg, -3, 7);
    op->has_peer = pcg_percent(pcg, 25);
    op->writes[FLOORED] = pcg_percent(pcg, 55);
    op->writes[FREE] = pcg_percent(pcg, 55);
    for (uint32_t region = 0; region < REGIONS; region++)
        for (Target target = 0; target < TARGET_COUNT; target++)
            op->bases[region][target] = pick_base(pcg, op, region, target);
}

static bool is_fixed(const Operation *op, Target target)
{
    return target != RESULT && !op->writes[target];
}

/* An offset from 0 to MOST_OFFSET within the range. */
static int offset_in(Pcg *pcg, Range range, bool fixed)
{
    return fixed ? 0
                 : between(pcg, range.least < 0 ? 0 : range.least,
                           range.most > MOST_OFFSET ? MOST_OFFSET : range.most);
}

static Range narrowed(Pcg *pcg, Range range, bool fixed, uint32_t percent)
{
    int kept = offset_in(pcg, range, fixed);
    if (pcg_percent(pcg, percent))
        range.least = between(pcg, range.least < 0 ? 0 : range.least, kept);
    if (pcg_percent(pcg, percent))
        range.most = between(pcg, kept, range.most > MOST_OFFSET ? MOST_OFFSET : range.most);
    return range;
}

static Commitment loosest(void)
{
    Commitment promise = {.is_specified = false};
    for (Target target = 0; target < TARGET_COUNT; target++)
        promise.ranges[target] = (Range){OPEN_BELOW, OPEN_ABOVE};
    return promise;
}

static Terms refined(Pcg *pcg, const Operation *op, Terms terms)
{
    for (uint32_t region = 0; region < REGIONS; region++) {
        Commitment *promise = &terms.regions[region];
        if (!promise->is_specified && (region == 0 || pcg_percent(pcg, 45))) {
            promise->is_specified = true;
            promise->rejects = region == 1 && pcg_percent(pcg, 50);
        }
        for (Target target = 0; promise->is_specified && target < TARGET_COUNT; target++)
            promise->ranges[target] = narrowed(pcg, promise->ranges[target], is_fixed(op, target),
                                               target == RESULT ? 55 : 35);
    }
    bool had_frame = terms.has_frame;
    terms.has_frame = had_frame || pcg_percent(pcg, 40);
    for (Target target = 0; target < RESULT; target++)
        terms.assignable[target] =
            op->writes[target] ||
            ((!had_frame || terms.assignable[target]) && pcg_percent(pcg, 30));
    return terms;
}

/* It asks no less and promises no more. Region 0 is dropped only if `freely`. */
static Terms weakened(Pcg *pcg, Terms terms, bool freely)
{
    for (uint32_t region = 0; region < REGIONS; region++) {
        if ((region == 1 || freely) && pcg_percent(pcg, 45))
            terms.regions[region] = loosest();
        for (Target target = 0; target < TARGET_COUNT; target++)
            if (pcg_percent(pcg, 40))
                terms.regions[region].ranges[target] = loosest().ranges[target];
    }
    terms.has_frame = terms.has_frame && pcg_percent(pcg, 50);
    return terms;
}

static void plan_conduct(Pcg *pcg, const Operation *op, Performance *p)
{
    for (uint32_t region = 0; region < REGIONS; region++) {
        const Commitment *promise = &p->in_force.regions[region];
        p->conduct[region] =
            (Conduct){.rejects = promise->is_specified ? promise->rejects : pcg_percent(pcg, 50)};
        for (Target target = 0; target < TARGET_COUNT; target++)
            p->conduct[region].offsets[target] =
                offset_in(pcg, promise->ranges[target], is_fixed(op, target));
    }
}

static void plan_root(Family *f, Pcg *pcg)
{
    Member *root = &f->members[0];
    *root = (Member){.is_interface = pcg_percent(pcg, 60),
                     .parent = NO_MEMBER_TYPE,
                     .side_interface = NO_MEMBER_TYPE};
    root->writes_floor = pcg_percent(pcg, 75);
    root->floor = between(pcg, -6, -2);
    for (uint32_t i = 0; i < f->operation_count; i++) {
        plan_operation(&f->operations[i], pcg);
        root->performances[i].is_declared = true;
        root->performances[i].in_force =
            refined(pcg, &f->operations[i], (Terms){.regions = {loosest(), loosest()}});
    }
    f->member_count = 1;
}

/* Gives the root the promise that the fault will break, and where that is the floor, no other. */
static void expose_root(Family *f, Fault fault)
{
    Member *root = &f->members[0];
    Terms *terms = &root->performances[0].in_force;
    Range *result = &terms->regions[0].ranges[RESULT];
    if (fault == BY_RESULT && result->most == OPEN_ABOVE)
        result->most = MOST_OFFSET;
    terms->has_frame = terms->has_frame || fault == BY_FRAME;
    if (fault == BY_FLOOR) {
        root->writes_floor = true;
        f->operations[0].writes[FLOORED] = terms->assignable[FLOORED] = true;
        f->operations[0].bases[0][FLOORED] = BASE_ZERO;
        terms->regions[0].ranges[FLOORED] = loosest().ranges[FLOORED];
    }
}

static void plan_subclass(Family *f, Pcg *pcg, uint32_t parent, bool is_last)
{
    const Member *above = &f->members[parent];
    Member *m = &f->members[f->member_count++];
    *m = *above;
    m->is_interface = false;
    m->parent = parent;
    m->side_interface = NO_MEMBER_TYPE;
    m->has_extra = is_last;
    m->writes_floor = pcg_percent(pcg, 35);
    if (m->writes_floor)
        m->floor = between(pcg, above->floor, 0);
    if (above->is_interface) {
        m->shifts[FLOORED] = between(pcg, 0, 3);
        m->shifts[FREE] = between(pcg, -2, 5);
        m->is_mirrored = pcg_percent(pcg, 30);
    }
    for (uint32_t i = 0; i < f->operation_count; i++) {
        Performance *p = &m->performances[i];
        p->is_declared = above->is_interface || (is_last && i == 0) || pcg_percent(pcg, 60);
        if (!p->is_declared)
            continue;
        p->in_force = refined(pcg, &f->operations[i], p->in_force);
        p->writes_extra =
            is_last && !above->performances[i].in_force.has_frame && pcg_percent(pcg, 50);
        p->in_force.extra_is_assignable = p->writes_extra;
        p->written = f->intent == INTENT_INHERIT ? weakened(pcg, p->in_force, true) : p->in_force;
        plan_conduct(pcg, &f->operations[i], p);
    }
}

/* A second interface, with a weaker version of what one class does. */
static void plan_side_interface(Family *f, Pcg *pcg, uint32_t class)
{
    f->members[class].side_interface = f->member_count;
    Member *side = &f->members[f->member_count++];
    *side = (Member){.is_interface = true, .side_interface = NO_MEMBER_TYPE};
    for (uint32_t i = 0; i < f->operation_count; i++) {
        const Performance *model = &f->members[class].performances[i];
        Performance *p = &side->performances[i];
        p->is_declared = pcg_percent(pcg, 70);
        p->in_force = p->is_declared ? weakened(pcg, model->in_force, false)
                                     : f->members[0].performances[i].in_force;
        p->in_force.has_frame = p->in_force.has_frame && !model->writes_extra;
        p->written = p->in_force;
    }
}

static void misbehave(Member *m, const Member *root, Fault fault)
{
    Performance *p = &m->performances[0];
    Conduct *conduct = &p->conduct[0];
    if (fault == BY_RESULT)
        conduct->offsets[RESULT] = MOST_OFFSET + 1;
    if (fault == BY_FLOOR)
        conduct->offsets[FLOORED] = root->floor - 1;
    p->writes_extra = p->writes_extra || fault == BY_FRAME;
    conduct->rejects = fault == BY_THROWING || fault == BY_ABSENCE;
}

static void own_up(Member *m, Fault fault)
{
    Performance *p = &m->performances[0];
    Commitment *promise = &p->written.regions[0];
    if (fault == BY_RESULT)
        promise->ranges[RESULT] = (Range){MOST_OFFSET + 1, MOST_OFFSET + 1};
    if (fault == BY_FLOOR) {
        promise->ranges[FLOORED] = loosest().ranges[FLOORED];
        m->floor = p->conduct[0].offsets[FLOORED];
        m->writes_floor = true;
    }
    p->written.extra_is_assignable = p->writes_extra;
    promise->may_throw = fault == BY_THROWING;
    promise->is_specified = fault != BY_ABSENCE;
}

static Intent pick_intent(Pcg *pcg)
{
    uint32_t draw = pcg_below(pcg, 100);
    return draw < 40   ? INTENT_REFINE
           : draw < 72 ? INTENT_INHERIT
           : draw < 93 ? INTENT_SURPRISE
                       : INTENT_FAIL;
}

void plan_family(Family *f, Pcg *pcg, uint32_t size)
{
    f->intent = pick_intent(pcg);
    uint32_t operations = pcg_between(pcg, 1, 1 + size / 200);
    f->operation_count = operations < MAX_OPERATIONS ? operations : MAX_OPERATIONS;
    Fault fault = f->intent >= INTENT_SURPRISE ? (Fault)pcg_below(pcg, FAULT_COUNT) : FAULT_COUNT;
    plan_root(f, pcg);
    expose_root(f, fault);
    for (uint32_t i = 0; i < f->operation_count; i++) {
        Performance *p = &f->members[0].performances[i];
        p->written = p->in_force;
        plan_conduct(pcg, &f->operations[i], p);
    }
    uint32_t classes = pcg_between(pcg, 1, size < 100 ? 1 : size < 400 ? 3 : MAX_MEMBERS - 2);
    for (uint32_t i = 1; i <= classes; i++)
        plan_subclass(f, pcg, pcg_percent(pcg, 60) ? i - 1 : pcg_below(pcg, i), i == classes);
    f->last_class = classes;
    if (has_model_fields(f) && pcg_percent(pcg, 50))
        plan_side_interface(f, pcg, pcg_between(pcg, 1, classes));
    if (fault == FAULT_COUNT)
        return;
    Member *last = &f->members[classes];
    misbehave(last, &f->members[0], fault);
    if (f->intent == INTENT_SURPRISE)
        own_up(last, fault);
    else
        last->performances[0].conduct[0].diverges = fault == BY_ABSENCE;
}
