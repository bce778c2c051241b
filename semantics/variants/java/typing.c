#include "semantics/variants/variant.h"

const VariantList java_typing_variants = {NULL, 0};
