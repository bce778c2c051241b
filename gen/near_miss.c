#include "gen/java/near_miss.h"
#include "gen/breaks.h"

enum { TRIES = 12 };

Type any_type(Breaker *b)
{
    Type type = pcg_below(b->pcg, b->survey.classes->type_count - 1);
    return type + (type >= TYPE_NULL);
}

Type type_near(Breaker *b, Type type)
{
    const ClassTable *classes = b->survey.classes;
    uint32_t direction = pcg_below(b->pcg, 5);
    Type other = any_type(b);
    for (int i = 0; i < TRIES; i++, other = any_type(b)) {
        bool fits = direction < 2    ? is_subtype(classes, type, other)
                    : direction == 2 ? is_subtype(classes, other, type)
                                     : true;
        if (other != type && (fits || !is_class_or_interface(type)))
            break;
    }
    return other;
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
        break_operand,  break_operand,  break_operand,  break_operand,          break_operand,
        break_type,     break_type,     break_variable, break_variable,         break_assignment,
        break_member,   break_argument, break_argument, break_override,         break_override,
        break_override, break_field,    break_field,    break_visibility,       break_supertype,
        break_binder,   break_lone_use, break_lone_use, break_by_new_interface, break_by_repeating,
    };
    if (b->survey.program->is_java)
        return next_java_near_miss(b);
    const Program *broken = NULL;
    for (int i = 0; i < TRIES && !broken; i++)
        broken = breaks[pcg_below(b->pcg, COUNT_OF(breaks))](b);
    return broken;
}
