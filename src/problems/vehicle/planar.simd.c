#include "problems/vehicle/planar.h"
#include "core/simd.h"

enum { MOST_NUMBERS = 5 };

typedef struct lanes {
    rb_vd number[MOST_NUMBERS];
} lanes;

typedef struct inputs {
    rb_vd first, second;
} inputs;

/* The kind is a constant wherever these are inlined, so each model gets loops of its own. */
RB_INLINE size_t size_of(rb_model_kind kind)
{
    return kind == RB_UNICYCLE1 ? 3 : kind == RB_DOUBLE_INTEGRATOR ? 4 : 5;
}

RB_INLINE rb_vd turn_rate(const rb_physics *physics, rb_vd speed, rb_vd steering)
{
    rb_vd sine, cosine;
    rb_vd_sincos(steering, &sine, &cosine);
    return speed * sine / (cosine * physics->wheelbase);
}

/* A kinematic car with its steering held is a unicycle. */
RB_INLINE inputs as_held(const rb_physics *physics, inputs u)
{
    return physics->kind == RB_KINEMATIC_CAR ? (inputs){u.first, turn_rate(physics, u.first, u.second)} : u;
}

RB_INLINE lanes rates(rb_model_kind kind, const rb_physics *physics, lanes state, inputs u)
{
    const rb_vd *x = state.number;
    if (kind == RB_DOUBLE_INTEGRATOR)
        return (lanes){{x[2], x[3], u.first, u.second}};
    rb_vd sine, cosine;
    rb_vd_sincos(x[RB_YAW], &sine, &cosine);
    if (kind == RB_UNICYCLE1)
        return (lanes){{u.first * cosine, u.first * sine, u.second}};
    const rb_vd turn = kind == RB_UNICYCLE2 ? x[4] : turn_rate(physics, x[3], x[4]);
    return (lanes){{x[3] * cosine, x[3] * sine, turn, u.first, u.second}};
}

RB_INLINE lanes moved(rb_model_kind kind, lanes state, lanes rate, double seconds)
{
    for (size_t i = 0; i < size_of(kind); i++)
        state.number[i] += rate.number[i] * seconds;
    return state;
}

RB_INLINE lanes stepped(rb_model_kind kind, const rb_physics *physics, lanes state, inputs u)
{
    const double h = physics->step;
    lanes rate = rates(kind, physics, state, u);
    lanes next = moved(kind, state, rate, physics->integrator == RB_EULER ? h : h / 6);
    for (int stage = 1; physics->integrator == RB_RUNGE_KUTTA && stage < 4; stage++) {
        rate = rates(kind, physics, moved(kind, state, rate, stage < 3 ? h / 2 : h), u);
        next = moved(kind, next, rate, stage < 3 ? h / 3 : h / 6);
    }
    if (kind != RB_DOUBLE_INTEGRATOR) {
        const rb_vd yaw = next.number[RB_YAW];
        next.number[RB_YAW] =
            rb_vd_select(yaw > RB_PI, yaw - RB_TAU, rb_vd_select(yaw < -RB_PI, yaw + RB_TAU, yaw));
    }
    return next;
}

RB_INLINE lanes in_all_lanes(rb_model_kind kind, const double *state)
{
    lanes all = {0};
    for (size_t i = 0; i < size_of(kind); i++)
        all.number[i] = rb_vd_splat(state[i]);
    return all;
}

RB_INLINE size_t simulate_as(rb_model_kind kind, const rb_physics *physics, const double *from,
                             const rb_control *control, double *states)
{
    const inputs u =
        as_held(physics, (inputs){rb_vd_splat(control->value[0]), rb_vd_splat(control->value[1])});
    lanes state = in_all_lanes(kind, from);
    for (size_t step = 0; step < control->steps; step++) {
        state = stepped(kind, physics, state, u);
        double sum = 0;
        for (size_t i = 0; i < size_of(kind); i++) {
            states[step * size_of(kind) + i] = state.number[i][0];
            sum += state.number[i][0];
        }
        if (!isfinite(sum))
            return step;
    }
    return control->steps;
}

/* The spare lanes of a short batch repeat its first control. */
RB_INLINE lanes ends_of(rb_model_kind kind, const rb_physics *physics, const double *from,
                        const rb_control *controls, size_t count)
{
    inputs u = {0};
    rb_vd steps = {0};
    size_t longest = 0;
    for (size_t lane = 0; lane < RB_LANES_D; lane++) {
        const rb_control *control = &controls[lane < count ? lane : 0];
        u.first[lane] = control->value[0];
        u.second[lane] = control->value[1];
        steps[lane] = (int)control->steps;
        longest = control->steps > longest ? control->steps : longest;
    }
    u = as_held(physics, u);
    lanes state = in_all_lanes(kind, from), end = state;
    for (size_t step = 0; step < longest; step++) {
        state = stepped(kind, physics, state, u);
        steps -= 1;
        for (size_t i = 0; i < size_of(kind); i++)
            end.number[i] = rb_vd_select(steps == 0, state.number[i], end.number[i]);
    }
    return end;
}

RB_INLINE rb_vd distances(rb_model_kind kind, const rb_space *space, lanes state, const double *target)
{
    rb_vd gap[MOST_NUMBERS] = {0};
    for (size_t i = 0; i < size_of(kind); i++)
        gap[i] = rb_vd_abs(state.number[i] - target[i]);
    const rb_part *parts = space->parts;
    const rb_vd position = parts[0].weight * rb_vd_sqrt(gap[0] * gap[0] + gap[1] * gap[1]);
    if (kind == RB_DOUBLE_INTEGRATOR)
        return position + parts[1].weight * rb_vd_sqrt(gap[2] * gap[2] + gap[3] * gap[3]);
    const rb_vd pose = position + parts[1].weight * rb_vd_min(gap[RB_YAW], rb_vd_abs(RB_TAU - gap[RB_YAW]));
    if (kind == RB_UNICYCLE2)
        return pose + parts[2].weight * gap[3] + parts[3].weight * gap[4];
    return kind == RB_UNICYCLE1 ? pose
                                : pose + parts[2].weight * rb_vd_sqrt(gap[3] * gap[3] + gap[4] * gap[4]);
}

RB_INLINE size_t best_as(rb_model_kind kind, const rb_physics *physics, const rb_space *space,
                         const double *from, const rb_control *controls, size_t count, const double *target)
{
    size_t best = 0;
    double least = INFINITY;
    for (size_t first = 0; first < count; first += RB_LANES_D) {
        double distance[RB_LANES_D];
        const lanes ends = ends_of(kind, physics, from, controls + first, count - first);
        rb_vd_store(distance, distances(kind, space, ends, target));
        for (size_t lane = 0; lane < RB_LANES_D; lane++) {
            best = distance[lane] < least ? first + lane : best;
            least = distance[lane] < least ? distance[lane] : least;
        }
    }
    return best;
}

#define FOR_MODEL(function, physics, ...) \
    ((physics)->kind == RB_UNICYCLE2           ? function(RB_UNICYCLE2, physics, __VA_ARGS__) \
     : (physics)->kind == RB_DYNAMIC_CAR       ? function(RB_DYNAMIC_CAR, physics, __VA_ARGS__) \
     : (physics)->kind == RB_DOUBLE_INTEGRATOR ? function(RB_DOUBLE_INTEGRATOR, physics, __VA_ARGS__) \
                                               : function(RB_UNICYCLE1, physics, __VA_ARGS__))

static size_t simulate(const rb_physics *physics, const double *from, const rb_control *control,
                       double *states)
{
    return FOR_MODEL(simulate_as, physics, from, control, states);
}

static size_t best_control(const rb_physics *physics, const rb_space *space, const double *from,
                           const rb_control *controls, size_t count, const double *target)
{
    return FOR_MODEL(best_as, physics, space, from, controls, count, target);
}

const rb_planar_kernels RB_KERNELS(rb_planar_kernels) = {.simulate = simulate, .best_control = best_control};
