/* Lets a long collision check look at its trial's clock. The check reports its work as it goes, and the clock
 * is read once enough has added up. Past the deadline, a check gives the safe answer at once: blocked. */
#ifndef RB_BASE_DEADLINE_H
#define RB_BASE_DEADLINE_H

#include "rrtbench/common.h"

/* All zeros never passes. */
typedef struct rb_deadline {
    bool (*read_clock)(struct rb_deadline *deadline); /* true if the trial is out of time */
    rb_trial *trial;
    int64_t work_left; /* until the next reading of the clock */
} rb_deadline;

/* `work` is what was done since the last call, in tests of one pair of shapes: very roughly 10 ns each. Once
 * this is true it stays so, and the trial ends as a timeout unless it has a path. */
static inline bool rb_deadline_passed(rb_deadline *deadline, size_t work)
{
    deadline->work_left -= (int64_t)work;
    return __builtin_expect(deadline->work_left < 0, 0) && deadline->read_clock &&
           deadline->read_clock(deadline);
}

#endif
