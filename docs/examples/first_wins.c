#include "diffsem_plugin.h"

/* What if the first exception won, when try and finally both throw? */
static DsResult first_wins(DsRule *r)
{
    const DsNode *attempt = ds_node(r);
    const DsNode *finalizer = ds_child(attempt, ds_child_count(attempt) - 1);
    DsResult first = ds_given(r);
    DsResult second = ds_eval(r, finalizer);
    return first.threw ? first : second;
}

DIFFSEM_PLUGIN({"D-Finally", .denote = first_wins});
