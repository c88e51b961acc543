#include "support/vehicles.h"

#include <math.h>
#include <stdlib.h>

#include "prepare/prepare.h"
#include "support/temp_files.h"
#include "support/yaml_problem.h"

static const char flat[] = "bounds: {min: [0, 0], max: [3, 2]}\nstart: [0.5, 1]\ngoal: [2.5, 1]\n"
                           "obstacles: [{box: {min: [1.4, 0.8], max: [1.6, 1.2]}}]\n";
static const char spatial[] =
    "bounds: {min: [0, -3, -3], max: [8, 3, 3]}\nstart: [1, 0, 0]\ngoal: [7, 0, 0]\n"
    "robot: {box: {size: [1, 0.5, 0.3]}}\ngoal_weights: [1, 0, 0, 0]\ngoal_tolerance: 3\n"
    "obstacles: [{box: {min: [3, -0.5, -3], max: [3.5, 0.5, 3]}}]\n";

const char *vehicle_yaml(rb_model_kind kind, const char *more)
{
    return text_of("type: vehicle\nmodel: %s\n%s%s", rb_model_of(kind)->name,
                   kind == RB_SHUTTLE ? spatial : flat, more);
}

const rb_problem *vehicle_problem(rb_model_kind kind, const char *more)
{
    return problem_from_yaml(vehicle_yaml(kind, more));
}

struct rb_worker_state *worker_for(const rb_problem *problem)
{
    if (!problem->checker_ops->open)
        return NULL;
    /* Kept in the store, so that a leak checker sees it held. */
    struct rb_worker_state **held = RB_NEW(planning_store(), struct rb_worker_state *, 1);
    *held = problem->checker_ops->open(problem);
    ck_assert_ptr_nonnull(*held);
    return *held;
}

const double *simulated_end(const rb_problem *problem, const double *from, const rb_control *control)
{
    struct rb_worker_state *worker = worker_for(problem);
    double *states = repeated(0, control->steps * problem->space.size);
    ck_assert_uint_eq(problem->dynamics_ops->simulate(problem, worker, from, control, states),
                      control->steps);
    if (worker)
        problem->checker_ops->close(worker);
    return states + (control->steps - 1) * problem->space.size;
}

rb_trial_spec prepared_spec(rb_trial_spec spec)
{
    const rb_problem *problem = spec.problem;
    preparations *set = RB_NEW(planning_store(), preparations, 1);
    const cell c = {.problem = problem, .planner = spec.planner, .settings = spec.settings};
    rb_error error;
    ck_assert_msg(preparations_make(set, &c, 1, (prepare_request){.workers = 1}, &error), "%s",
                  error.message);
    spec.prepared = preparations_find(set, &c);
    spec.worker_state = worker_for(problem);
    return spec;
}

rb_trial_spec vehicle_spec(const rb_problem *problem, const char *planner, const char *changes)
{
    return prepared_spec(planner_spec(problem, planner, changes));
}

double state_gap(const rb_problem *problem, const double *a, const double *b)
{
    const rb_space *space = &problem->space;
    double gap = 0;
    size_t at = 0;
    for (const rb_part *part = space->parts; at < space->size; at += part++->size) {
        double same = 0, opposite = 0;
        for (size_t i = at; i < at + part->size; i++) {
            ck_assert(isfinite(a[i]) && isfinite(b[i]));
            same = fmax(
                same, fabs(space->wraps && space->wraps[i] ? remainder(a[i] - b[i], 2 * M_PI) : a[i] - b[i]));
            opposite = fmax(opposite, fabs(a[i] + b[i]));
        }
        gap = fmax(gap, part->kind == RB_PART_ROTATION ? fmin(same, opposite) : same);
    }
    return gap;
}
