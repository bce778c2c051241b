/* Settings from a YAML campaign file. docs/campaigns.md lists the keys. */
#ifndef CORPUS_CAMPAIGN_FILE_H
#define CORPUS_CAMPAIGN_FILE_H

#include "corpus/yaml_tree.h"
#include "oracle/campaign.h"

/* Over what `settings` holds. A plug-in's path is taken from `folder`, the file's own. */
bool read_campaign_file(YamlFile *file, const char *folder, Settings *settings);

#endif
