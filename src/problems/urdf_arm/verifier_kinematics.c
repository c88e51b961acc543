/* The verifier's forward kinematics: link by link as the URDF has it, with libm and Rodrigues' formula. */
#include "problems/urdf_arm/arm.h"

static rb_point turned(rb_point p, rb_point axis, double cosine, double sine)
{
    const rb_point swung = rb_vec_along(rb_vec_scale(p, cosine), rb_vec_cross(axis, p), sine);
    return rb_vec_along(swung, axis, rb_vec_dot(axis, p) * (1 - cosine));
}

static rb_frame in_parent(const rb_kinematic_model *model, const double *state, size_t link)
{
    const rb_joint *joint = &model->settings.robot.links[link].joint;
    rb_frame frame = joint->origin;
    if (joint->kind == RB_JOINT_FIXED)
        return frame;
    const double value = rb_joint_value(&model->mappings[link], state);
    const rb_point axis = rb_basis_apply(&frame.basis, joint->axis);
    if (joint->kind == RB_JOINT_PRISMATIC) {
        frame.origin = rb_vec_along(frame.origin, axis, value);
        return frame;
    }
    const double cosine = cos(value), sine = sin(value);
    for (size_t i = 0; i < 3; i++)
        frame.basis.axis[i] = turned(frame.basis.axis[i], axis, cosine, sine);
    return frame;
}

void rb_urdf_verifier_frames(const rb_kinematic_model *model, const double *state, rb_frame *frames)
{
    const rb_robot *robot = &model->settings.robot;
    frames[0] = in_parent(model, state, 0);
    for (size_t i = 1; i < robot->link_count; i++) {
        const rb_frame step = in_parent(model, state, i);
        frames[i] = rb_frame_within(&frames[robot->links[i].parent], &step);
    }
}

rb_frame rb_urdf_verifier_frame(const rb_kinematic_model *model, const double *state, size_t link)
{
    rb_frame frame = RB_FRAME_IDENTITY;
    for (; link != RB_NO_LINK; link = model->settings.robot.links[link].parent) {
        const rb_frame step = in_parent(model, state, link);
        frame = rb_frame_within(&step, &frame);
    }
    return frame;
}
