/* The MPI messages of a run. A remote rank sends a request, and sends no other until rank 0 has replied. */
#ifndef BENCH_RUN_CLUSTER_PROTOCOL_H
#define BENCH_RUN_CLUSTER_PROTOCOL_H

#include <stdint.h>

/* It is followed by the rank's own run.yaml, in the first request only, and then by its workers' messages. */
typedef struct request_head {
    uint32_t trials_wanted;
    uint32_t record_size;
    uint32_t is_last; /* it gets no reply */
} request_head;

/* It is followed by the tasks, and then, if any cell has been given up, by a bool for each cell. */
typedef struct reply_head {
    uint32_t task_count;
    uint32_t exhausted; /* no more tasks will come */
} reply_head;

/* How often a rank polls for a message that it expects. */
enum { POLL_MILLISECONDS = 4 };

#endif
