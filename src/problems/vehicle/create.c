#include "problems/vehicle/create.h"

#include <assert.h>

#include "base/hash.h"
#include "base/vec3.h"
#include "problems/vehicle/checker.h"
#include "problems/vehicle/frames.h"
#include "problems/vehicle/shuttle.h"

static const double DEFAULT_RESOLUTION = 0.01; /* of the scene's diagonal */
enum { PROBES = 64 };

static void make_spaces(rb_vehicle *v)
{
    rb_vehicle_settings *s = &v->settings;
    const rb_model *model = v->model;
    const bool spatial = model->dimensions == 3;
    for (size_t i = model->dimensions; i < model->pose_size; i++) {
        v->wraps[i] = !spatial;
        s->upper[i] = spatial ? 1 : RB_PI;
        s->lower[i] = -s->upper[i];
    }
    size_t at = 0;
    for (size_t p = 0; p < model->part_count; at += model->part_sizes[p++]) {
        const rb_part_kind kind = spatial && at == RB_SHUTTLE_ROTATION ? RB_PART_ROTATION : RB_PART_VECTOR;
        v->parts[p] = (rb_part){kind, model->part_sizes[p], s->weights[p]};
        v->goal_parts[p] = (rb_part){kind, model->part_sizes[p], s->goal_weights[p]};
        for (size_t i = 0; at >= model->pose_size && i < model->part_sizes[p]; i++)
            v->local_scales[at - model->pose_size + i] = spatial ? sqrt(s->weights[p]) : s->weights[p];
    }
    v->problem.space = (rb_space){.size = model->state_size,
                                  .parts = v->parts,
                                  .part_count = model->part_count,
                                  .metric = spatial ? RB_METRIC_SQUARES : RB_METRIC_SUM,
                                  .lower = s->lower,
                                  .upper = s->upper,
                                  .wraps = rb_model_has_yaw(model) ? v->wraps : NULL};
    v->goal_space = v->problem.space;
    v->goal_space.parts = v->goal_parts;
}

static uint64_t hash_numbers(uint64_t hash, const double *numbers, size_t count)
{
    return rb_hash_bytes(hash, numbers, count * sizeof *numbers);
}

static uint64_t hash_settings(const rb_vehicle *v)
{
    const rb_vehicle_settings *s = &v->settings;
    const rb_physics *p = &s->physics;
    const double constants[] = {p->integrator,       p->step,       p->wheelbase,  p->mass,
                                p->inertia[0],       p->inertia[1], p->inertia[2], (double)s->min_steps,
                                (double)s->max_steps};
    uint64_t hash = hash_numbers(rb_hash_text(0, v->model->name), constants, RB_COUNT_OF(constants));
    hash = hash_numbers(hash, s->control_lower, v->model->control_size);
    hash = hash_numbers(hash, s->control_upper, v->model->control_size);
    hash = hash_numbers(hash, s->lower + v->frame.pose_size, v->frame.size);
    hash = hash_numbers(hash, s->upper + v->frame.pose_size, v->frame.size);
    return hash_numbers(hash, v->local_scales, v->frame.size);
}

static void make_dynamics(rb_vehicle *v)
{
    const rb_vehicle_settings *s = &v->settings;
    v->frame = rb_model_frame(s->physics.kind);
    v->frame.scales = v->local_scales;
    v->dynamics = (rb_dynamics){.control_size = v->model->control_size,
                                .control_lower = s->control_lower,
                                .control_upper = s->control_upper,
                                .control_names = v->model->control_names,
                                .step = s->physics.step,
                                .min_steps = s->min_steps,
                                .max_steps = s->max_steps,
                                .goal_tolerance = s->goal_tolerance,
                                .hash = hash_settings(v),
                                .local = &v->frame};
    v->dynamics_ops = s->physics.kind == RB_SHUTTLE ? rb_shuttle_dynamics_ops : rb_planar_dynamics_ops;
}

/* Simulates some fixed random motions from the origin. They show how far a motion goes, and their ends go
 * into the hash, so that it changes when the simulator does. */
static void probe_motions(rb_vehicle *v, struct rb_worker_state *worker)
{
    rb_problem *problem = &v->problem;
    const size_t size = problem->space.size;
    rb_store scratch = {0};
    double *states = RB_NEW(&scratch, double, v->dynamics.max_steps *size);
    rb_rng rng = rb_rng_seeded(0);
    for (size_t i = 0; i < PROBES; i++) {
        double from[RB_MAX_DYNAMIC_STATE], value[RB_MAX_CONTROL_SIZE];
        rb_space_sample(&problem->space, &rng, from);
        for (size_t axis = 0; axis < v->model->dimensions; axis++)
            from[axis] = 0;
        const rb_control control = rb_control_sample(&v->dynamics, &rng, value);
        const size_t steps = v->dynamics_ops.simulate(problem, worker, from, &control, states);
        const double *end = steps ? states + (steps - 1) * size : from;
        v->dynamics.hash = hash_numbers(v->dynamics.hash, end, size);
        problem->default_step += rb_space_distance(&problem->space, from, end) / PROBES;
    }
    rb_store_free(&scratch);
}

static bool try_simulator(rb_vehicle *v, rb_error *error)
{
    const rb_checker_ops *ops = v->problem.checker_ops;
    struct rb_worker_state *worker = NULL;
    if (ops->open) {
        worker = rb_shuttle_start_engine() ? ops->open(&v->problem) : NULL;
        if (!worker)
            return rb_fail(error, "cannot start the Open Dynamics Engine");
    }
    probe_motions(v, worker);
    if (worker)
        ops->close(worker);
    return true;
}

const rb_problem *rb_vehicle_create(rb_store *store, const rb_vehicle_settings *settings, rb_error *error)
{
    assert(settings->body && settings->min_steps > 0 && settings->min_steps <= settings->max_steps);
    rb_vehicle *v = RB_NEW(store, rb_vehicle, 1);
    rb_vehicle_settings *s = &v->settings;
    *s = *settings;
    v->model = rb_model_of(s->physics.kind);
    const bool spatial = v->model->dimensions == 3;
    const rb_workspace box = {v->model->dimensions,
                              {s->lower[0], s->lower[1], spatial ? s->lower[2] : 0},
                              {s->upper[0], s->upper[1], spatial ? s->upper[2] : 0}};
    const double diagonal = rb_vec_distance(box.lower, box.upper);
    v->problem = (rb_problem){
        .type = "vehicle",
        .dof = spatial ? 6 : v->model->pose_size,
        .start = s->start,
        .goal_count = 1,
        .path_extra = v->model->control_size + 1,
        .workspace = box,
        .size = rb_max(diagonal, s->body->reach),
        .edges = rb_edges_with_default(s->edges, DEFAULT_RESOLUTION * diagonal),
        .checker_ops = s->physics.kind == RB_SHUTTLE ? &rb_shuttle_checker_ops : &rb_planar_checker_ops,
        .verifier = &rb_vehicle_verifier,
        .drawing = &rb_vehicle_drawing,
        .dynamics = &v->dynamics,
        .dynamics_ops = &v->dynamics_ops,
    };
    make_spaces(v);
    make_dynamics(v);
    rb_space_normalise(&v->problem.space, s->start);
    rb_space_normalise(&v->problem.space, s->goal);
    return try_simulator(v, error) ? &v->problem : NULL;
}
