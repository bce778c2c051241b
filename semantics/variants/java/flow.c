#include "semantics/variants/variant.h"

const VariantList java_flow_variants = {NULL, 0};
