/* The arm's plain side. It judges the URDF's own shapes, link by link. An edge is halved again and again,
 * each half keeping only the pairs that the pose in its middle could not clear for the whole of it. */
#include "collision/solids/reference.h"
#include "collision/mesh/verifier_interior.h"
#include "problems/urdf_arm/arm.h"

enum { MOST_HALVINGS = 48 };

/* A link, and another link or an obstacle. */
typedef struct pair {
    uint32_t link, other;
    bool both_links;
    double speed; /* no point of one moves faster toward the other; the edge takes unit time */
} pair;

/* A link's shapes in the world, which are placed only once a pose needs them. */
typedef struct placed_shapes {
    rb_object *shapes;
    rb_ball *balls;
    bool current;
} placed_shapes;

typedef struct judge {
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
} judge;

static rb_ball ball_round(rb_objects shapes)
{
    rb_ball ball = {{0}, 0};
    for (size_t i = 0; i < shapes.count; i++)
        ball.centre = rb_vec_along(ball.centre, rb_plain_object_ball(&shapes.items[i]).centre,
                                   1 / (double)shapes.count);
    for (size_t i = 0; i < shapes.count; i++) {
        const rb_ball own = rb_plain_object_ball(&shapes.items[i]);
        ball.radius = rb_max(ball.radius, rb_vec_distance(ball.centre, own.centre) + own.radius);
    }
    return ball;
}

static judge open_judge(const rb_problem *problem)
{
    const rb_urdf_arm *arm = rb_urdf_arm_of(problem);
    const rb_robot *robot = &arm->rig->settings.robot;
    judge j = {.arm = arm, .links = robot->links, .tolerance = RB_VERIFY_TOLERANCE * problem->size};
    j.balls = RB_NEW(&j.store, rb_ball, robot->link_count);
    j.frames = RB_NEW(&j.store, rb_frame, robot->link_count);
    j.centres = RB_NEW(&j.store, rb_point, robot->link_count);
    j.state = RB_NEW(&j.store, double, problem->space.size);
    j.placed = RB_NEW(&j.store, placed_shapes, robot->link_count);
    size_t total = 0;
    for (size_t i = 0; i < robot->link_count; i++)
        total += robot->links[i].shapes.count;
    placed_shapes room = {RB_NEW(&j.store, rb_object, total), RB_NEW(&j.store, rb_ball, total), false};
    for (size_t i = 0; i < robot->link_count; i++) {
        j.balls[i] = ball_round(robot->links[i].shapes);
        j.placed[i] = room;
        room.shapes += robot->links[i].shapes.count;
        room.balls += robot->links[i].shapes.count;
    }
    return j;
}

static void pose(const judge *j, const double *state)
{
    rb_urdf_plain_frames(j->arm->rig, state, j->frames);
    for (size_t i = 0; i < j->arm->rig->settings.robot.link_count; i++) {
        j->centres[i] = rb_frame_apply(&j->frames[i], j->balls[i].centre);
        j->placed[i].current = false;
    }
}

static const placed_shapes *shapes_of(const judge *j, size_t link)
{
    placed_shapes *placed = &j->placed[link];
    for (size_t i = 0; !placed->current && i < j->links[link].shapes.count; i++) {
        placed->shapes[i] = rb_object_placed(&j->links[link].shapes.items[i], &j->frames[link]);
        placed->balls[i] = rb_plain_object_ball(&placed->shapes[i]);
    }
    placed->current = true;
    return placed;
}

static pair *all_pairs(judge *j, size_t *count)
{
    const rb_rig *rig = j->arm->rig;
    const size_t links = rig->settings.robot.link_count, obstacles = j->arm->obstacles.count;
    pair *pairs = RB_NEW(&j->store, pair, links * obstacles + rig->link_pair_count);
    *count = 0;
    for (uint32_t link = 0; link < links; link++)
        for (uint32_t k = 0; k < obstacles && j->links[link].shapes.count > 0; k++)
            if (rig->segment_of[link] != 0 && !rb_urdf_may_touch(&j->arm->settings, link, k))
                pairs[(*count)++] = (pair){.link = link, .other = k};
    for (size_t i = 0; i < rig->link_pair_count; i++)
        pairs[(*count)++] =
            (pair){.link = rig->link_pairs[i].a, .other = rig->link_pairs[i].b, .both_links = true};
    return pairs;
}

static rb_ball ball_of(const judge *j, size_t link)
{
    return (rb_ball){j->centres[link], j->balls[link].radius};
}

static double between_balls(rb_ball a, rb_ball b)
{
    return rb_vec_distance(a.centre, b.centre) - a.radius - b.radius;
}

/* These give a lower bound, which is the distance itself where that is below `enough`. */
static double link_to_obstacle(const judge *j, size_t link, const rb_object *obstacle, double enough)
{
    const double bound = rb_plain_ball_to_object(ball_of(j, link), obstacle);
    if (bound > enough)
        return bound;
    const rb_object *shapes = shapes_of(j, link)->shapes;
    double least = INFINITY;
    for (size_t i = 0; i < j->links[link].shapes.count && least > 0; i++)
        least = rb_min(least, rb_plain_object_to_object(&shapes[i], obstacle, rb_min(least, enough)));
    return least;
}

static double link_to_shape(const judge *j, size_t link, const rb_object *shape, rb_ball ball, double enough)
{
    const double bound = between_balls(ball_of(j, link), ball);
    if (bound > enough)
        return bound;
    const placed_shapes *own = shapes_of(j, link);
    double least = INFINITY;
    for (size_t i = 0; i < j->links[link].shapes.count && least > 0; i++) {
        const double apart = between_balls(own->balls[i], ball);
        least =
            rb_min(least, apart > enough ? apart : rb_plain_object_to_object(&own->shapes[i], shape, enough));
    }
    return least;
}

static double gap_of(const judge *j, const pair *p, double enough)
{
    if (!p->both_links)
        return link_to_obstacle(j, p->link, &j->arm->obstacles.items[p->other], enough);
    const double bound = between_balls(ball_of(j, p->link), ball_of(j, p->other));
    if (bound > enough)
        return bound;
    const placed_shapes *other = shapes_of(j, p->other);
    double least = INFINITY;
    for (size_t i = 0; i < j->links[p->other].shapes.count && least > 0; i++)
        least = rb_min(least, link_to_shape(j, p->link, &other->shapes[i], other->balls[i], enough));
    return least;
}

static bool blame(const judge *j, const pair *p, double gap, rb_error *why)
{
    const char *link = j->links[p->link].name, *verb = gap > 0 ? "nearly touches" : "touches";
    if (!p->both_links)
        return rb_fail(why, "link '%s' %s %s", link, verb, j->arm->obstacles.items[p->other].name);
    const char *other = j->links[p->other].name;
    return rb_fail(why, "link '%s' %s link '%s' (if they are meant to, add [%s, %s] to ignore_pairs)", link,
                   verb, other, link, other);
}

/* An edge from such a pose cannot get inside without meeting a surface. */
static bool outside_interiors(const judge *j, rb_error *why)
{
    const rb_urdf_arm *arm = j->arm;
    for (const rb_link_anchor *anchor = arm->anchors; anchor < arm->anchors + arm->anchor_count; anchor++) {
        const rb_point p = rb_frame_apply(&j->frames[anchor->link], anchor->point);
        for (size_t i = 0; i < arm->obstacles.count; i++) {
            const rb_object *obstacle = &arm->obstacles.items[i];
            const rb_frame back = rb_frame_inverted(&obstacle->solid.frame);
            if (obstacle->interior && !rb_urdf_may_touch(&arm->settings, anchor->link, i) &&
                rb_verifier_enclosing_solid(obstacle->interior, rb_frame_apply(&back, p)))
                return rb_fail(why, "link '%s' is inside %s", j->links[anchor->link].name, obstacle->name);
        }
    }
    return true;
}

static bool state_clear(const rb_problem *problem, const double *state, double clearance, rb_error *why)
{
    judge j = open_judge(problem);
    pose(&j, state);
    size_t count;
    const pair *pairs = all_pairs(&j, &count);
    bool clear = true;
    for (size_t i = 0; clear && i < count; i++) {
        const double gap = gap_of(&j, &pairs[i], clearance);
        clear = gap > clearance || blame(&j, &pairs[i], gap, why);
    }
    clear = clear && outside_interiors(&j, why);
    rb_store_free(&j.store);
    return clear;
}

/* What a link's joint adds to the speed of points within `lever` of the link's origin. The lever then grows
 * to hold those points about the parent's origin. */
static double joint_speed(const judge *j, size_t link, double *lever)
{
    const rb_rig *rig = j->arm->rig;
    const rb_joint *joint = &j->links[link].joint;
    const rb_drive *drive = &rig->drives[link];
    const double change = fabs(drive->multiplier * rb_rig_change(rig, drive->variable, j->from, j->to));
    const double speed = joint->kind == RB_JOINT_PRISMATIC ? change : change * *lever;
    *lever += rb_vec_length(joint->origin.origin);
    if (joint->kind == RB_JOINT_PRISMATIC)
        *lever += rb_max(fabs(rb_drive_value(drive, j->from)), fabs(rb_drive_value(drive, j->to)));
    return speed;
}

/* Sums over the joints between two links. */
static double speed_between(const judge *j, size_t a, size_t b)
{
    size_t ends[] = {a, b};
    double levers[] = {rb_vec_length(j->balls[a].centre) + j->balls[a].radius,
                       rb_vec_length(j->balls[b].centre) + j->balls[b].radius};
    double speed = 0;
    while (ends[0] != ends[1]) {
        const size_t later = ends[1] > ends[0];
        speed += joint_speed(j, ends[later], &levers[later]);
        ends[later] = j->links[ends[later]].parent;
    }
    return speed;
}

/* On a long chain, the sum of two links' own speeds is much cheaper to find than the speed between them. */
static void set_speeds(judge *j, pair *pairs, size_t count)
{
    const size_t links = j->arm->rig->settings.robot.link_count;
    double *speeds = RB_NEW(&j->store, double, links);
    for (size_t i = 0; i < links; i++)
        speeds[i] = speed_between(j, i, 0);
    for (pair *p = pairs; p < pairs + count; p++) {
        const bool near_kin = p->both_links && p->other - p->link <= 16;
        p->speed = near_kin ? speed_between(j, p->link, p->other)
                            : speeds[p->link] + (p->both_links ? speeds[p->other] : 0);
    }
}

/* Moves the pairs that stay in doubt to the front. */
static bool sift(const judge *j, double t, double half, pair *pairs, size_t *count, rb_error *why)
{
    const rb_rig *rig = j->arm->rig;
    for (size_t i = 0; i < rig->space.size; i++)
        j->state[i] = j->from[i] + t * rb_rig_change(rig, i, j->from, j->to);
    pose(j, j->state);
    size_t doubtful = 0;
    for (size_t i = 0; i < *count; i++) {
        const pair p = pairs[i];
        const double needed = p.speed * half + j->tolerance / 2;
        const double gap = gap_of(j, &p, rb_max(needed, j->tolerance));
        if (gap <= j->tolerance) {
            blame(j, &p, gap, why);
            return rb_fail_within(why, "%.4g%% of the way", 100 * t);
        }
        if (gap < needed) {
            pairs[i] = pairs[doubtful];
            pairs[doubtful++] = p;
        }
    }
    *count = doubtful;
    return true;
}

static bool stretch_clear(const judge *j, double t, int halvings, pair *pairs, size_t count, rb_error *why)
{
    const double half = ldexp(0.5, -halvings);
    if (halvings > MOST_HALVINGS)
        return rb_fail(why, "the edge is too long to be checked");
    if (!sift(j, t, half, pairs, &count, why))
        return false;
    return count == 0 || (stretch_clear(j, t - half / 2, halvings + 1, pairs, count, why) &&
                          stretch_clear(j, t + half / 2, halvings + 1, pairs, count, why));
}

static bool edge_clear(const rb_problem *problem, const double *from, const double *to, rb_error *why)
{
    judge j = open_judge(problem);
    j.from = from;
    j.to = to;
    size_t count;
    pair *pairs = all_pairs(&j, &count);
    set_speeds(&j, pairs, count);
    const bool clear = stretch_clear(&j, 0.5, 0, pairs, count, why);
    rb_store_free(&j.store);
    return clear;
}

const rb_verifier_ops rb_urdf_reference = {
    .state_clear = state_clear, .edge_clear = edge_clear, .at_goal = rb_urdf_plain_at_goal};
