#include "problems/vehicle/planar.h"
#include "base/simd.h"

enum { TABLE_ROWS = 32 };

typedef struct state_lanes {
    rb_vd number[RB_MAX_PLANAR_STATE];
} state_lanes;

typedef struct control_lanes {
    rb_vd first, second;
} control_lanes;

/* The kind is a constant wherever these are inlined, so each model gets loops of its own. */
RB_INLINE size_t size_of(rb_model_kind kind)
{
    if (kind == RB_UNICYCLE1)
        return 3;
    return kind == RB_DOUBLE_INTEGRATOR ? 4 : 5;
}

RB_INLINE rb_vd turn_rate(const rb_physics *physics, rb_vd speed, rb_vd steering)
{
    rb_vd sine, cosine;
    rb_vd_sincos(steering, &sine, &cosine);
    return speed * sine / (cosine * physics->wheelbase);
}

/* A kinematic car with its steering held is a unicycle. */
RB_INLINE control_lanes as_held(const rb_physics *physics, control_lanes u)
{
    return physics->kind == RB_KINEMATIC_CAR ? (control_lanes){u.first, turn_rate(physics, u.first, u.second)}
                                             : u;
}

RB_INLINE state_lanes rates(rb_model_kind kind, const rb_physics *physics, state_lanes state, control_lanes u)
{
    const rb_vd *x = state.number;
    if (kind == RB_DOUBLE_INTEGRATOR)
        return (state_lanes){{x[2], x[3], u.first, u.second}};
    rb_vd sine, cosine;
    rb_vd_sincos(x[RB_YAW], &sine, &cosine);
    if (kind == RB_UNICYCLE1)
        return (state_lanes){{u.first * cosine, u.first * sine, u.second}};
    const rb_vd turn = kind == RB_UNICYCLE2 ? x[4] : turn_rate(physics, x[3], x[4]);
    return (state_lanes){{x[3] * cosine, x[3] * sine, turn, u.first, u.second}};
}

RB_INLINE state_lanes moved(rb_model_kind kind, state_lanes state, state_lanes rate, double seconds)
{
    for (size_t i = 0; i < size_of(kind); i++)
        state.number[i] += rate.number[i] * seconds;
    return state;
}

/* One step of explicit Euler, or of classical Runge-Kutta, whose stages weigh 1/6, 1/3, 1/3 and 1/6. */
RB_INLINE state_lanes stepped(rb_model_kind kind, const rb_physics *physics, state_lanes state,
                              control_lanes u)
{
    const double h = physics->step;
    state_lanes rate = rates(kind, physics, state, u);
    state_lanes next = moved(kind, state, rate, physics->integrator == RB_EULER ? h : h / 6);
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

RB_INLINE state_lanes in_all_lanes(rb_model_kind kind, const double *state)
{
    state_lanes all = {0};
    for (size_t i = 0; i < size_of(kind); i++)
        all.number[i] = rb_vd_splat(state[i]);
    return all;
}

RB_INLINE size_t simulate_as(rb_model_kind kind, const rb_physics *physics, const double *from,
                             const rb_control *control, double *states)
{
    const control_lanes u =
        as_held(physics, (control_lanes){rb_vd_splat(control->value[0]), rb_vd_splat(control->value[1])});
    state_lanes state = in_all_lanes(kind, from);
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

/* Some controls, by columns. Spare places repeat the first control. */
typedef struct control_table {
    double first[TABLE_ROWS], second[TABLE_ROWS], steps[TABLE_ROWS];
} control_table;

typedef struct control_batch {
    control_lanes u;
    rb_vd steps;
} control_batch;

RB_INLINE void fill_table(control_table *t, const rb_control *controls, size_t count)
{
    for (size_t row = 0; row < count || row % RB_LANES_D != 0; row++) {
        const rb_control *control = &controls[row < count ? row : 0];
        t->first[row] = control->value[0];
        t->second[row] = control->value[1];
        t->steps[row] = (int)control->steps;
    }
}

RB_INLINE control_batch batch_at(const rb_physics *physics, const control_table *t, size_t row)
{
    const control_lanes u = {rb_vd_load(t->first + row), rb_vd_load(t->second + row)};
    return (control_batch){as_held(physics, u), rb_vd_load(t->steps + row)};
}

RB_INLINE state_lanes ends_by_steps(rb_model_kind kind, const rb_physics *physics, const double *from,
                                    control_batch b)
{
    state_lanes state = in_all_lanes(kind, from), end = state;
    while (rb_vd_bits(b.steps > 0)) {
        state = stepped(kind, physics, state, b.u);
        b.steps -= 1;
        for (size_t i = 0; i < size_of(kind); i++)
            end.number[i] = rb_vd_select(b.steps == 0, state.number[i], end.number[i]);
    }
    return end;
}

/* At a steady speed and turn rate, the integrator's steps are equal chords of a circle. So n of them make one
 * chord that is sin(n a) / sin(a) times as long, where a is half of a step's turn. This is where stepping
 * ends, to rounding. */
RB_INLINE state_lanes ends_of_arcs(const rb_physics *physics, const double *from, rb_sin_cos heading,
                                   control_batch b)
{
    const rb_vd half_turn = b.u.second * (physics->step / 2), half_arc = half_turn * b.steps;
    /* A step is a quarter turn at most, so half of one is within the range of the series. */
    const rb_vd square = half_turn * half_turn;
    const rb_vd turn_sine = RB_SIN_SERIES(half_turn, square), turn_cosine = RB_COS_SERIES(square);
    rb_vd arc_sine, arc_cosine;
    rb_vd_sincos(half_arc, &arc_sine, &arc_cosine);
    const rb_vd length =
        b.u.first * physics->step * rb_vd_select(turn_sine == 0, b.steps, arc_sine / turn_sine);
    rb_vd ahead = length * arc_cosine, left = length * arc_sine;
    if (physics->integrator == RB_EULER) {
        /* Euler's steps keep the heading that they begin with, and so lag by half a step's turn. */
        const rb_vd lagging = ahead * turn_cosine + left * turn_sine;
        left = left * turn_cosine - ahead * turn_sine;
        ahead = lagging;
    } else {
        /* Here Runge-Kutta's method is Simpson's rule on the velocity. */
        const rb_vd simpson = (2 + turn_cosine) * (1.0 / 3);
        ahead *= simpson;
        left *= simpson;
    }
    const rb_vd yaw = from[RB_YAW] + 2 * half_arc;
    const rb_vd laps = (yaw * (1 / RB_TAU) + RB_ROUNDER) - RB_ROUNDER;
    return (state_lanes){{from[0] + (ahead * heading.cos - left * heading.sin),
                          from[1] + (ahead * heading.sin + left * heading.cos), yaw - laps * RB_TAU}};
}

RB_INLINE rb_vd distances(rb_model_kind kind, const rb_space *space, state_lanes state, const double *target)
{
    rb_vd gap[RB_MAX_PLANAR_STATE] = {0};
    for (size_t i = 0; i < size_of(kind); i++)
        gap[i] = rb_vd_abs(state.number[i] - target[i]);
    const rb_part *parts = space->parts;
    const rb_vd position = parts[0].weight * rb_vd_sqrt(gap[0] * gap[0] + gap[1] * gap[1]);
    if (kind == RB_DOUBLE_INTEGRATOR)
        return position + parts[1].weight * rb_vd_sqrt(gap[2] * gap[2] + gap[3] * gap[3]);
    const rb_vd pose = position + parts[1].weight * rb_vd_min(gap[RB_YAW], rb_vd_abs(RB_TAU - gap[RB_YAW]));
    if (kind == RB_UNICYCLE2)
        return pose + parts[2].weight * gap[3] + parts[3].weight * gap[4];
    if (kind == RB_UNICYCLE1)
        return pose;
    return pose + parts[2].weight * rb_vd_sqrt(gap[3] * gap[3] + gap[4] * gap[4]);
}

/* For each lane, the least distance that it has seen, and the first control of the batch that had it. */
typedef struct ranking {
    rb_vd distance, first;
} ranking;

RB_INLINE void rank(ranking *best, rb_vd distance, size_t first)
{
    best->first = rb_vd_select(distance < best->distance, rb_vd_splat((int)first), best->first);
    best->distance = rb_vd_min(distance, best->distance);
}

/* Ties go to the earlier control, and so never to a spare lane. */
RB_INLINE size_t winner(const ranking *best)
{
    const double least = rb_vd_least(best->distance);
    size_t earliest = SIZE_MAX;
    for (unsigned tied = rb_vd_bits(best->distance == least); tied; tied &= tied - 1) {
        const int lane = __builtin_ctz(tied);
        const size_t index = (size_t)(int)best->first[lane] + (size_t)lane;
        earliest = index < earliest ? index : earliest;
    }
    return earliest;
}

RB_INLINE size_t best_as(rb_model_kind kind, const rb_physics *physics, const rb_space *space,
                         const double *from, const rb_control *controls, size_t count, const double *target,
                         rb_deadline *deadline)
{
    const rb_sin_cos heading = kind == RB_UNICYCLE1 ? rb_sincos(from[RB_YAW]) : (rb_sin_cos){0};
    ranking best = {.distance = rb_vd_splat(INFINITY)};
    for (size_t first = 0; first < count; first += TABLE_ROWS) {
        const size_t rows = count - first < TABLE_ROWS ? count - first : TABLE_ROWS;
        control_table t;
        fill_table(&t, controls + first, rows);
        for (size_t row = 0; row < rows; row += RB_LANES_D) {
            const control_batch b = batch_at(physics, &t, row);
            const state_lanes ends = kind == RB_UNICYCLE1 ? ends_of_arcs(physics, from, heading, b)
                                                          : ends_by_steps(kind, physics, from, b);
            rank(&best, distances(kind, space, ends, target), first + row);
        }
        /* Random controls are alike, so the first stands for the table's work. */
        if (first + rows < count && rb_deadline_passed(deadline, rows * controls[first].steps))
            break;
    }
    return winner(&best);
}

/* Calls the function's copy for this model. A kinematic car uses the unicycle's. */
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
                           const rb_control *controls, size_t count, const double *target,
                           rb_deadline *deadline)
{
    return FOR_MODEL(best_as, physics, space, from, controls, count, target, deadline);
}

const rb_planar_kernels RB_KERNELS(rb_planar_kernels) = {.simulate = simulate, .best_control = best_control};
