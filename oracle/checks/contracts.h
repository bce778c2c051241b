/* What the checks of contracts share. */
#ifndef ORACLE_CHECKS_CONTRACTS_H
#define ORACLE_CHECKS_CONTRACTS_H

#include "oracle/checks/checks.h"
#include "oracle/contracts/followed_run.h"
#include "oracle/contracts/verdicts.h"

/* Under the rules in force; made once for each table. */
const FollowedRun *followed_run(Trial *trial, TableKind table);

/* A few hundred states for each question; and as many as `contracts` tries, for where a witness is
 * known to exist. */
ContractVerdicts brief_search(Trial *trial, const Rulebook *rules, TableKind table,
                              PropertySet wanted);
ContractVerdicts patient_search(Trial *trial, const Rulebook *rules, TableKind table,
                                PropertySet wanted);

#endif
