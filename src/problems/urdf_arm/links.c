/* The poses and Jacobians of the arm's links. */
#include "problems/urdf_arm/arm.h"

static size_t count(const rb_problem *problem)
{
    return rb_urdf_arm_of(problem)->model->settings.robot.link_count;
}

static const char *name(const rb_problem *problem, size_t link)
{
    return rb_urdf_arm_of(problem)->model->settings.robot.links[link].name;
}

static rb_frame frame(rb_checker *checker, const double *state, size_t link)
{
    rb_urdf_checker *c = rb_urdf_checker_of(checker);
    rb_urdf_pose(c, state);
    return rb_urdf_link_frame(c, link);
}

/* A row is how fast each joint moves the link's origin along one axis, or turns the link about it. */
static void jacobian(rb_checker *checker, const double *state, size_t link, double *rows)
{
    const rb_urdf_checker *c = rb_urdf_checker_of(checker);
    const rb_point origin = frame(checker, state, link).origin, none = {0};
    const uint32_t segment = c->arm->model->segment_of[link];
    const size_t joints = checker->problem->space.size;
    const rb_basis world = RB_FRAME_IDENTITY.basis;
    for (size_t i = 0; i < 3; i++) {
        rb_urdf_add_gradient(c, segment, origin, world.axis[i], none, rows + i * joints);
        rb_urdf_add_gradient(c, segment, origin, none, world.axis[i], rows + (3 + i) * joints);
    }
}

const rb_link_ops rb_urdf_links = {.count = count, .name = name, .frame = frame, .jacobian = jacobian};
