#include "run/cluster/cluster.h"

#include <assert.h>
#include <stdlib.h>

#include "base/hash.h"

static long number_in(const char *variable)
{
    const char *text = getenv(variable);
    return text ? strtol(text, NULL, 10) : 0;
}

/* Slurm sets its count of tasks even where they cannot reach one another, so it counts only with PMIx. */
static bool launched_with_others(void)
{
    return number_in("OMPI_COMM_WORLD_SIZE") > 1 || number_in("PMI_SIZE") > 1 ||
           (getenv("PMIX_RANK") && number_in("SLURM_STEP_NUM_TASKS") > 1);
}

#ifdef WITH_MPI

#include <limits.h>
#include <mpi.h>

typedef struct cluster_outbox {
    MPI_Request request;
    byte_buffer bytes;
} cluster_outbox;

static void count_ranks_on_host(cluster *c, rb_store *store, const machine *m)
{
    MPI_Comm host;
    int count = 0, own = 0;
    MPI_Comm_split_type(MPI_COMM_WORLD, MPI_COMM_TYPE_SHARED, 0, MPI_INFO_NULL, &host);
    MPI_Comm_size(host, &count);
    MPI_Comm_rank(host, &own);
    const uint64_t own_cpus = rb_hash_text(0, cpus_text(store, m->allowed));
    uint64_t *cpus = RB_NEW(store, uint64_t, (size_t)count);
    MPI_Allgather(&own_cpus, 1, MPI_UINT64_T, cpus, 1, MPI_UINT64_T, host);
    MPI_Comm_free(&host);
    c->ranks_on_host = (size_t)count;
    for (int i = 0; i < count; i++) {
        c->sharers += cpus[i] == own_cpus;
        c->share_index += cpus[i] == own_cpus && i < own;
    }
}

/* MPI's default handler ends the job on any error, so no call's result needs checking. */
bool cluster_join(cluster *c, rb_store *store, const machine *m, rb_error *error)
{
    *c = LONE_CLUSTER;
    if (!launched_with_others())
        return true;
    int provided = 0, rank = 0, size = 0;
    if (MPI_Init_thread(NULL, NULL, MPI_THREAD_FUNNELED, &provided) != MPI_SUCCESS)
        return rb_fail(error, "cannot start MPI");
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    MPI_Comm_size(MPI_COMM_WORLD, &size);
    *c = (cluster){
        .rank = (size_t)rank, .size = (size_t)size, .outboxes = RB_NEW(store, cluster_outbox, (size_t)size)};
    for (size_t i = 0; i < c->size; i++)
        c->outboxes[i].request = MPI_REQUEST_NULL;
    count_ranks_on_host(c, store, m);
    return true;
}

bool cluster_agree(cluster *c, bool go)
{
    assert(!c->agreed);
    c->agreed = true;
    if (c->outboxes)
        MPI_Bcast(&go, 1, MPI_C_BOOL, 0, MPI_COMM_WORLD);
    return go;
}

void cluster_send(cluster *c, size_t to, byte_buffer *buffer)
{
    assert(to < c->size && to != c->rank);
    cluster_outbox *box = &c->outboxes[to];
    MPI_Wait(&box->request, MPI_STATUS_IGNORE);
    const byte_buffer spare = {.bytes = box->bytes.bytes, .capacity = box->bytes.capacity};
    box->bytes = *buffer;
    *buffer = spare;
    if (box->bytes.size > INT_MAX)
        abort();
    MPI_Isend(box->bytes.bytes, (int)box->bytes.size, MPI_BYTE, (int)to, 0, MPI_COMM_WORLD, &box->request);
}

/* A blocking receive would spin on a core that a worker is being timed on. */
bool cluster_receive(size_t *from, byte_buffer *buffer)
{
    int arrived = 0, size = 0;
    MPI_Status status;
    /* The first probe may do no more than let the library take in what has arrived. */
    for (int tries = 0; tries < 2 && !arrived; tries++)
        MPI_Iprobe(MPI_ANY_SOURCE, 0, MPI_COMM_WORLD, &arrived, &status);
    if (!arrived)
        return false;
    MPI_Get_count(&status, MPI_BYTE, &size);
    buffer->size = 0;
    MPI_Recv(byte_buffer_extend(buffer, (size_t)size), size, MPI_BYTE, status.MPI_SOURCE, 0, MPI_COMM_WORLD,
             MPI_STATUS_IGNORE);
    *from = (size_t)status.MPI_SOURCE;
    return true;
}

void cluster_leave(cluster *c)
{
    if (!c->outboxes)
        return;
    if (!c->agreed)
        cluster_agree(c, false);
    for (size_t i = 0; i < c->size; i++) {
        MPI_Wait(&c->outboxes[i].request, MPI_STATUS_IGNORE);
        byte_buffer_free(&c->outboxes[i].bytes);
    }
    MPI_Finalize();
    *c = LONE_CLUSTER;
}

#else /* A cluster of one has nobody to send to or hear from. */

bool cluster_join(cluster *c, rb_store *store, const machine *m, rb_error *error)
{
    (void)store, (void)m;
    *c = LONE_CLUSTER;
    if (!launched_with_others())
        return true;
    return rb_fail(error,
                   "started as one of several MPI ranks, but built without MPI; install Open MPI's headers "
                   "and build again, or give each rank a --shard and --no-mpi");
}

bool cluster_agree(cluster *c, bool go)
{
    c->agreed = true;
    return go;
}

void cluster_send(cluster *c, size_t to, byte_buffer *buffer)
{
    (void)c, (void)to, (void)buffer;
    abort();
}

bool cluster_receive(size_t *from, byte_buffer *buffer)
{
    (void)from, (void)buffer;
    return false;
}

void cluster_leave(cluster *c)
{
    (void)c;
}

#endif
