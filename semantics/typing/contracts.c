#include "semantics/typing/contracts.h"

const ModelField *find_model(const ClassTable *classes, const CheckedContracts *contracts,
                             Type type, Name name)
{
    const ModelField *model = type == TYPE_NULL ? NULL : contracts->models[name];
    while (model && !is_subtype(classes, type, model->field.owner))
        model = model->namesake;
    return model;
}

const Representation *nearest_representation(const ClassTable *classes,
                                             const CheckedContracts *contracts, Type type,
                                             Name name)
{
    const Representation *nearest = NULL;
    for (const Representation *r = contracts->representations[name]; r; r = r->namesake)
        if (is_subtype(classes, type, r->term.owner) &&
            (!nearest || is_subtype(classes, r->term.owner, nearest->term.owner)))
            nearest = r;
    return nearest;
}
