/* Each rule table lists its rules once, as X(id, "Name", "what it says"). */
#ifndef SEMANTICS_SUPPORT_RULE_INFO_H
#define SEMANTICS_SUPPORT_RULE_INFO_H

typedef struct {
    const char *name;
    const char *summary;
} RuleInfo;

#define AS_RULE_ID(id, name, summary) id,
#define AS_RULE_INFO(id, name, summary) [id] = {name, summary},

#endif
