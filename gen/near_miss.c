#include "gen/java/near_miss.h"
#include "gen/breaks.h"

enum { TRIES = 12 };

Type any_type(Breaker *b)
{
    Type type = pcg_below(b->pcg, b->survey.classes->type_count - 1);
    return type + (type >= TYPE_NULL);
}

typedef enum { ABOVE, BELOW, ANYWHERE } Direction;

static Type type_toward(Breaker *b, Type type, Direction direction)
{
    const ClassTable *classes = b->survey.classes;
    Type other = any_type(b);
    for (int i = 0; i < TRIES; i++, other = any_type(b)) {
        bool fits = direction == ABOVE   ? is_subtype(classes, type, other)
                    : direction == BELOW ? is_subtype(classes, other, type)
                                         : true;
        if (other != type && (fits || !is_class_or_interface(type)))
            break;
    }
    return other;
}

Type type_near(Breaker *b, Type type)
{
    static const Direction directions[] = {ABOVE, ABOVE, BELOW, ANYWHERE, ANYWHERE};
    return type_toward(b, type, directions[pcg_below(b->pcg, COUNT_OF(directions))]);
}

Type type_mostly_below(Breaker *b, Type type)
{
    return pcg_percent(b->pcg, 60) ? type_toward(b, type, BELOW) : type_near(b, type);
}

const Node *some_value(Breaker *b, Type type)
{
    if (type == TYPE_BOOL)
        return expr_bool(b->arena, pcg_percent(b->pcg, 50));
    for (int i = 0; i < 2 && is_interface(b->survey.classes, type); i++) {
        Type below = type_toward(b, type, BELOW);
        type = is_subtype(b->survey.classes, below, type) ? below : type;
    }
    return simple_value(b->arena, &b->survey, type);
}

const Node *wrong_value(Breaker *b, Type type)
{
    if (pcg_percent(b->pcg, 10))
        return node_leaf(b->arena, EXPR_NULL);
    return some_value(b, type_near(b, type));
}

Breaker breaker_for(Arena *arena, const CheckedProgram *program, Pcg *pcg)
{
    Breaker b = {arena, pcg, survey_program(arena, program), {0}, NULL};
    if (!program->syntax->is_java)
        b.live = live_sites(arena, program, &b.survey);
    return b;
}

const Program *next_near_miss(Breaker *b)
{
    static Break *const breaks[] = {
        break_operand,          break_operand,        break_operand,    break_lone_construct,
        break_lone_construct,   break_lone_construct, break_type,       break_type,
        break_variable,         break_variable,       break_assignment, break_member,
        break_argument,         break_argument,       break_override,   break_override,
        break_override,         break_field,          break_field,      break_visibility,
        break_supertype,        break_binder,         break_lone_use,   break_lone_use,
        break_by_new_interface, break_by_repeating,
    };
    if (b->survey.program->is_java)
        return next_java_near_miss(b);
    const Program *broken = NULL;
    for (int i = 0; i < TRIES && !broken; i++)
        broken = breaks[pcg_below(b->pcg, COUNT_OF(breaks))](b);
    return broken;
}
