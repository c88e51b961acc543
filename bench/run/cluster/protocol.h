/* What ranks say to each other. A rank sends a request, and sends no other until rank 0 has replied. */
#ifndef BENCH_RUN_CLUSTER_PROTOCOL_H
#define BENCH_RUN_CLUSTER_PROTOCOL_H

#include <stdint.h>

/* After it come the rank's own run.yaml, in its first request only, and then messages. */
typedef struct request_head {
    uint32_t trials_wanted;
    uint32_t record_size;
    uint32_t is_last; /* it gets no reply */
} request_head;

/* After it come the tasks, and then a bool for each cell if any is given up. */
typedef struct reply_head {
    uint32_t task_count;
    uint32_t exhausted;
} reply_head;

/* How often a rank looks for a buffer that it expects. */
enum { POLL_MILLISECONDS = 4 };

#endif
