#include "semantics/variants/variant.h"

const VariantList java_denote_variants = {NULL, 0};
