#include "planners/continuum/chain.h"

#include <assert.h>

#include "base/vec3.h"

enum { ADVANCE_ITERATIONS = 4 };
/* The error is measured from LINK_STEPS points of each link to CURVE_STEPS chords of the curve beside its
 * pair. */
enum { CURVE_STEPS = 32, LINK_STEPS = 8 };

/* The mapping bends a joint by up to 1.16 times the curve's turn in a link, and more where bends meet. */
static const double BEND_PER_TURN = 1.3;
/* How many links ahead a pitch joint aims. Aiming at the end of its own link would make the next ones
 * oscillate. */
static const double PITCH_LOOKAHEAD = 1.5;
static const double ROUNDING = 1e-12; /* in links */

rb_chain rb_chain_of(rb_trial *trial, const rb_scene *scene)
{
    assert(scene->links > 0 && scene->link_length > 0);
    return (rb_chain){.scene = *scene,
                      .length = (double)scene->links * scene->link_length,
                      .joint_spacing = scene->link_length * (scene->robot == RB_SCENE_SNAKE ? 2 : 1),
                      .joints = RB_ALLOC(trial, rb_point, scene->links + 1)};
}

double rb_chain_curvature(const rb_chain *chain, double turn)
{
    const double limit = chain->scene.joint_limit;
    return (limit > 0 ? rb_min(turn, limit / BEND_PER_TURN) : turn) / chain->joint_spacing;
}

/* ---- A planar arm ---- */

/* The apex of the isosceles triangle on the chord, on the side of the curve's middle. */
static rb_point elbow_between(rb_point from, rb_point to, rb_point curve_middle, double link_length)
{
    const rb_point chord = rb_vec_sub(to, from);
    const rb_point middle = rb_vec_along(from, chord, 0.5);
    const rb_point left = rb_vec_unit((rb_point){-chord.y, chord.x, 0});
    const double height = sqrt(rb_max(0, link_length * link_length - rb_vec_dot(chord, chord) / 4));
    return rb_vec_along(middle, left,
                        rb_vec_dot(rb_vec_sub(curve_middle, middle), left) < 0 ? -height : height);
}

void rb_map_every_other_joint(const rb_chain *chain, const rb_curve *curve)
{
    const size_t links = chain->scene.links;
    const double link_length = chain->scene.link_length;
    rb_point *joints = chain->joints;
    joints[0] = curve->at(curve, 0);
    for (size_t k = 2; k <= links; k += 2) {
        joints[k] = curve->at(curve, (double)k * link_length);
        joints[k - 1] = elbow_between(joints[k - 2], joints[k],
                                      curve->at(curve, (double)(k - 1) * link_length), link_length);
    }
    if (links % 2) {
        const rb_point end = curve->at(curve, (double)links * link_length);
        joints[links] =
            rb_vec_along(joints[links - 1], rb_vec_unit(rb_vec_sub(end, joints[links - 1])), link_length);
    }
}

/* The squared distance. It stops early once that is no more than `ignored`. */
static double square_to_curve(rb_point p, const rb_point *curve, double ignored)
{
    double least = INFINITY;
    for (size_t i = 0; i < CURVE_STEPS && least > ignored; i++) {
        const rb_point step = rb_vec_sub(curve[i + 1], curve[i]), out = rb_vec_sub(p, curve[i]);
        const double square = rb_vec_dot(step, step);
        const double share = square > 0 ? rb_clamp(rb_vec_dot(out, step) / square, 0, 1) : 0;
        const rb_point gap = rb_vec_along(out, step, -share);
        least = rb_min(least, rb_vec_dot(gap, gap));
    }
    return least;
}

double rb_mapping_error(const rb_chain *chain, const rb_curve *curve, size_t first_link)
{
    const size_t links = chain->scene.links;
    const double link_length = chain->scene.link_length;
    const rb_point *joints = chain->joints;
    double worst = 0; /* squared */
    for (size_t pair = first_link + first_link % 2; pair < links; pair += 2) {
        const size_t end = pair + 2 < links ? pair + 2 : links;
        /* A straight pair has the curve on it. */
        if (end == pair + 2 && rb_vec_distance(joints[pair], joints[end]) > (2 - ROUNDING) * link_length)
            continue;
        rb_point samples[CURVE_STEPS + 1];
        for (size_t i = 0; i <= CURVE_STEPS; i++)
            samples[i] =
                curve->at(curve, ((double)pair + (double)((end - pair) * i) / CURVE_STEPS) * link_length);
        for (size_t k = pair; k < end; k++) {
            const rb_point link = rb_vec_sub(joints[k + 1], joints[k]);
            for (size_t i = 1; i <= LINK_STEPS; i++)
                worst = rb_max(worst, square_to_curve(rb_vec_along(joints[k], link, (double)i / LINK_STEPS),
                                                      samples, worst));
        }
    }
    return sqrt(worst) / link_length;
}

void rb_angles_of_joints(const rb_chain *chain, double *angles)
{
    rb_point before = {.x = 1};
    for (size_t k = 0; k < chain->scene.links; k++) {
        const rb_point link = rb_vec_sub(chain->joints[k + 1], chain->joints[k]);
        angles[k] = rb_atan2(rb_vec_cross(before, link).z, rb_vec_dot(before, link));
        before = link;
    }
}

/* ---- A snake ---- */

/* Turns snake joint k, and places the joint after it. */
static void turn_snake_joint(const rb_chain *chain, size_t k, double angle, rb_quat *rotation)
{
    const rb_point axis = k % 2 ? (rb_point){.y = 1} : (rb_point){.z = 1};
    *rotation = rb_quat_multiply(*rotation, rb_quat_about(axis, angle));
    chain->joints[k + 1] =
        rb_vec_add(chain->joints[k], rb_quat_rotate(*rotation, (rb_point){.x = chain->scene.link_length}));
}

/* The arc length after `along` at which the curve is this far from the point, by a damped fixed-point
 * iteration. */
static double advance(const rb_curve *curve, double along, rb_point from, double distance)
{
    along += distance;
    for (int i = 0; i < ADVANCE_ITERATIONS; i++)
        along +=
            rb_clamp(distance - rb_vec_distance(from, curve->at(curve, along)), -distance / 4, distance / 4);
    return along;
}

/* Each pair of links has one yaw and one pitch, with which it aims at the curve. */
static double map_snake(const rb_chain *chain, const rb_curve *curve, double *state)
{
    const double link = chain->scene.link_length;
    rb_quat rotation = RB_QUAT_IDENTITY;
    double along = 0;
    chain->joints[0] = (rb_point){0};
    for (size_t k = 0; k < chain->scene.links; k++) {
        const size_t remaining = chain->scene.links - k;
        const bool pitch = k % 2 == 1;
        if (!pitch)
            along = advance(curve, along, chain->joints[k], remaining > 1 ? 2 * link : link);
        const double aim = pitch && remaining > 1 ? along + (PITCH_LOOKAHEAD - 1) * link : along;
        const rb_point to =
            rb_quat_rotate(rb_quat_inverse(rotation), rb_vec_sub(curve->at(curve, aim), chain->joints[k]));
        state[k] = rb_atan2(pitch ? -to.z : to.y, to.x);
        turn_snake_joint(chain, k, state[k], &rotation);
    }
    return along;
}

/* ---- Either ---- */

double rb_chain_map(const rb_chain *chain, const rb_curve *curve, double *state)
{
    if (chain->scene.robot == RB_SCENE_SNAKE)
        return map_snake(chain, curve, state);
    rb_map_every_other_joint(chain, curve);
    rb_angles_of_joints(chain, state);
    return chain->length;
}

void rb_chain_place_joints(const rb_chain *chain, const double *state)
{
    rb_quat rotation = RB_QUAT_IDENTITY;
    double heading = 0;
    chain->joints[0] = (rb_point){0};
    for (size_t k = 0; k < chain->scene.links; k++) {
        if (chain->scene.robot == RB_SCENE_SNAKE) {
            turn_snake_joint(chain, k, state[k], &rotation);
        } else {
            heading += state[k];
            chain->joints[k + 1] =
                rb_vec_along(chain->joints[k], rb_unit_at(heading), chain->scene.link_length);
        }
    }
}
