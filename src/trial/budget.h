/* What a trial may spend. */
#ifndef RB_TRIAL_BUDGET_H
#define RB_TRIAL_BUDGET_H

#include <stddef.h>
#include <stdint.h>

#include "base/clock.h"

/* Zero means no limit; for memory, the arena's capacity. */
typedef struct rb_budget {
    double seconds;
    uint64_t iterations;
    uint64_t nodes;
    size_t memory_bytes;
} rb_budget;

#endif
