#include "support/planning.h"

#include <check.h>
#include <stdlib.h>

#include "base/maths.h"
#include "planners/registry.h"

enum { ARENA_BYTES = 1 << 30 };

rb_store *planning_store(void)
{
    static rb_store store;
    return &store;
}

double *repeated(double value, size_t count)
{
    double *values = RB_NEW(planning_store(), double, count);
    for (size_t i = 0; i < count; i++)
        values[i] = value;
    return values;
}

rb_planar_arm_settings reach_settings(size_t links)
{
    static const double corners[][4] = {
        {0.55, 0.25, 0.75, 0.45}, {-0.1, 0.65, 0.1, 0.85}, {0.3, -0.6, 0.6, -0.4}, {-0.7, -0.3, -0.5, -0.1}};
    static const rb_shape boxes[] = {{RB_SHAPE_BOX, corners[0], 2, 0},
                                     {RB_SHAPE_BOX, corners[1], 2, 0},
                                     {RB_SHAPE_BOX, corners[2], 2, 0},
                                     {RB_SHAPE_BOX, corners[3], 2, 0}};
    static const rb_arm_goal goal = {.tip = {-0.45, 0.55, 0}, .tolerance = 0.02};
    return (rb_planar_arm_settings){.links = links,
                                    .length = 1,
                                    .joint_limit = 2.5,
                                    .start = repeated(0, links),
                                    .goals = &goal,
                                    .goal_count = 1,
                                    .obstacles = {boxes, 4, 2}};
}

static rb_shape random_shape(rb_rng *rng, rb_shape_kind kind)
{
    const double angle = rb_rng_between(rng, -RB_PI, RB_PI);
    const double distance = rb_rng_between(rng, 0.25, 1);
    const size_t count = kind == RB_SHAPE_BALL ? 1 : kind == RB_SHAPE_POLYGON ? 5 : 2;
    double *points = RB_NEW(planning_store(), double, 2 * count);
    for (size_t i = 0; i < count; i++) {
        const double spread = kind == RB_SHAPE_BOX ? RB_PI * (1.25 + i) : angle * 7 + RB_TAU * i / count;
        const double size = rb_rng_between(rng, 0.01, 0.12);
        points[2 * i] = distance * cos(angle) + size * cos(spread);
        points[2 * i + 1] = distance * sin(angle) + size * sin(spread);
    }
    return (rb_shape){kind, points, count, kind == RB_SHAPE_BALL ? rb_rng_between(rng, 0.01, 0.1) : 0};
}

rb_shapes random_obstacles(rb_rng *rng, size_t count)
{
    rb_shape *shapes = RB_NEW(planning_store(), rb_shape, count);
    for (size_t i = 0; i < count; i++)
        shapes[i] = random_shape(rng, (rb_shape_kind)(i % 4));
    return (rb_shapes){shapes, count, 2};
}

static rb_arena *new_arena(void)
{
    rb_arena *arena = RB_NEW(planning_store(), rb_arena, 1);
    rb_error error;
    ck_assert_msg(rb_arena_open(arena, ARENA_BYTES, &error), "%s", error.message);
    return arena;
}

rb_trial *open_trial(const rb_problem *problem, rb_simd simd)
{
    rb_trial *trial = RB_NEW(planning_store(), rb_trial, 1);
    rb_trial_begin(trial, &(rb_trial_spec){.problem = problem, .seed = 1, .simd = simd}, new_arena());
    if (problem->checker_ops)
        rb_trial_begin_checks(trial);
    return trial;
}

static void set_param(const rb_param *param, char *settings, const char *text)
{
    char *field = settings + param->offset;
    if (param->type == RB_PARAM_REAL)
        *(double *)field = strtod(text, NULL);
    else if (param->type == RB_PARAM_INTEGER)
        *(int64_t *)field = (int64_t)strtod(text, NULL);
    else if (param->type == RB_PARAM_BOOL)
        *(bool *)field = strcmp(text, "true") == 0;
    else
        for (*(int *)field = 0; strcmp(param->choices[*(int *)field], text) != 0;)
            ++*(int *)field;
}

rb_trial_spec planner_spec(const rb_problem *problem, const char *planner_name, const char *changes)
{
    const rb_planner *planner = rb_planner_named(planner_name);
    ck_assert_ptr_nonnull(planner);
    char *settings = rb_store_alloc(planning_store(), 1, planner->settings_size);
    for (const rb_param *param = planner->params; param && param->name; param++)
        set_param(param, settings, param->fallback);

    char *rest = rb_store_text(planning_store(), changes);
    for (char *name = strsep(&rest, "="); rest; name = strsep(&rest, "=")) {
        const rb_param *param = planner->params ? planner->params : &(const rb_param){0};
        while (param->name && strcmp(param->name, name) != 0)
            param++;
        ck_assert_msg(param->name, "%s has no parameter %s", planner_name, name);
        set_param(param, settings, strsep(&rest, " "));
    }
    return (rb_trial_spec){.problem = problem,
                           .planner = planner,
                           .settings = settings,
                           .budget = {.iterations = 20000},
                           .seed = 1,
                           .simd = rb_simd_widest()};
}

rb_outcome run_spec(const rb_trial_spec *spec)
{
    static rb_arena *arena;
    if (!arena)
        arena = new_arena();
    rb_outcome outcome;
    rb_error why;
    rb_run_trial(spec, arena, &outcome);
    rb_verify_outcome(spec->problem, &outcome, &why);
    return outcome;
}

double counter_named(const rb_trial_spec *spec, const rb_outcome *outcome, const char *name)
{
    for (size_t i = 0; spec->planner->counters[i].name; i++)
        if (strcmp(spec->planner->counters[i].name, name) == 0)
            return outcome->counters[i];
    ck_abort_msg("no counter is named %s", name);
}
