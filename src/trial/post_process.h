/* Shortening and smoothing a path after any planner on straight edges, on the clock (Han et al., 2018). */
#ifndef RB_TRIAL_POST_PROCESS_H
#define RB_TRIAL_POST_PROCESS_H

#include "trial/trial.h"

/* The parameters that fill an rb_post_settings. Ends with a row whose name is NULL. */
extern const rb_param rb_post_params[];

static inline bool rb_post_wanted(const rb_post_settings *settings)
{
    return settings->shortcut || settings->smooth;
}

/* Replaces the path to the present goal. When time runs out it stops, with the path as good as it got. */
void rb_post_process(rb_trial *trial);

#endif
