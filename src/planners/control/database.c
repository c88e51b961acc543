#include "planners/control/database.h"

#include <math.h>
#include <string.h>

#include "planners/control/local_state.h"

enum { CHUNK_MOTIONS = 1000, LAYOUT_VERSION = 1, INDEX_ALIGNMENT = 64 };

/* A stored motion is its control's values, in room for at least this many, and then a motion_body. */
enum { LEAST_CONTROL_SLOTS = 3 };

typedef struct motion_body {
    uint64_t steps;
    /* The source, and then the states from last to first, so that ranking reads only the first few numbers.
     */
    float numbers[];
} motion_body;

static size_t rounded_up(size_t size, size_t unit)
{
    return (size + unit - 1) / unit * unit;
}

static size_t control_bytes(const rb_dynamics *dynamics)
{
    return (dynamics->control_size > LEAST_CONTROL_SLOTS ? dynamics->control_size : LEAST_CONTROL_SLOTS) *
           sizeof(double);
}

static size_t motion_size(const rb_trial *trial)
{
    const rb_dynamics *dynamics = rb_dynamics_of(trial);
    const size_t states = rb_database_state_count(&(const rb_control){.steps = dynamics->max_steps});
    const size_t numbers = dynamics->local->size + states * rb_state_size(trial);
    return rounded_up(control_bytes(dynamics) + sizeof(motion_body) + numbers * sizeof(float),
                      sizeof(double));
}

static size_t index_offset(const rb_trial *trial, const rb_database_settings *settings)
{
    return rounded_up((size_t)settings->motions * motion_size(trial), INDEX_ALIGNMENT);
}

static const motion_body *body_of(const rb_database *database, size_t motion)
{
    return (const motion_body *)(database->motions + motion * database->motion_size +
                                 database->control_bytes);
}

rb_database rb_database_open(rb_trial *trial, const rb_database_settings *settings,
                             const unsigned char *bytes)
{
    const rb_dynamics *dynamics = rb_dynamics_of(trial);
    const size_t size = rb_state_size(trial);
    double *scratch = RB_ALLOC(trial, double, 3 * size);
    rb_database database = {.trial = trial,
                            .dynamics = dynamics,
                            .state_size = size,
                            .motions = bytes,
                            .index = bytes + index_offset(trial, settings),
                            .motion_size = motion_size(trial),
                            .control_bytes = control_bytes(dynamics),
                            .source = scratch,
                            .wanted = scratch + size,
                            .end = scratch + 2 * size,
                            .search_scratch = RB_ALLOC(trial, float, 2 * (dynamics->local->size + 1))};
    database.sources = (rb_local_points){.numbers = body_of(&database, 0)->numbers,
                                         .stride = database.motion_size / sizeof(float),
                                         .dimensions = dynamics->local->size,
                                         .count = (size_t)settings->motions,
                                         .scales = dynamics->local->scales};
    return database;
}

size_t rb_database_state_count(const rb_control *control)
{
    return control->steps < RB_STORED_STATES ? control->steps : RB_STORED_STATES;
}

size_t rb_database_step_of(const rb_control *control, size_t index)
{
    return control->steps <= RB_STORED_STATES ? index + 1 : (index + 1) * control->steps / RB_STORED_STATES;
}

static size_t place_of_state(const rb_database *database, const rb_control *control, size_t index)
{
    return database->sources.dimensions +
           (rb_database_state_count(control) - 1 - index) * database->state_size;
}

/* ---- Building ---- */

static void narrow(const double *from, size_t count, float *to)
{
    for (size_t i = 0; i < count; i++)
        to[i] = (float)from[i];
}

/* The source is drawn from the whole space and then moved to the origin, so local states are spread as those
 * of the planner's targets are. */
static void simulate_motion(const rb_database *database, unsigned char *stored)
{
    rb_trial *trial = database->trial;
    const rb_local_frame *frame = database->dynamics->local;
    motion_body *body = (motion_body *)(stored + database->control_bytes);
    double *state = database->source, *next = database->end;
    rb_sample(trial, next);
    narrow(rb_local_state(frame, next, state), frame->size, body->numbers);
    rb_control control;
    rb_sample_controls(trial, 1, (double *)stored, &control);

    const rb_control one_step = {control.value, 1};
    for (size_t step = 1, index = 0; step <= control.steps; step++) {
        if (rb_simulate(trial, state, &one_step, next) == 0)
            return; /* it blew up, and keeps no steps */
        memcpy(state, next, database->state_size * sizeof *state);
        if (step == rb_database_step_of(&control, index))
            narrow(state, database->state_size, body->numbers + place_of_state(database, &control, index++));
    }
    body->steps = control.steps;
}

static void build_chunk(rb_trial *trial, const void *settings, unsigned char *block, size_t chunk)
{
    const rb_database database = rb_database_open(trial, settings, block);
    const size_t first = chunk * CHUNK_MOTIONS;
    for (size_t i = first; i < first + CHUNK_MOTIONS && i < database.sources.count; i++)
        simulate_motion(&database, block + i * database.motion_size);
}

static void build_index(rb_trial *trial, const void *settings, unsigned char *block)
{
    const rb_database database = rb_database_open(trial, settings, block);
    rb_local_index_build(block + index_offset(trial, settings), &database.sources);
}

static rb_preparation_shape shape(rb_trial *trial, const void *settings)
{
    const rb_database_settings *s = settings;
    const rb_dynamics *dynamics = rb_dynamics_of(trial);
    const size_t motions = (size_t)s->motions;
    const uint64_t inputs[] = {LAYOUT_VERSION, dynamics->hash, motions, (uint64_t)s->seed};
    return (rb_preparation_shape){.size = index_offset(trial, s) +
                                          rb_local_index_size(motions, dynamics->local->size),
                                  .chunk_count = rounded_up(motions, CHUNK_MOTIONS) / CHUNK_MOTIONS,
                                  .seed = (uint64_t)s->seed,
                                  .key = rb_hash_bytes(0, inputs, sizeof inputs)};
}

const rb_preparation rb_database_preparation = {
    .name = "motion database", .shape = shape, .build_chunk = build_chunk, .finish = build_index};

/* ---- Reading ---- */

/* Sources are uniform in the bounds, so the ball has the same share of their volume as of the motions. */
double rb_database_radius_for(const rb_database *database, double motions)
{
    const rb_space *space = rb_space_of(database->trial);
    const rb_local_frame *local = database->dynamics->local;
    double log_volume = rb_log(motions / (double)database->sources.count);
    for (size_t i = 0; i < local->size; i++)
        log_volume += rb_log(local->scales[i] *
                             (space->upper[local->pose_size + i] - space->lower[local->pose_size + i]));
    double unit_ball = local->size % 2 ? 2 : 1;
    for (size_t dimensions = local->size; dimensions > 1; dimensions -= 2)
        unit_ball *= RB_TAU / (double)dimensions;
    return local->size ? rb_exp((log_volume - rb_log(unit_ball)) / (double)local->size) : 1;
}

static void widen(const float *from, size_t count, double *to)
{
    for (size_t i = 0; i < count; i++)
        to[i] = from[i];
}

rb_control rb_database_control(const rb_database *database, size_t motion)
{
    return (rb_control){(const double *)(database->motions + motion * database->motion_size),
                        body_of(database, motion)->steps};
}

void rb_database_source(const rb_database *database, size_t motion, double *local)
{
    widen(body_of(database, motion)->numbers, database->sources.dimensions, local);
}

void rb_database_state(const rb_database *database, size_t motion, size_t index, const double *local,
                       double *seen)
{
    const rb_dynamics *dynamics = database->dynamics;
    const rb_control control = rb_database_control(database, motion);
    widen(body_of(database, motion)->numbers + place_of_state(database, &control, index),
          database->state_size, seen);
    if (!dynamics->local->refit)
        return;
    rb_database_source(database, motion, database->source);
    dynamics->local->refit(database->trial, database->source, local,
                           (double)rb_database_step_of(&control, index) * dynamics->step, seen);
}

/* The target is brought into the robot's frame once, in place of taking each motion out of it. */
rb_retrieval rb_database_retrieve(const rb_database *database, rb_local_query query, const double *from,
                                  const double *target, uint32_t *found)
{
    const size_t count =
        rb_local_index_find(database->index, &database->sources, query, database->search_scratch, found);
    for (size_t i = 0; i < count; i++) {
        __builtin_prefetch(body_of(database, found[i]));
        __builtin_prefetch(body_of(database, found[i])->numbers + database->state_size);
    }
    database->dynamics->local->relative(from, target, database->wanted);
    double least = INFINITY;
    rb_retrieval result = {0};
    for (size_t i = 0; i < count; i++) {
        const rb_control control = rb_database_control(database, found[i]);
        if (control.steps == 0)
            continue;
        rb_database_state(database, found[i], rb_database_state_count(&control) - 1, query.centre,
                          database->end);
        const double distance = rb_distance(database->trial, database->end, database->wanted);
        result.count += distance < INFINITY;
        if (distance < least) {
            least = distance;
            result.best = found[i];
        }
    }
    return result;
}
