#include "planners/continuum/chain.h"

#include <assert.h>

#include "base/vec3.h"

enum { ADVANCE_ITERATIONS = 4 };

/* The mapping bends a joint by up to 1.16 times the curve's turn in a link, and more where bends meet. */
static const double BEND_PER_TURN = 1.3;
/* How many links ahead a pitch joint aims. Aiming at the end of its own link would make the next ones
 * oscillate. */
static const double PITCH_LOOKAHEAD = 1.5;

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

double rb_chain_map(const rb_chain *chain, const rb_curve *curve, double *state)
{
    if (chain->scene.robot == RB_SCENE_SNAKE)
        return map_snake(chain, curve, state);
    rb_map_every_other_joint(curve, chain->scene.links, chain->scene.link_length, chain->joints);
    rb_angles_of_joints(chain->joints, chain->scene.links, state);
    return chain->length;
}

void rb_chain_place_joints(const rb_chain *chain, const double *state)
{
    if (chain->scene.robot != RB_SCENE_SNAKE) {
        rb_joints_of_angles(state, chain->scene.links, chain->scene.link_length, chain->joints);
        return;
    }
    rb_quat rotation = RB_QUAT_IDENTITY;
    chain->joints[0] = (rb_point){0};
    for (size_t k = 0; k < chain->scene.links; k++)
        turn_snake_joint(chain, k, state[k], &rotation);
}
