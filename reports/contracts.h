/* The verdicts of `contracts`, for people and as JSON. */
#ifndef REPORTS_CONTRACTS_H
#define REPORTS_CONTRACTS_H

#include <jansson.h>
#include <stdio.h>

#include "oracle/contracts/verdicts.h"

typedef struct {
    Arena *arena;
    const char *path, *source, *variants;
    Inquiry inquiry;
    ContractVerdicts verdicts;
} ContractReport;

void print_contract_report(FILE *out, const ContractReport *report);
void print_contract_warnings(FILE *out, const ContractReport *report);
json_t *contract_report_to_json(const ContractReport *report);

#endif
