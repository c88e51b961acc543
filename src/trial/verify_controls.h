/* Verifying a path with dynamics. None of its states is trusted: the controls are replayed from the start,
 * and the motion that comes out is judged. */
#ifndef RB_TRIAL_VERIFY_CONTROLS_H
#define RB_TRIAL_VERIFY_CONTROLS_H

#include "trial/dynamics.h"
#include "trial/verify.h"

/* A problem's part in that. The owner embeds this as its first member. */
typedef struct rb_replayer {
    const rb_problem *problem;
    /* As rb_simulate. */
    size_t (*simulate)(const struct rb_replayer *replayer, const double *from, const rb_control *control,
                       double *states);
    /* Judges the motion of one step, whose end is within bounds. */
    bool (*step_clear)(const struct rb_replayer *replayer, const double *from, const rb_control *control,
                       const double *to, rb_error *why);
} rb_replayer;

/* For a verifier's motion_clear. */
bool rb_verify_controls(const rb_replayer *replayer, const rb_path *path, rb_error *why);
/* For its path_length: the cost of a trajectory is the time that it takes. */
double rb_path_duration(const rb_problem *problem, const rb_path *path);

#endif
