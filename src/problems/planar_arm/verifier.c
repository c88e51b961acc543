/* The arm's verifier, in scalar doubles and libm. Edges are covered by conservative advancement. */
#include "collision/shapes/verifier.h"
#include "base/maths.h"
#include "problems/planar_arm/arm.h"
#include "trial/verify.h"

static void place_points(const rb_arm *arm, const double *state, rb_point *points)
{
    double heading = 0;
    for (size_t k = 0; k < arm->links; k++) {
        heading += state[k];
        points[k + 1].x = points[k].x + arm->link_length * cos(heading);
        points[k + 1].y = points[k].y + arm->link_length * sin(heading);
    }
}

rb_point *rb_arm_verifier_points(rb_store *store, const rb_arm *arm, const double *state)
{
    rb_point *points = RB_NEW(store, rb_point, arm->links + 1);
    place_points(arm, state, points);
    return points;
}

rb_point rb_arm_verifier_tip(const rb_problem *problem, const double *state)
{
    const rb_arm *arm = rb_arm_of(problem);
    rb_store store = {0};
    const rb_point tip = rb_arm_verifier_points(&store, arm, state)[arm->links];
    rb_store_free(&store);
    return tip;
}

typedef struct pose_test {
    const rb_arm *arm;
    const rb_point *points;
    /* Lipschitz constants: point j moves at most [j] - [i] relative to point i. NULL at rest. */
    const double *speeds;
    double clearance;
    double reach; /* the share of the edge over which half the clearance is sure to last */
} pose_test;

static void limit_reach(pose_test *test, double distance, size_t inner, size_t outer)
{
    const double speed = test->speeds ? test->speeds[outer] - test->speeds[inner] : 0;
    if (speed > 0)
        test->reach = rb_min(test->reach, (distance - test->clearance / 2) / speed);
}

/* The first link from `link` on that is too near the shape, or `links` if none is. The shape moves with
 * point `carrier` and the link after it, or is fixed if that is the base. */
static size_t first_too_near(pose_test *test, const rb_shape *shape, size_t carrier, size_t link)
{
    const rb_arm *arm = test->arm;
    while (link < arm->links) {
        const double distance =
            rb_verifier_segment_to_shape(test->points[link], test->points[link + 1], shape);
        if (!(distance > test->clearance))
            return link;
        /* The links that follow cannot close the distance faster than their length allows. */
        const double spare = floor((distance - test->clearance) / 2 / arm->link_length);
        const double covered = rb_min(spare, (double)(arm->links - link - 1));
        link += (size_t)covered + 1;
        limit_reach(test, distance - covered * arm->link_length, carrier, link);
    }
    return arm->links;
}

static bool clear_of_obstacle(pose_test *test, size_t index, rb_error *why)
{
    const rb_arm *arm = test->arm;
    const rb_shape *shape = &arm->settings.obstacles.items[index];
    const char *name = shape->kind == RB_SHAPE_BALL ? "circle" : rb_shape_name(shape->kind);
    const size_t link = first_too_near(test, shape, 0, 0);
    if (link < arm->links)
        return rb_fail(why, "link %zu touches obstacle %zu (a %s)", link + 1, index + 1, name);
    if (arm->settings.tip_radius == 0)
        return true;
    const rb_point tip = test->points[arm->links];
    const double distance = rb_verifier_segment_to_shape(tip, tip, shape) - arm->settings.tip_radius;
    if (!(distance > test->clearance))
        return rb_fail(why, "the disc at the tip touches obstacle %zu (a %s)", index + 1, name);
    limit_reach(test, distance, 0, arm->links);
    return true;
}

/* Neighbours share a joint, so they meet only by folding flat. Being equally long, they then bring their far
 * ends together, and in a longer arm one of those is on a third link. */
static bool elbow_is_open(pose_test *test, rb_error *why)
{
    const double distance =
        hypot(test->points[2].x - test->points[0].x, test->points[2].y - test->points[0].y);
    /* A half turn in doubles leaves the ends apart by rounding. */
    if (!(distance > rb_max(test->clearance, 1e-14 * test->arm->link_length)))
        return rb_fail(why, "link 2 folds through link 1");
    limit_reach(test, distance, 0, 2);
    return true;
}

static bool clear_of_itself(pose_test *test, rb_error *why)
{
    const size_t links = test->arm->links;
    if (links == 2)
        return elbow_is_open(test, why);
    for (size_t i = 0; i + 2 < links; i++) {
        const double ends[] = {test->points[i].x, test->points[i].y, test->points[i + 1].x,
                               test->points[i + 1].y};
        const rb_shape link = {.kind = RB_SHAPE_SEGMENT, .points = ends, .point_count = 2};
        const size_t other = first_too_near(test, &link, i, i + 2);
        if (other < links)
            return rb_fail(why, "link %zu touches link %zu", i + 1, other + 1);
    }
    return true;
}

static bool pose_clear(pose_test *test, rb_error *why)
{
    const rb_planar_arm_settings *settings = &test->arm->settings;
    for (size_t i = 0; i < settings->obstacles.count; i++)
        if (!clear_of_obstacle(test, i, why))
            return false;
    return !settings->self_collision || clear_of_itself(test, why);
}

static bool state_clear(const rb_problem *problem, const double *state, double clearance, rb_error *why)
{
    const rb_arm *arm = rb_arm_of(problem);
    rb_store store = {0};
    pose_test test = {
        .arm = arm, .points = rb_arm_verifier_points(&store, arm, state), .clearance = clearance};
    const bool clear = pose_clear(&test, why);
    rb_store_free(&store);
    return clear;
}

typedef struct arm_probe {
    rb_edge_probe probe;
    const rb_arm *arm;
    const double *from;
    double *change, *speeds, *state;
    rb_point *points;
} arm_probe;

static bool clear_at(rb_edge_probe *probe, double t, double *reach, rb_error *why)
{
    const arm_probe *edge = (const arm_probe *)probe;
    const rb_arm *arm = edge->arm;
    for (size_t k = 0; k < arm->links; k++)
        edge->state[k] = edge->from[k] + t * edge->change[k];
    place_points(arm, edge->state, edge->points);
    pose_test test = {arm, edge->points, edge->speeds, RB_VERIFY_TOLERANCE * arm->problem.size, INFINITY};
    const bool clear = pose_clear(&test, why);
    *reach = test.reach;
    return clear;
}

static bool edge_clear(const rb_problem *problem, const double *from, const double *to, rb_error *why)
{
    const rb_arm *arm = rb_arm_of(problem);
    rb_store store = {0};
    arm_probe edge = {.probe = {clear_at}, .arm = arm, .from = from};
    edge.change = RB_NEW(&store, double, arm->links);
    edge.speeds = RB_NEW(&store, double, arm->links + 1);
    edge.state = RB_NEW(&store, double, arm->links);
    edge.points = RB_NEW(&store, rb_point, arm->links + 1);
    double turn = 0;
    for (size_t k = 0; k < arm->links; k++) {
        edge.change[k] = rb_arm_wraps(arm) ? rb_wrap_angle(to[k] - from[k]) : to[k] - from[k];
        turn += edge.change[k];
        edge.speeds[k + 1] = edge.speeds[k] + arm->link_length * fabs(turn);
    }
    const bool clear = rb_verify_advance(&edge.probe, why);
    rb_store_free(&store);
    return clear;
}

static bool at_goal(const rb_problem *problem, size_t index, const double *state)
{
    const rb_arm_goal *goal = &rb_arm_of(problem)->settings.goals[index];
    if (goal->joints)
        return rb_space_distance(&problem->space, state, goal->joints) <=
               goal->tolerance + 10 * RB_VERIFY_TOLERANCE;
    const rb_point tip = rb_arm_verifier_tip(problem, state);
    return hypot(tip.x - goal->tip.x, tip.y - goal->tip.y) <=
           goal->tolerance + RB_VERIFY_TOLERANCE * problem->size;
}

const rb_verifier_ops rb_arm_verifier = {
    .state_clear = state_clear, .edge_clear = edge_clear, .at_goal = at_goal};
