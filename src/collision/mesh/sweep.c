#include "collision/mesh/sweep.h"

#include <assert.h>

#include "collision/mesh/query.h"
#include "collision/mesh/triangle_pair.h"

/* An edge is first cut into intervals that turn by at most WIDEST_TURN radians and, unless that would take
 * more than MOST_SHIFTS of them, move by at most LONGEST_SHIFT times the robot's reach. */
static const double WIDEST_TURN = 0.25, LONGEST_SHIFT = 2, MOST_SHIFTS = 16;
/* An edge whose displacement bound is below this share of the reach is swept without probing it first. */
static const double SHORTEST_PROBED = 0.25;
/* Cached blockers are followed until the robot may have moved this many times the band's `touch`. */
static const double BLOCKER_RANGE = 64;
/* An interval is halved if more than MOST_ADVANCED of its pairs need conservative advancement. That does not
 * help where many pairs truly are close, so the allowance doubles every few halvings. */
enum { MOST_ADVANCED = 2, HALVINGS_PER_DOUBLING = 2, MOST_HALVINGS = 12 };
/* A pair that is still within the band after this many steps counts as a contact. */
enum { STEPS_WHILE_TOUCHING = 32 };

typedef struct mesh_sweep {
    const rb_mesh_scene *scene;
    rb_clearance_band band;
    bool earliest; /* the first contact is wanted, and not just any */
    rb_rigid_motion motion;
    double speed; /* of the fastest point, over the whole edge */
    rb_sweep_result result;
    rb_mesh_pair blocker; /* unless the result is clear */
    bool abandoned;       /* at the deadline */
} mesh_sweep;

static rb_frame frame_at(const mesh_sweep *s, double t)
{
    const rb_pose pose = rb_rigid_motion_at(&s->motion, t);
    return rb_pose_frame(&pose);
}

static rb_point velocity_at(const mesh_sweep *s, rb_point arm)
{
    return rb_vec_along(s->motion.shift, rb_vec_cross(s->motion.axis, arm), s->motion.angle);
}

/* The first time at which gap + rate * t - acceleration * t^2 / 2 reaches zero. */
static double time_to_close(double gap, double rate, double acceleration)
{
    if (gap <= 0)
        return 0;
    const double root = sqrt(rate * rate + 2 * acceleration * gap);
    if (rate < 0)
        return 2 * gap / (root - rate);
    return acceleration > 0 ? (rate + root) / acceleration : (double)INFINITY;
}

/* For how long the robot's triangle surely stays `clearance` beyond the world's, along the normal. */
static double time_apart(const mesh_sweep *s, const rb_triangle *robot, rb_point origin,
                         const rb_triangle *world, rb_point normal, double clearance)
{
    double wall = -INFINITY, time = INFINITY;
    for (int k = 0; k < 3; k++)
        wall = rb_max(wall, rb_vec_dot(normal, world->corner[k]));
    const double acceleration =
        s->motion.angle * s->motion.angle * rb_vec_length(rb_vec_cross(normal, s->motion.axis));
    for (int k = 0; k < 3; k++) {
        const rb_point arm = rb_vec_sub(robot->corner[k], origin);
        const double gap = rb_vec_dot(normal, robot->corner[k]) - wall - clearance;
        time = rb_min(time, time_to_close(gap, rb_vec_dot(normal, velocity_at(s, arm)),
                                          acceleration * rb_vec_length(arm)));
    }
    return time;
}

/* The same along the world triangle's own normal, which lets a robot slide over the seams in a wall. It keeps
 * a clearance just above the band's floor. */
static double time_above_face(const mesh_sweep *s, rb_mesh_pair pair, const rb_frame *frame)
{
    const rb_triangle robot = rb_triangle_placed(&s->scene->robot->mesh.triangles[pair.robot], frame);
    const rb_triangle *world = &s->scene->world->mesh.triangles[pair.world];
    const rb_point normal = rb_vec_unit(rb_triangle_normal(world));
    const bool above = rb_vec_dot(normal, rb_vec_sub(robot.corner[0], world->corner[0])) > 0;
    const double clearance = s->band.keep + (s->band.touch - s->band.keep) / 8;
    return time_apart(s, &robot, frame->origin, world, rb_vec_scale(normal, above ? 1 : -1), clearance);
}

/* Conservative advancement of one pair of triangles from t. Gives the time of their contact, or INFINITY if
 * they are clear up to `end`. */
static double advance_pair(mesh_sweep *s, rb_mesh_pair pair, rb_frame frame, double t, double end)
{
    const rb_triangle *world = &s->scene->world->mesh.triangles[pair.world];
    for (int touching = 0;;) {
        const rb_triangle robot = rb_triangle_placed(&s->scene->robot->mesh.triangles[pair.robot], &frame);
        const rb_closest_points near = rb_triangles_closest(&robot, world);
        if (near.distance <= s->band.keep)
            return t;
        /* Aiming inside the band, not at its floor, leaves the next motion room to start. */
        const double aim = (s->band.keep + rb_min(near.distance, s->band.touch)) / 2;
        const rb_point normal = rb_vec_scale(rb_vec_sub(near.on_first, near.on_second), 1 / near.distance);
        const double next = t + rb_max(time_apart(s, &robot, frame.origin, world, normal, aim),
                                       (near.distance - aim) / s->speed);
        if (next >= end)
            return INFINITY;
        if (!(next > t))
            return t;
        if (near.distance <= s->band.touch) {
            const bool closing =
                rb_vec_dot(normal, velocity_at(s, rb_vec_sub(near.on_first, frame.origin))) < 0;
            touching++;
            if (closing || touching > STEPS_WHILE_TOUCHING)
                return t;
        }
        if (rb_mesh_out_of_time(s->scene->deadline)) {
            s->abandoned = true;
            return t;
        }
        t = next;
        frame = frame_at(s, t);
    }
}

/* Whether nothing from time t on can change the result. */
static bool settled(const mesh_sweep *s, double t)
{
    return s->abandoned || (!s->result.clear && (!s->earliest || s->result.t <= t));
}

static void record_contact(mesh_sweep *s, rb_mesh_pair pair, double t)
{
    if (t > s->result.t)
        return;
    s->result.clear = false;
    s->result.t = t;
    s->blocker = pair;
}

/* Records any contact in an interval of the edge. False if it gave up, because halves would be cheaper. */
static bool try_interval(mesh_sweep *s, double from, double to, int depth)
{
    const double half = (to - from) / 2;
    const rb_frame first = frame_at(s, from), middle = frame_at(s, from + half);
    rb_traversal traversal;
    rb_traversal_sweep(&traversal, s->scene, &middle, rb_vec_scale(s->motion.shift, half),
                       rb_vec_scale(s->motion.axis, s->motion.angle * half), s->band.keep);
    s->result.pieces++;
    const uint32_t allowance = (uint32_t)MOST_ADVANCED << (depth / HALVINGS_PER_DOUBLING);
    uint32_t advanced = 0;
    for (rb_mesh_pair pair; !settled(s, from) && traversal.kernels->next_swept(&traversal, &pair);) {
        const double end = rb_min(to, s->result.t);
        if (from + time_above_face(s, pair, &first) > end)
            continue;
        if (++advanced > allowance && depth < MOST_HALVINGS)
            return false;
        record_contact(s, pair, advance_pair(s, pair, first, from, end));
    }
    s->abandoned |= traversal.abandoned;
    return true;
}

static void sweep_interval(mesh_sweep *s, double from, double to, int depth)
{
    to = rb_min(to, s->result.t);
    if (settled(s, from) || try_interval(s, from, to, depth))
        return;
    const double middle = (from + rb_min(to, s->result.t)) / 2;
    sweep_interval(s, from, middle, depth + 1);
    sweep_interval(s, middle, to, depth + 1);
}

static mesh_sweep sweep_between(const rb_mesh_scene *scene, const rb_pose *from, const rb_pose *to,
                                rb_clearance_band band)
{
    assert(band.keep < band.touch);
    const rb_rigid_motion motion = rb_rigid_motion_between(from, to);
    return (mesh_sweep){.scene = scene,
                        .band = band,
                        .motion = motion,
                        .speed = rb_vec_length(motion.shift) + motion.angle * scene->robot->reach,
                        .result = {.clear = true, .t = 1}};
}

static rb_sweep_result result_of(const mesh_sweep *s)
{
    return s->abandoned ? (rb_sweep_result){.clear = false, .t = 0, .pieces = s->result.pieces} : s->result;
}

static void sweep_edge(mesh_sweep *s)
{
    const double shifts =
        rb_min(rb_vec_length(s->motion.shift) / (LONGEST_SHIFT * s->scene->robot->reach), MOST_SHIFTS);
    const int count = 1 + (int)rb_max(s->motion.angle / WIDEST_TURN, shifts);
    for (int i = 0; i < count; i++)
        sweep_interval(s, (double)i / count, (double)(i + 1) / count, 0);
}

rb_sweep_result rb_mesh_sweep(const rb_mesh_scene *scene, const rb_pose *from, const rb_pose *to,
                              rb_clearance_band band)
{
    /* Most edges that collide do so at their far end or at one of these, which is far cheaper to see. */
    static const double probes[] = {0.5, 0.25, 0.75};
    if (rb_mesh_within(scene, to, band.keep))
        return (rb_sweep_result){.clear = false, .t = 1, .pieces = 1};
    mesh_sweep s = sweep_between(scene, from, to, band);
    s.result.pieces = 1;
    for (size_t i = 0; i < RB_COUNT_OF(probes) && s.speed > SHORTEST_PROBED * scene->robot->reach; i++) {
        const rb_pose pose = rb_rigid_motion_at(&s.motion, probes[i]);
        s.result.pieces++;
        if (rb_mesh_within(scene, &pose, band.keep))
            return (rb_sweep_result){.clear = false, .t = probes[i], .pieces = s.result.pieces};
    }
    sweep_edge(&s);
    return result_of(&s);
}

static void try_blockers(mesh_sweep *s, const rb_blockers *blockers)
{
    const rb_frame first = rb_pose_frame(&s->motion.start);
    const double end = rb_min(BLOCKER_RANGE * s->band.touch / s->speed, 1);
    for (uint32_t i = 0; i < blockers->count && !settled(s, 0); i++) {
        const rb_mesh_pair pair = {blockers->pairs[i].robot, blockers->pairs[i].world, 0};
        if (time_above_face(s, pair, &first) <= end)
            record_contact(s, pair, advance_pair(s, pair, first, 0, rb_min(end, s->result.t)));
    }
}

static void move_to_front(rb_blockers *blockers, rb_mesh_pair pair)
{
    uint32_t at = 0;
    while (at < blockers->count &&
           (blockers->pairs[at].robot != pair.robot || blockers->pairs[at].world != pair.world))
        at++;
    if (at == RB_MOST_BLOCKERS)
        at--;
    else if (at == blockers->count)
        blockers->count++;
    for (; at > 0; at--)
        blockers->pairs[at] = blockers->pairs[at - 1];
    blockers->pairs[0] = (rb_blocker){pair.robot, pair.world};
}

rb_sweep_result rb_mesh_first_contact(const rb_mesh_scene *scene, const rb_pose *from, const rb_pose *to,
                                      rb_clearance_band band, rb_blockers *blockers)
{
    mesh_sweep s = sweep_between(scene, from, to, band);
    s.earliest = true;
    try_blockers(&s, blockers);
    if (settled(&s, 0))
        s.result.pieces = 1;
    else
        sweep_edge(&s);
    if (!s.result.clear)
        move_to_front(blockers, s.blocker);
    return result_of(&s);
}
