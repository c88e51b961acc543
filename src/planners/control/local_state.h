/* A state's numbers past its pose, as seen from the robot's own frame. */
#ifndef RB_PLANNERS_CONTROL_LOCAL_STATE_H
#define RB_PLANNERS_CONTROL_LOCAL_STATE_H

#include <math.h>

#include "rrtbench.h"

/* `scratch` has room for a state. Gives the local state, which lies in it. */
static inline const double *rb_local_state(const rb_local_frame *frame, const double *state, double *scratch)
{
    frame->relative(state, state, scratch);
    return scratch + frame->pose_size;
}

static inline double rb_local_distance(const rb_local_frame *frame, const double *a, const double *b)
{
    double sum = 0;
    for (size_t i = 0; i < frame->size; i++) {
        const double gap = frame->scales[i] * (a[i] - b[i]);
        sum += gap * gap;
    }
    return sqrt(sum);
}

#endif
