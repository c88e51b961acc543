#include "planners/control/database.h"

#include <string.h>

#include "base/hash.h"
#include "base/maths.h"

enum { CHUNK_MOTIONS = 1000, LAYOUT_VERSION = 1 };

/* The numbers are the source, and then the states from last to first: ranking reads no further than the end.
 */
typedef struct stored_motion {
    rb_control control;
    float numbers[];
} stored_motion;

static size_t rounded_up(size_t size, size_t unit)
{
    return (size + unit - 1) / unit * unit;
}

static size_t motion_size(const rb_problem *problem)
{
    const rb_dynamics *dynamics = problem->dynamics;
    const size_t states = rb_database_state_count(&(const rb_control){.steps = dynamics->max_steps});
    const size_t numbers = dynamics->local->size + states * problem->space.size;
    return rounded_up(sizeof(stored_motion) + numbers * sizeof(float), _Alignof(stored_motion));
}

static size_t index_offset(const rb_problem *problem, const rb_database_settings *settings)
{
    return rounded_up((size_t)settings->motions * motion_size(problem), RB_PREPARED_ALIGNMENT);
}

rb_database rb_database_open(const rb_problem *problem, const rb_database_settings *settings,
                             const unsigned char *bytes)
{
    const rb_local_frame *local = problem->dynamics->local;
    const size_t size = motion_size(problem);
    return (rb_database){problem,
                         bytes,
                         bytes + index_offset(problem, settings),
                         size,
                         {((const stored_motion *)bytes)->numbers, size / sizeof(float), local->size,
                          (size_t)settings->motions, local->scales}};
}

size_t rb_database_state_count(const rb_control *control)
{
    return control->steps < RB_STORED_STATES ? control->steps : RB_STORED_STATES;
}

size_t rb_database_step_of(const rb_control *control, size_t index)
{
    return control->steps <= RB_STORED_STATES ? index + 1 : (index + 1) * control->steps / RB_STORED_STATES;
}

static size_t place_of_state(const rb_problem *problem, const rb_control *control, size_t index)
{
    return problem->dynamics->local->size +
           (rb_database_state_count(control) - 1 - index) * problem->space.size;
}

/* ---- Building ---- */

static void narrow(const double *from, size_t count, float *to)
{
    for (size_t i = 0; i < count; i++)
        to[i] = (float)from[i];
}

/* The source is drawn from the whole space and then moved to the origin, so local states are spread as those
 * of the planner's targets are. */
static void simulate_motion(const rb_preparation_job *job, rb_rng *rng, stored_motion *motion)
{
    const rb_problem *problem = job->problem;
    const rb_dynamics *dynamics = problem->dynamics;
    const size_t size = problem->space.size;
    double drawn[RB_MAX_DYNAMIC_STATE], state[RB_MAX_DYNAMIC_STATE], next[RB_MAX_DYNAMIC_STATE];
    rb_space_sample(&problem->space, rng, drawn);
    dynamics->local->relative(drawn, drawn, state);
    narrow(state + dynamics->local->pose_size, dynamics->local->size, motion->numbers);
    motion->control = rb_control_sample(dynamics, rng);

    rb_control one_step = motion->control;
    one_step.steps = 1;
    for (size_t step = 1, index = 0; step <= motion->control.steps; step++) {
        if (dynamics->simulate(problem, job->worker_state, state, &one_step, next) == 0) {
            motion->control.steps = 0;
            return;
        }
        memcpy(state, next, size * sizeof *state);
        if (step == rb_database_step_of(&motion->control, index))
            narrow(state, size, motion->numbers + place_of_state(problem, &motion->control, index++));
    }
}

static void build_chunk(const rb_preparation_job *job, size_t chunk)
{
    const rb_database_settings *settings = job->settings;
    const size_t size = motion_size(job->problem), first = chunk * CHUNK_MOTIONS;
    rb_rng rng = rb_rng_seeded(rb_hash_word(rb_hash_word(0, (uint64_t)settings->seed), chunk));
    for (size_t i = first; i < first + CHUNK_MOTIONS && i < (size_t)settings->motions; i++)
        simulate_motion(job, &rng, (stored_motion *)(job->bytes + i * size));
}

static void build_index(const rb_preparation_job *job)
{
    const rb_database database = rb_database_open(job->problem, job->settings, job->bytes);
    rb_local_index_build(job->bytes + index_offset(job->problem, job->settings), &database.sources);
}

static rb_preparation_shape shape(const rb_problem *problem, const void *settings)
{
    const rb_database_settings *s = settings;
    const size_t motions = (size_t)s->motions;
    const uint64_t inputs[] = {LAYOUT_VERSION, problem->dynamics->hash, motions, (uint64_t)s->seed};
    return (rb_preparation_shape){.key = rb_hash_bytes(0, inputs, sizeof inputs),
                                  .size = index_offset(problem, s) +
                                          rb_local_index_size(motions, problem->dynamics->local->size),
                                  .chunk_count = rounded_up(motions, CHUNK_MOTIONS) / CHUNK_MOTIONS};
}

const rb_preparation rb_database_preparation = {"motion database", shape, build_chunk, build_index};

/* ---- Reading ---- */

double rb_database_radius_for(const rb_database *database, double motions)
{
    const rb_space *space = &database->problem->space;
    const rb_local_frame *local = database->problem->dynamics->local;
    double log_volume = rb_log(motions / (double)database->sources.count);
    for (size_t i = 0; i < local->size; i++)
        log_volume += rb_log(local->scales[i] *
                             (space->upper[local->pose_size + i] - space->lower[local->pose_size + i]));
    double unit_ball = local->size % 2 ? 2 : 1;
    for (size_t dimensions = local->size; dimensions > 1; dimensions -= 2)
        unit_ball *= RB_TAU / (double)dimensions;
    return local->size ? rb_exp((log_volume - rb_log(unit_ball)) / (double)local->size) : 1;
}

static const stored_motion *motion_at(const rb_database *database, size_t motion)
{
    return (const stored_motion *)(database->motions + motion * database->motion_size);
}

static void widen(const float *from, size_t count, double *to)
{
    for (size_t i = 0; i < count; i++)
        to[i] = from[i];
}

const rb_control *rb_database_control(const rb_database *database, size_t motion)
{
    return &motion_at(database, motion)->control;
}

void rb_database_source(const rb_database *database, size_t motion, double *local)
{
    widen(motion_at(database, motion)->numbers, database->sources.dimensions, local);
}

void rb_database_state(const rb_database *database, size_t motion, size_t index, const double *local,
                       double *seen)
{
    const rb_problem *problem = database->problem;
    const rb_dynamics *dynamics = problem->dynamics;
    const stored_motion *stored = motion_at(database, motion);
    widen(stored->numbers + place_of_state(problem, &stored->control, index), problem->space.size, seen);
    if (!dynamics->local->refit)
        return;
    double source[RB_MAX_DYNAMIC_STATE];
    rb_database_source(database, motion, source);
    dynamics->local->refit(problem, source, local,
                           (double)rb_database_step_of(&stored->control, index) * dynamics->step, seen);
}

/* The target is brought into the robot's frame once, in place of taking each motion out of it. */
rb_retrieval rb_database_retrieve(const rb_database *database, rb_local_query query, const double *from,
                                  const double *target, uint32_t *found)
{
    const rb_problem *problem = database->problem;
    const size_t count = rb_local_index_find(database->index, &database->sources, query, found);
    for (size_t i = 0; i < count; i++) {
        __builtin_prefetch(motion_at(database, found[i]));
        __builtin_prefetch(motion_at(database, found[i])->numbers + problem->space.size);
    }
    double wanted[RB_MAX_DYNAMIC_STATE], end[RB_MAX_DYNAMIC_STATE], least = INFINITY;
    problem->dynamics->local->relative(from, target, wanted);
    rb_retrieval result = {0};
    for (size_t i = 0; i < count; i++) {
        const rb_control *control = rb_database_control(database, found[i]);
        if (control->steps == 0)
            continue;
        rb_database_state(database, found[i], rb_database_state_count(control) - 1, query.centre, end);
        const double distance = rb_space_distance(&problem->space, end, wanted);
        result.count += distance < INFINITY;
        if (distance < least) {
            least = distance;
            result.best = found[i];
        }
    }
    return result;
}
