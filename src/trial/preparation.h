/* Calling the functions of a planner's rb_preparation, each on a trial of its own. */
#ifndef RB_TRIAL_PREPARATION_H
#define RB_TRIAL_PREPARATION_H

#include "trial/trial.h"

/* One thread's means. Of the spec, only the problem, planner, settings, vector level and worker's state
 * count. */
typedef struct rb_preparer {
    rb_trial_spec spec;
    rb_arena *arena;
} rb_preparer;

/* How large an arena a preparation gets under this budget. */
size_t rb_preparation_memory(const rb_budget *budget);

/* Each gives false if the arena ran out. */
bool rb_prepare_shape(const rb_preparer *preparer, rb_preparation_shape *shape);
bool rb_prepare_chunk(const rb_preparer *preparer, const rb_preparation_shape *shape, unsigned char *block,
                      size_t chunk);
bool rb_prepare_finish(const rb_preparer *preparer, const rb_preparation_shape *shape, unsigned char *block);

#endif
