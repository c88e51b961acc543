#include "planners/continuum/internals.h"

#include <assert.h>
#include <string.h>

#include "trial/trial.h"

rb_scene rb_scene_of(const rb_trial *trial)
{
    assert(rb_capabilities(trial) & RB_SCENE);
    return trial->spec.problem->scene->describe(trial->spec.problem, trial->checker->goal);
}

rb_shapes rb_scene_slice(rb_trial *trial, double low, double high)
{
    assert(low <= high);
    return trial->spec.problem->scene->slice(trial->spec.problem, trial, low, high);
}

/* Every call that reaches its goal adds nodes. */
bool rb_continuum_first_call(const rb_trial *trial)
{
    return trial->search.nodes == 0;
}

double *rb_continuum_counter_at(rb_trial *trial, size_t counter)
{
    assert(counter < trial->counter_count);
    return &trial->counters[counter];
}

void rb_continuum_reset_clock_stride(rb_trial *trial)
{
    trial->stopwatch.stride = trial->stopwatch.countdown = 1;
}

void rb_continuum_hand_in(rb_trial *trial, const rb_array *states)
{
    double *rows = rb_trial_path_rows(trial, states->count);
    for (size_t i = 0; i < states->count; i++)
        memcpy(rows + i * rb_state_size(trial), rb_array_at(states, i), states->item_size);
    rb_trial_path_done(trial);
}
