#include "semantics/variants/variant.h"

const VariantList java_step_variants = {NULL, 0};
