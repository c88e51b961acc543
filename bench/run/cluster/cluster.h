/* The ranks of an MPI job, and messages between them. No other file calls MPI, and this one starts it only
 * under a launcher, so a plain run does not pay for it. Exiting without cluster_leave ends the whole job. */
#ifndef BENCH_RUN_CLUSTER_CLUSTER_H
#define BENCH_RUN_CLUSTER_CLUSTER_H

#include "run/machine/machine.h"
#include "support/byte_buffer.h"

typedef struct cluster {
    size_t rank, size;
    size_t ranks_on_host;
    /* The ranks on this host that have the same allowed CPUs, and this one's index among them. */
    size_t sharers, share_index;
    bool agreed;                     /* cluster_agree has been called */
    struct cluster_outbox *outboxes; /* for each rank; NULL if MPI is not running */
} cluster;

#define LONE_CLUSTER ((cluster){.size = 1, .ranks_on_host = 1, .sharers = 1})

/* Gives LONE_CLUSTER unless a launcher started several ranks, which is an error in a build without MPI. */
bool cluster_join(cluster *c, rb_store *store, const machine *m, rb_error *error);
/* Broadcasts rank 0's `go`, which says whether there are trials to run. Every rank must call it once. */
bool cluster_agree(cluster *c, bool go);
/* Sends the buffer's bytes and empties it. Blocks only until the previous message to that rank has gone. */
void cluster_send(cluster *c, size_t to, byte_buffer *buffer);
/* Replaces the buffer's bytes with the next message from any rank. Returns false at once if there is none. */
bool cluster_receive(size_t *from, byte_buffer *buffer);
/* Waits for all ranks to leave. Ranks that still wait in cluster_agree learn that there is nothing to run. */
void cluster_leave(cluster *c);

#endif
