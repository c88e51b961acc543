/* Where the arm's links are: their frames and Jacobians, and the skeleton. The tip has a frame too. */
#include <assert.h>

#include "problems/planar_arm/arm.h"

static size_t count(const rb_problem *problem)
{
    return rb_arm_of(problem)->links + 1;
}

static rb_frame frame(rb_checker *checker, const double *state, size_t link)
{
    assert(link < count(checker->problem));
    rb_arm_checker *c = rb_arm_checker_of(checker);
    const rb_arm_pose *pose = rb_arm_pose_of(c, state);
    const rb_sin_cos turn = rb_sincos(pose->heading[link < c->arm->links ? link : link - 1]);
    return (rb_frame){.origin = {pose->x[link], pose->y[link], 0},
                      .basis = {{{turn.cos, turn.sin, 0}, {-turn.sin, turn.cos, 0}, {0, 0, 1}}}};
}

static void jacobian(rb_checker *checker, const double *state, size_t link, double *rows)
{
    rb_arm_checker *c = rb_arm_checker_of(checker);
    const rb_arm_pose *pose = rb_arm_pose_of(c, state);
    const size_t joints = c->arm->links;
    double *along_x = rows, *along_y = rows + joints, *about_z = rows + 5 * joints;
    for (size_t k = 0; k <= link && k < joints; k++) {
        along_x[k] = pose->y[k] - pose->y[link];
        along_y[k] = pose->x[link] - pose->x[k];
        about_z[k] = 1;
    }
}

const rb_link_ops rb_arm_links = {.count = count, .frame = frame, .jacobian = jacobian};

static rb_skeleton skeleton(rb_checker *checker, const double *state)
{
    rb_arm_checker *c = rb_arm_checker_of(checker);
    const rb_arm_pose *pose = rb_arm_pose_of(c, state);
    return (rb_skeleton){pose->x, pose->y, c->arm->links, c->arm->settings.length};
}

static rb_side_obstacles side_obstacles(rb_checker *checker, const double *state, size_t first_link)
{
    rb_arm_checker *c = rb_arm_checker_of(checker);
    return c->kernels->side_obstacles(c, rb_arm_pose_of(c, state), first_link);
}

const rb_skeleton_ops rb_arm_skeleton = {.pose = skeleton, .side_obstacles = side_obstacles};
