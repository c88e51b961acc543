/* What a trial may spend, and the clocks that measure it. */
#ifndef RB_TRIAL_BUDGET_H
#define RB_TRIAL_BUDGET_H

#include <stddef.h>
#include <stdint.h>

/* Zero means no limit; for memory, the arena's capacity. */
typedef struct rb_budget {
    double seconds;
    uint64_t iterations;
    uint64_t nodes;
    size_t memory_bytes;
} rb_budget;

/* Seconds from an arbitrary origin: monotonic, and the calling thread's CPU time. */
double rb_wall_clock(void);
double rb_cpu_clock(void);

#endif
