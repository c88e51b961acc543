/* The ranks of an MPI job, and parcels between them. Nothing else calls MPI, and this starts it only under a
 * launcher, so a plain run does not pay for it. A rank that ends without leaving ends the whole job. */
#ifndef BENCH_RUN_CLUSTER_CLUSTER_H
#define BENCH_RUN_CLUSTER_CLUSTER_H

#include "run/machine/machine.h"
#include "support/byte_buffer.h"

typedef struct cluster {
    size_t rank, size;
    size_t ranks_on_host;
    /* Ranks on this host that were left the very same CPUs, and how many of them come before this one. */
    size_t sharers, share_index;
    bool agreed;
    struct cluster_outbox *outboxes; /* for each rank; NULL if MPI is not running */
} cluster;

#define LONE_CLUSTER ((cluster){.size = 1, .ranks_on_host = 1, .sharers = 1})

/* Gives LONE_CLUSTER unless mpirun or srun started several ranks. Fails if they did and the build has no MPI.
 */
bool cluster_join(cluster *c, rb_store *store, const machine *m, rb_error *error);
/* Every rank calls it once, and gets rank 0's word on whether there are trials to run. */
bool cluster_agree(cluster *c, bool go);
/* Takes the bytes and leaves the buffer empty. It waits only if the rank has yet to receive the one before.
 */
void cluster_send(cluster *c, size_t to, byte_buffer *buffer);
/* Replaces the buffer's bytes with some that have come. False, at once, if none have. */
bool cluster_receive(size_t *from, byte_buffer *buffer);
/* Waits for all ranks to leave. From rank 0, it first tells any that still wait that there is nothing to run.
 */
void cluster_leave(cluster *c);

#endif
