#include "oracle/contracts/search.h"

const SearchScope search_scopes[SCOPE_COUNT] = {
    {0, 1, false, false, 1},
    {-1, 1, true, false, 2},
    {-2, 2, true, true, 3},
    {-2, 2, true, true, 4},
};

Search *search_new(Judge *judge, const CheckedProgram *program, Bounds bounds, SearchBudget budget,
                   uint64_t seed)
{
    Search *s = NEW(judge->arena, Search);
    *s = (Search){{choose_value},
                  program,
                  judge,
                  bounds,
                  budget,
                  pcg_for_index(seed, 0),
                  .constants = constants_of(judge->arena, program->syntax)};
    s->initial.arena = s->final.arena = judge->arena;
    return s;
}

void search_free(Search *s)
{
    arena_free(&s->scratch);
}

static void watch(Search *s, Formulas formulas, Tense tense)
{
    uint32_t known = s->watches.count;
    for (uint32_t i = 0; i < formulas.count; i++) {
        uint32_t k = 0;
        while (k < known && (s->watches.items[k].formula != formulas.items[i] ||
                             s->watches.items[k].tense != tense))
            k++;
        if (k == known)
            PUSH(s->judge->arena, s->watches, (Watch){formulas.items[i], tense});
    }
}

static void watch_spec(Search *s, const Spec *spec)
{
    for (uint32_t i = 0; i < spec->cases.count; i++) {
        watch(s, spec->cases.items[i]->preconditions, INITIAL);
        watch(s, spec->cases.items[i]->postconditions, FINAL);
    }
    watch(s, spec->invariant, INITIAL);
    watch(s, spec->invariant, FINAL);
}

void search_for(Search *s, Type class, const Spec *spec, const Spec *above)
{
    s->class = class;
    s->method = spec->method;
    s->spec = spec;
    s->above = above;
    s->watches.count = 0;
    watch_spec(s, spec);
    if (above)
        watch_spec(s, above);
}

/* So that long contracts and deep model fields get fewer states. */
enum { EVALUATIONS_PER_STATE = 64, WATCHES_PER_STATE = 24 };

static uint64_t evaluations(const Judge *j)
{
    return j->fired[B_PREDICATE] + j->fired[B_MODEL];
}

static bool try_state(Search *s, Goal *goal)
{
    arena_reset(&s->scratch);
    s->denoter = denoter_new(&s->scratch, &reference_denote_rules, s->program, DISPATCH_DYNAMIC,
                             NEW_ZEROED(&s->scratch, uint64_t, DENOTE_RULE_COUNT));
    s->world = blank_world(&s->denoter->state, s->method, s->class, &s->chooser);
    s->judge->world = &s->world;
    s->judge->inconclusive = s->gave_up = false;
    s->initial.position = 0;
    restart_final_states(s);
    s->borrowed = NULL;
    s->bystander = NO_REF;
    s->breach = (Breach){.method = NULL};
    s->first_of_run = 1;
    s->grows = !s->scope && pcg_percent(&s->pcg, 25);
    if (s->steering)
        s->steering->latest.count = 0;
    uint64_t before = evaluations(s->judge);
    bool found = goal(s) && !s->judge->inconclusive;
    s->work += 1 + (evaluations(s->judge) - before) / EVALUATIONS_PER_STATE;
    s->counts.overflowed_states += s->judge->inconclusive;
    if (s->steering)
        note_lead(s->steering, &s->initial);
    s->counts.states_given_up += s->gave_up && !found;
    return found;
}

typedef enum { FOUND, EXHAUSTED, OUT_OF_BUDGET } Round;

static Round search_scope(Search *s, Goal *goal)
{
    tape_clear(&s->initial);
    do {
        if (s->work >= s->budget.exhaustive)
            return OUT_OF_BUDGET;
        s->counts.exhaustive_states++;
        if (try_state(s, goal))
            return FOUND;
    } while (tape_advance(&s->initial));
    return EXHAUSTED;
}

static bool has_only_more_objects(const SearchScope *scope, const SearchScope *before)
{
    return scope->most == before->most && scope->least == before->least &&
           scope->with_constants == before->with_constants;
}

typedef struct {
    Search *search;
    Goal *goal;
    bool found;
} Chase;

static bool try_steered_state(void *context)
{
    Chase *chase = context;
    Search *s = chase->search;
    s->counts.random_states++;
    chase->found = try_state(s, chase->goal);
    return chase->found || s->work >= s->budget.random;
}

static bool steer(Search *s, Goal *goal)
{
    Chase chase = {s, goal, false};
    s->work = 0;
    return s->steering && follow_leads(s->steering, &s->initial, try_steered_state, &chase) &&
           chase.found;
}

static void count_question(Search *s, uint32_t scopes)
{
    SearchCounts *counts = &s->counts;
    const ClassTable *classes = s->judge->classes;
    if (scopes < (counts->narrowest ? counts->narrowest_scopes : SCOPE_COUNT)) {
        counts->narrowest = arena_printf(
            s->judge->arena, "%s%s%s", type_text(classes, s->class), s->method ? "." : "",
            s->method ? name_text(classes->names, s->method->name) : "");
        counts->narrowest_scopes = scopes;
    }
    counts->questions++;
    while (scopes > 0)
        counts->completed[--scopes]++;
}

bool find_state(Search *s, Goal *goal)
{
    if (s->steering)
        memset(s->steering, 0, sizeof *s->steering);
    s->bodies_run = s->bodies_overflowed = 0;
    s->work = 0;
    uint32_t scopes = 0;
    for (Round round = EXHAUSTED; round == EXHAUSTED && scopes < SCOPE_COUNT;
         scopes += round == EXHAUSTED) {
        s->scope = &search_scopes[scopes];
        if (scopes && !s->wanted_more_objects && has_only_more_objects(s->scope, s->scope - 1))
            continue;
        s->wanted_more_objects = false;
        round = search_scope(s, goal);
        if (round == FOUND)
            return true;
    }
    s->scope = NULL;
    for (s->work = 0; s->work < s->budget.random;) {
        tape_clear(&s->initial);
        s->counts.random_states++;
        if (try_state(s, goal))
            return true;
        if (s->initial.position == 0) /* nothing was read, so all states are alike */
            break;
    }
    if (steer(s, goal))
        return true;
    count_question(s, scopes);
    return false;
}

typedef struct {
    const Pick *picks;
    uint32_t count, objects;
    uint64_t magnitude;
} Picks;

static Picks choices_made(Search *s)
{
    Picks made = {tape_taken(s->judge->arena, &s->initial), s->initial.position, s->world.old.count,
                  0};
    for (uint32_t i = 0; i < made.count; i++) {
        int64_t n = made.picks[i].n;
        made.magnitude += (uint64_t)(n < 0 ? 1 - 2 * n : 2 * n) + (made.picks[i].kind != PICK_NULL);
    }
    return made;
}

/* Keeps the choices before `at`. Those after it are kept too, or else searched for afresh. */
static bool try_instead(Search *s, Goal *goal, Picks *best, uint32_t at, Pick pick)
{
    enum { FRESH_TRIES = 24 };
    for (int attempt = 0; attempt <= FRESH_TRIES; attempt++) {
        if (attempt < 2) {
            tape_load(&s->initial, best->picks, attempt ? at + 1 : best->count);
            s->initial.picks.items[at] = pick;
        } else if (!tape_advance(&s->initial)) {
            break;
        }
        if (!try_state(s, goal))
            continue;
        Picks made = choices_made(s);
        if (made.objects < best->objects ||
            (made.objects == best->objects && made.magnitude < best->magnitude)) {
            *best = made;
            return true;
        }
    }
    return false;
}

static bool simplify_choice(Search *s, Goal *goal, Picks *best, uint32_t at)
{
    Pick pick = best->picks[at];
    if (pick.kind == PICK_NUMBER) {
        for (int64_t step = pick.n; step; step /= 2)
            if (try_instead(s, goal, best, at, (Pick){PICK_NUMBER, pick.n - step}))
                return true;
        return pick.n < 0 && try_instead(s, goal, best, at, (Pick){PICK_NUMBER, -pick.n});
    }
    if (pick.kind != PICK_OLD && pick.kind != PICK_ANOTHER)
        return false;
    for (uint32_t i = 0; pick.kind == PICK_ANOTHER && i + 1 < best->objects; i++)
        if (try_instead(s, goal, best, at, (Pick){PICK_OLD, i}))
            return true;
    return try_instead(s, goal, best, at, (Pick){PICK_NULL, 0});
}

void return_to_state(Search *s, Goal *goal, const Pick *picks, uint32_t count)
{
    tape_load(&s->initial, picks, count);
    try_state(s, goal);
}

void simplify_state(Search *s, Goal *goal)
{
    Picks best = choices_made(s);
    uint64_t given_up = s->counts.states_given_up;
    s->scope = &search_scopes[1];
    s->work = 0;
    for (bool again = true; again;) {
        again = false;
        for (uint32_t at = 0; at < best.count; at++)
            while (at < best.count && s->work < s->budget.exhaustive &&
                   simplify_choice(s, goal, &best, at))
                again = true;
    }
    return_to_state(s, goal, best.picks, best.count);
    s->counts.states_given_up = given_up;
}

/* What the last final state added to the initial one is no part of the next. */
static void return_loans(Search *s)
{
    World *w = &s->world;
    if (s->borrowed)
        *s->borrowed = no_value();
    for (uint32_t i = 0; s->bystander && i < w->old.count; i++)
        if (w->old.items[i] == s->bystander)
            memmove(&w->old.items[i], &w->old.items[i + 1], (--w->old.count - i) * sizeof(Ref));
    s->borrowed = NULL;
    s->bystander = NO_REF;
}

void restart_final_states(Search *s)
{
    s->finals_tried = 0;
    s->is_wide = s->wanted_width = false;
}

/* False once the round is over. Its second half is at random. */
static bool advance_final_tape(Search *s)
{
    uint32_t most = s->budget.final_states;
    s->gave_up = s->gave_up || (!s->is_wide && s->finals_tried >= most / 2);
    /* More of the initial state means more to choose from, so that starts them over. */
    if (s->finals_tried > 0 && s->initial.position == s->initial_choices &&
        s->finals_tried < most / 2)
        return tape_advance(&s->final);
    tape_clear(&s->final);
    return s->finals_tried < most;
}

bool next_final_state(Search *s)
{
    return_loans(s);
    if (s->finals_tried == 0)
        choose_initial_reads(s->judge, s->watches);
    s->gave_up = s->gave_up || s->judge->inconclusive;
    if (!advance_final_tape(s)) {
        if (s->is_wide || !s->wanted_width)
            return false;
        s->is_wide = true;
        s->finals_tried = 0;
        tape_clear(&s->final);
    }
    s->judge->inconclusive = false;
    s->initial_choices = s->initial.position;
    s->finals_tried++;
    s->work += 1 + s->watches.count / WATCHES_PER_STATE; /* each is solved for its edges */
    open_final_state(&s->world);
    return true;
}
