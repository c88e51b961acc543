#include "problems/point/point.h"

#include <assert.h>
#include <string.h>

#include "base/maths.h"
#include "collision/shapes/line_tests.h"
#include "collision/shapes/verifier.h"
#include "problems/point/contacts.h"
#include "problems/scene.h"
#include "trial/trial.h"
#include "trial/verify.h"

/* As shares of the bounds' diagonal. */
static const double DEFAULT_STEP = 0.2;
static const double DEFAULT_RESOLUTION = 0.01;

typedef struct point_problem {
    rb_problem problem;
    rb_point_settings settings;
    rb_part part;
    size_t line_work; /* of one test against all obstacles, for the deadline */
} point_problem;

typedef struct point_checker {
    rb_checker checker;
    double *between;
} point_checker;

static const rb_point_settings *settings_of(const rb_problem *problem)
{
    return &((const point_problem *)problem)->settings;
}

/* ---- The checker ---- */

static rb_checker *begin(const rb_problem *problem, rb_trial *trial)
{
    point_checker *checker = RB_ALLOC(trial, point_checker, 1);
    checker->between = RB_ALLOC(trial, double, problem->space.size);
    return &checker->checker;
}

static bool line_free(rb_checker *checker, const double *from, const double *to)
{
    const rb_problem *problem = checker->problem;
    checker->checks++;
    if (rb_deadline_passed(&checker->deadline, ((const point_problem *)problem)->line_work))
        return false;
    /* A start may lie exactly at the margin, and the corners of a grown box reach farther than that, so the
     * test uses half of it. */
    return rb_line_clears(&settings_of(problem)->obstacles, from, to, RB_PLANNING_MARGIN * problem->size / 2);
}

static bool state_free(rb_checker *checker, const double *state)
{
    return line_free(checker, state, state);
}

static bool edge_free(rb_checker *checker, const double *from, const double *to)
{
    const rb_problem *problem = checker->problem;
    if (problem->edges.mode == RB_EDGES_CERTIFIED)
        return line_free(checker, from, to);

    double *between = ((point_checker *)checker)->between;
    rb_edge_samples samples =
        rb_edge_samples_of(rb_problem_step_measure(problem, from, to), problem->edges.resolution);
    if (!state_free(checker, to))
        return false;
    for (double t = 0; rb_edge_samples_next(&samples, &t);) {
        rb_space_interpolate(&problem->space, from, to, t, between);
        if (!state_free(checker, between))
            return false;
    }
    return true;
}

static double past_goal(const rb_problem *problem, const double *state)
{
    return rb_space_distance(&problem->space, state, settings_of(problem)->goal) -
           settings_of(problem)->tolerance;
}

static bool at_goal(rb_checker *checker, const double *state)
{
    return past_goal(checker->problem, state) <= 0;
}

static bool sample_goal(rb_checker *checker, rb_rng *rng, double *state)
{
    (void)rng;
    memcpy(state, settings_of(checker->problem)->goal, checker->problem->space.size * sizeof *state);
    return true;
}

static rb_goal_ball goal_ball(const rb_problem *problem, size_t index)
{
    (void)index;
    return (rb_goal_ball){settings_of(problem)->goal, settings_of(problem)->tolerance};
}

static const rb_checker_ops checker_ops = {
    .begin = begin,
    .state_free = state_free,
    .edge_free = edge_free,
    .at_goal = at_goal,
    .sample_goal = sample_goal,
    .goal_ball = goal_ball,
};

static void closest(rb_checker *checker, const double *state, double within, rb_contacts *contacts)
{
    checker->checks++;
    rb_point_contacts(&settings_of(checker->problem)->obstacles, state, within, contacts);
}

static const rb_contact_ops contact_ops = {.closest = closest};

/* ---- The verifier ---- */

/* False if an obstacle is within `needed`. Otherwise it also gives the distance to the nearest one. */
static bool measure_clearance(const rb_problem *problem, const double *state, double needed, double *nearest,
                              rb_error *why)
{
    const rb_shapes *obstacles = &settings_of(problem)->obstacles;
    *nearest = INFINITY;
    for (size_t i = 0; i < obstacles->count; i++) {
        const double distance =
            rb_verifier_point_to_shape(state, &obstacles->items[i], obstacles->dimensions);
        if (!(distance > needed))
            return rb_fail(why, "the point touches obstacle %zu (a %s)", i + 1,
                           rb_shape_name(obstacles->items[i].kind));
        *nearest = rb_min(*nearest, distance);
    }
    return true;
}

static bool state_clear(const rb_problem *problem, const double *state, double clearance, rb_error *why)
{
    double nearest = 0;
    return measure_clearance(problem, state, clearance, &nearest, why);
}

typedef struct point_probe {
    rb_edge_probe probe;
    const rb_problem *problem;
    const double *from, *to;
    double *state;
} point_probe;

static bool clear_at(rb_edge_probe *probe, double t, double *reach, rb_error *why)
{
    const point_probe *edge = (const point_probe *)probe;
    const rb_problem *problem = edge->problem;
    const double tolerance = RB_VERIFY_TOLERANCE * problem->size;
    double nearest = 0;
    rb_space_interpolate(&problem->space, edge->from, edge->to, t, edge->state);
    const bool clear = measure_clearance(problem, edge->state, tolerance, &nearest, why);
    const double length = rb_space_distance(&problem->space, edge->from, edge->to);
    *reach = length > 0 ? (nearest - tolerance / 2) / length : INFINITY;
    return clear;
}

static bool edge_clear(const rb_problem *problem, const double *from, const double *to, rb_error *why)
{
    rb_store store = {0};
    point_probe edge = {{clear_at}, problem, from, to, RB_NEW(&store, double, problem->space.size)};
    const bool clear = rb_verify_advance(&edge.probe, why);
    rb_store_free(&store);
    return clear;
}

/* Loose enough for a path that another program printed with six digits. */
static bool verify_goal(const rb_problem *problem, size_t goal, const double *state)
{
    (void)goal;
    return past_goal(problem, state) <= 10 * RB_VERIFY_TOLERANCE * problem->size;
}

static const rb_verifier_ops verifier = {
    .state_clear = state_clear, .edge_clear = edge_clear, .at_goal = verify_goal};

/* ---- Drawing, and the scene ---- */

static rb_point locate(const rb_problem *problem, const double *state)
{
    return (rb_point){.x = state[0], .y = problem->space.size > 1 ? state[1] : 0};
}

static void draw_world(const rb_problem *problem, rb_canvas *canvas)
{
    const rb_point_settings *settings = settings_of(problem);
    const rb_point goal = locate(problem, settings->goal);
    rb_shapes_draw(&settings->obstacles, canvas);
    canvas->add(canvas, &(rb_mark){settings->tolerance > 0 ? RB_MARK_DISC : RB_MARK_DOTS, RB_ROLE_GOAL,
                                   "goal", &goal, 1, settings->tolerance});
}

static void draw_robot(const rb_problem *problem, const double *state, rb_canvas *canvas)
{
    const rb_point point = locate(problem, state);
    canvas->add(canvas, &(rb_mark){RB_MARK_DOTS, RB_ROLE_ROBOT, "point", &point, 1, 0});
}

static const rb_drawing_ops drawing = {.world = draw_world, .robot = draw_robot, .locate = locate};

static rb_scene describe(const rb_problem *problem, size_t goal)
{
    (void)goal;
    return (rb_scene){.robot = RB_SCENE_POINT, .goal = locate(problem, settings_of(problem)->goal)};
}

static rb_shapes slice(const rb_problem *problem, rb_trial *trial, double low, double high)
{
    (void)trial, (void)low, (void)high;
    return settings_of(problem)->obstacles;
}

static const rb_scene_ops scene = {.describe = describe, .slice = slice};

static size_t line_work(const rb_shapes *obstacles)
{
    size_t numbers = obstacles->dimensions;
    for (size_t i = 0; i < obstacles->count; i++)
        numbers += obstacles->items[i].point_count * obstacles->dimensions;
    return 1 + numbers / 4;
}

const rb_problem *rb_point_create(rb_store *store, const rb_point_settings *settings)
{
    assert(settings->dimensions > 0);
    point_problem *point = RB_NEW(store, point_problem, 1);
    rb_problem *problem = &point->problem;
    point->settings = *settings;
    point->settings.obstacles.dimensions = settings->dimensions;
    point->line_work = line_work(&point->settings.obstacles);
    point->part = (rb_part){.kind = RB_PART_VECTOR, .size = settings->dimensions, .weight = 1};
    const rb_space space = {.size = settings->dimensions,
                            .parts = &point->part,
                            .part_count = 1,
                            .lower = settings->lower,
                            .upper = settings->upper};
    const double diagonal = rb_space_distance(&space, space.lower, space.upper);

    *problem = (rb_problem){
        .type = "point",
        .space = space,
        .dof = space.size,
        .start = settings->start,
        .goal_count = 1,
        .size = diagonal,
        .default_step = DEFAULT_STEP * diagonal,
        .edges = rb_edges_with_default(settings->edges, DEFAULT_RESOLUTION * diagonal),
        .checker_ops = &checker_ops,
        .verifier = &verifier,
        .drawing = &drawing,
        .contacts = &contact_ops,
        .scene = space.size == 2 ? &scene : NULL,
    };
    problem->workspace = (rb_workspace){2, locate(problem, space.lower), locate(problem, space.upper)};
    if (space.size == 1) {
        problem->workspace.lower.y = -diagonal / 10;
        problem->workspace.upper.y = diagonal / 10;
    }
    return problem;
}
