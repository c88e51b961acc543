/* The poses and Jacobians of the arm's links. The tip counts as one more link. */
#include "problems/planar_arm/arm.h"

static size_t count(const rb_problem *problem)
{
    return rb_arm_of(problem)->links + 1;
}

static rb_frame frame(rb_checker *checker, const double *state, size_t link)
{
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
