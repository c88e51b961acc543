/* Joining shards into one results folder, which reports, resumes and extends like that of a whole run. */
#ifndef BENCH_RUN_CLUSTER_MERGE_H
#define BENCH_RUN_CLUSTER_MERGE_H

#include "run/cluster/shard_set.h"
#include "run/folder_lock.h"

/* The shards are only read. The folder must be new or empty, or hold a partial merge of the same run. */
exit_status merge_shards(rb_store *store, const shard_set *set, const char *folder, rb_error *error);

#endif
