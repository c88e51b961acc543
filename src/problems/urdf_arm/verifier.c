/* The arm's verifier, on the URDF's own shapes. An edge is checked by adaptive bisection (Schwarzer, Saha and
 * Latombe, 2005): each half keeps only the pairs whose distance at its middle does not clear all of it. */
#include "collision/solids/verifier.h"
#include "collision/mesh/verifier_interior.h"
#include "problems/urdf_arm/arm.h"

enum { MOST_HALVINGS = 48, NEARBY_LINKS = 16 };

/* A link, and another link or an obstacle. */
typedef struct shape_pair {
    uint32_t link, other;
    bool both_links;
    double speed; /* no point of one moves faster toward the other; the edge takes unit time */
} shape_pair;

/* A link's shapes in the world, which are placed only once a pose needs them. */
typedef struct placed_shapes {
    rb_object *shapes;
    rb_ball *balls;
    bool current;
} placed_shapes;

typedef struct arm_verifier {
    rb_store store;
    const rb_urdf_arm *arm;
    const rb_link *links;
    rb_ball *balls; /* round each link's shapes, in its frame */
    rb_frame *frames;
    rb_point *centres; /* of the balls, in the world */
    placed_shapes *placed;
    const double *from, *to;
    double *state;
    double tolerance;
} arm_verifier;

static rb_ball ball_round(rb_objects shapes)
{
    rb_ball ball = {{0}, 0};
    for (size_t i = 0; i < shapes.count; i++)
        ball.centre = rb_vec_along(ball.centre, rb_verifier_object_ball(&shapes.items[i]).centre,
                                   1 / (double)shapes.count);
    for (size_t i = 0; i < shapes.count; i++) {
        const rb_ball own = rb_verifier_object_ball(&shapes.items[i]);
        ball.radius = rb_max(ball.radius, rb_vec_distance(ball.centre, own.centre) + own.radius);
    }
    return ball;
}

static arm_verifier open_verifier(const rb_problem *problem)
{
    const rb_urdf_arm *arm = rb_urdf_arm_of(problem);
    const rb_robot *robot = &arm->model->settings.robot;
    arm_verifier v = {.arm = arm, .links = robot->links, .tolerance = RB_VERIFY_TOLERANCE * problem->size};
    v.balls = RB_NEW(&v.store, rb_ball, robot->link_count);
    v.frames = RB_NEW(&v.store, rb_frame, robot->link_count);
    v.centres = RB_NEW(&v.store, rb_point, robot->link_count);
    v.state = RB_NEW(&v.store, double, problem->space.size);
    v.placed = RB_NEW(&v.store, placed_shapes, robot->link_count);
    size_t total = 0;
    for (size_t i = 0; i < robot->link_count; i++)
        total += robot->links[i].shapes.count;
    placed_shapes room = {RB_NEW(&v.store, rb_object, total), RB_NEW(&v.store, rb_ball, total), false};
    for (size_t i = 0; i < robot->link_count; i++) {
        v.balls[i] = ball_round(robot->links[i].shapes);
        v.placed[i] = room;
        room.shapes += robot->links[i].shapes.count;
        room.balls += robot->links[i].shapes.count;
    }
    return v;
}

static void pose(const arm_verifier *v, const double *state)
{
    rb_urdf_verifier_frames(v->arm->model, state, v->frames);
    for (size_t i = 0; i < v->arm->model->settings.robot.link_count; i++) {
        v->centres[i] = rb_frame_apply(&v->frames[i], v->balls[i].centre);
        v->placed[i].current = false;
    }
}

static const placed_shapes *shapes_of(const arm_verifier *v, size_t link)
{
    placed_shapes *placed = &v->placed[link];
    for (size_t i = 0; !placed->current && i < v->links[link].shapes.count; i++) {
        placed->shapes[i] = rb_object_placed(&v->links[link].shapes.items[i], &v->frames[link]);
        placed->balls[i] = rb_verifier_object_ball(&placed->shapes[i]);
    }
    placed->current = true;
    return placed;
}

static shape_pair *all_pairs(arm_verifier *v, size_t *count)
{
    const rb_kinematic_model *model = v->arm->model;
    const size_t links = model->settings.robot.link_count, obstacles = v->arm->obstacles.count;
    shape_pair *pairs = RB_NEW(&v->store, shape_pair, links * obstacles + model->link_pair_count);
    *count = 0;
    for (uint32_t link = 0; link < links; link++)
        for (uint32_t k = 0; k < obstacles && v->links[link].shapes.count > 0; k++)
            if (model->segment_of[link] != 0 && !rb_urdf_may_touch(&v->arm->settings, link, k))
                pairs[(*count)++] = (shape_pair){.link = link, .other = k};
    for (size_t i = 0; i < model->link_pair_count; i++)
        pairs[(*count)++] =
            (shape_pair){.link = model->link_pairs[i].a, .other = model->link_pairs[i].b, .both_links = true};
    return pairs;
}

static rb_ball ball_of(const arm_verifier *v, size_t link)
{
    return (rb_ball){v->centres[link], v->balls[link].radius};
}

static double between_balls(rb_ball a, rb_ball b)
{
    return rb_vec_distance(a.centre, b.centre) - a.radius - b.radius;
}

/* These give a lower bound, which is the distance itself where that is below `enough`. */
static double link_to_obstacle(const arm_verifier *v, size_t link, const rb_object *obstacle, double enough)
{
    const double bound = rb_verifier_ball_to_object(ball_of(v, link), obstacle);
    if (bound > enough)
        return bound;
    const rb_object *shapes = shapes_of(v, link)->shapes;
    double least = INFINITY;
    for (size_t i = 0; i < v->links[link].shapes.count && least > 0; i++)
        least = rb_min(least, rb_verifier_object_to_object(&shapes[i], obstacle, rb_min(least, enough)));
    return least;
}

static double link_to_shape(const arm_verifier *v, size_t link, const rb_object *shape, rb_ball ball,
                            double enough)
{
    const double bound = between_balls(ball_of(v, link), ball);
    if (bound > enough)
        return bound;
    const placed_shapes *own = shapes_of(v, link);
    double least = INFINITY;
    for (size_t i = 0; i < v->links[link].shapes.count && least > 0; i++) {
        const double apart = between_balls(own->balls[i], ball);
        least = rb_min(least,
                       apart > enough ? apart : rb_verifier_object_to_object(&own->shapes[i], shape, enough));
    }
    return least;
}

static double gap_of(const arm_verifier *v, const shape_pair *p, double enough)
{
    if (!p->both_links)
        return link_to_obstacle(v, p->link, &v->arm->obstacles.items[p->other], enough);
    const double bound = between_balls(ball_of(v, p->link), ball_of(v, p->other));
    if (bound > enough)
        return bound;
    const placed_shapes *other = shapes_of(v, p->other);
    double least = INFINITY;
    for (size_t i = 0; i < v->links[p->other].shapes.count && least > 0; i++)
        least = rb_min(least, link_to_shape(v, p->link, &other->shapes[i], other->balls[i], enough));
    return least;
}

static bool fail_with_contact(const arm_verifier *v, const shape_pair *p, double gap, rb_error *why)
{
    const char *link = v->links[p->link].name, *verb = gap > 0 ? "nearly touches" : "touches";
    if (!p->both_links)
        return rb_fail(why, "link '%s' %s %s", link, verb, v->arm->obstacles.items[p->other].name);
    const char *other = v->links[p->other].name;
    return rb_fail(why, "link '%s' %s link '%s' (if they are meant to, add [%s, %s] to ignore_pairs)", link,
                   verb, other, link, other);
}

/* Only single states need this: an edge that starts outside cannot get in without meeting a surface. */
static bool outside_interiors(const arm_verifier *v, rb_error *why)
{
    const rb_urdf_arm *arm = v->arm;
    for (const rb_link_anchor *anchor = arm->anchors; anchor < arm->anchors + arm->anchor_count; anchor++) {
        const rb_point p = rb_frame_apply(&v->frames[anchor->link], anchor->point);
        for (size_t i = 0; i < arm->obstacles.count; i++) {
            const rb_object *obstacle = &arm->obstacles.items[i];
            const rb_frame back = rb_frame_inverted(&obstacle->solid.frame);
            if (obstacle->interior && !rb_urdf_may_touch(&arm->settings, anchor->link, i) &&
                rb_verifier_enclosing_solid(obstacle->interior, rb_frame_apply(&back, p)))
                return rb_fail(why, "link '%s' is inside %s", v->links[anchor->link].name, obstacle->name);
        }
    }
    return true;
}

static bool state_clear(const rb_problem *problem, const double *state, double clearance, rb_error *why)
{
    arm_verifier v = open_verifier(problem);
    pose(&v, state);
    size_t count;
    const shape_pair *pairs = all_pairs(&v, &count);
    bool clear = true;
    for (size_t i = 0; clear && i < count; i++) {
        const double gap = gap_of(&v, &pairs[i], clearance);
        if (!(gap > clearance))
            clear = fail_with_contact(&v, &pairs[i], gap, why);
    }
    clear = clear && outside_interiors(&v, why);
    rb_store_free(&v.store);
    return clear;
}

/* What a link's joint adds to the speed of points within `lever` of the link's origin. The lever then grows
 * to bound those points' distance from the parent's origin. */
static double joint_speed(const arm_verifier *v, size_t link, double *lever)
{
    const rb_kinematic_model *model = v->arm->model;
    const rb_joint *joint = &v->links[link].joint;
    const rb_joint_mapping *mapping = &model->mappings[link];
    const double change =
        fabs(mapping->multiplier * rb_model_change(model, mapping->variable, v->from, v->to));
    const double speed = joint->kind == RB_JOINT_PRISMATIC ? change : change * *lever;
    *lever += rb_vec_length(joint->origin.origin);
    if (joint->kind == RB_JOINT_PRISMATIC)
        *lever += rb_max(fabs(rb_joint_value(mapping, v->from)), fabs(rb_joint_value(mapping, v->to)));
    return speed;
}

/* Sums over the joints between two links. */
static double speed_between(const arm_verifier *v, size_t a, size_t b)
{
    size_t ends[] = {a, b};
    double lipschitz[] = {rb_vec_length(v->balls[a].centre) + v->balls[a].radius,
                          rb_vec_length(v->balls[b].centre) + v->balls[b].radius};
    double speed = 0;
    while (ends[0] != ends[1]) {
        const size_t later = ends[1] > ends[0];
        speed += joint_speed(v, ends[later], &lipschitz[later]);
        ends[later] = v->links[ends[later]].parent;
    }
    return speed;
}

/* On a long chain, the sum of two links' own speeds is much cheaper to find than the speed between them. */
static void set_speeds(arm_verifier *v, shape_pair *pairs, size_t count)
{
    const size_t links = v->arm->model->settings.robot.link_count;
    double *speeds = RB_NEW(&v->store, double, links);
    for (size_t i = 0; i < links; i++)
        speeds[i] = speed_between(v, i, 0);
    for (shape_pair *p = pairs; p < pairs + count; p++) {
        const bool nearby = p->both_links && p->other - p->link <= NEARBY_LINKS;
        p->speed = nearby ? speed_between(v, p->link, p->other)
                          : speeds[p->link] + (p->both_links ? speeds[p->other] : 0);
    }
}

/* Moves the pairs that are not clear throughout t +- half to the front, and counts them. False at a contact.
 */
static bool keep_uncleared(const arm_verifier *v, double t, double half, shape_pair *pairs, size_t *count,
                           rb_error *why)
{
    const rb_kinematic_model *model = v->arm->model;
    for (size_t i = 0; i < model->space.size; i++)
        v->state[i] = v->from[i] + t * rb_model_change(model, i, v->from, v->to);
    pose(v, v->state);
    size_t uncleared = 0;
    for (size_t i = 0; i < *count; i++) {
        const shape_pair p = pairs[i];
        const double needed = p.speed * half + v->tolerance / 2;
        const double gap = gap_of(v, &p, rb_max(needed, v->tolerance));
        if (gap <= v->tolerance) {
            fail_with_contact(v, &p, gap, why);
            return rb_fail_within(why, "%.4g%% of the way", 100 * t);
        }
        if (gap < needed) {
            pairs[i] = pairs[uncleared];
            pairs[uncleared++] = p;
        }
    }
    *count = uncleared;
    return true;
}

static bool interval_clear(const arm_verifier *v, double t, int halvings, shape_pair *pairs, size_t count,
                           rb_error *why)
{
    const double half = ldexp(0.5, -halvings);
    if (halvings > MOST_HALVINGS)
        return rb_fail(why, "the edge is too long to be checked");
    if (!keep_uncleared(v, t, half, pairs, &count, why))
        return false;
    return count == 0 || (interval_clear(v, t - half / 2, halvings + 1, pairs, count, why) &&
                          interval_clear(v, t + half / 2, halvings + 1, pairs, count, why));
}

static bool edge_clear(const rb_problem *problem, const double *from, const double *to, rb_error *why)
{
    arm_verifier v = open_verifier(problem);
    v.from = from;
    v.to = to;
    size_t count;
    shape_pair *pairs = all_pairs(&v, &count);
    set_speeds(&v, pairs, count);
    const bool clear = interval_clear(&v, 0.5, 0, pairs, count, why);
    rb_store_free(&v.store);
    return clear;
}

const rb_verifier_ops rb_urdf_verifier = {
    .state_clear = state_clear, .edge_clear = edge_clear, .at_goal = rb_urdf_verifier_at_goal};
