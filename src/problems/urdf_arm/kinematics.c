/* The checker's kinematics of one state, in doubles: for the tip, and for contacts. */
#include <string.h>

#include "problems/urdf_arm/arm.h"

static rb_frame moved(const rb_segment *segment, const rb_frame *parent, double value)
{
    rb_frame frame = rb_frame_within(parent, &segment->origin);
    rb_point *axis = frame.basis.axis;
    if (segment->prismatic) {
        frame.origin = rb_vec_along(frame.origin, axis[2], value);
        return frame;
    }
    const rb_sin_cos turn = rb_sincos(value);
    const rb_point x = axis[0], y = axis[1];
    axis[0] = rb_vec_along(rb_vec_scale(x, turn.cos), y, turn.sin);
    axis[1] = rb_vec_along(rb_vec_scale(y, turn.cos), x, -turn.sin);
    return frame;
}

const rb_frame *rb_urdf_pose(rb_urdf_checker *checker, const double *state)
{
    const rb_kinematic_model *model = checker->arm->model;
    const size_t bytes = model->space.size * sizeof *state;
    rb_frame *frames = checker->frames;
    if (checker->posed[0] == state[0] && memcmp(checker->posed, state, bytes) == 0)
        return frames;
    memcpy(checker->posed, state, bytes);
    frames[0] = RB_FRAME_IDENTITY;
    for (size_t i = 1; i < model->segment_count; i++) {
        const rb_segment *segment = &model->segments[i];
        frames[i] = moved(segment, &frames[segment->parent], rb_joint_value(&segment->mapping, state));
    }
    return frames;
}

rb_frame rb_urdf_link_frame(const rb_urdf_checker *checker, size_t link)
{
    const rb_kinematic_model *model = checker->arm->model;
    return link == RB_NO_LINK
               ? RB_FRAME_IDENTITY
               : rb_frame_within(&checker->frames[model->segment_of[link]], &model->link_frames[link]);
}

void rb_urdf_add_gradient(const rb_urdf_checker *checker, uint32_t segment, rb_point point, rb_point force,
                          rb_point torque, double *gradient)
{
    const rb_segment *segments = checker->arm->model->segments;
    for (uint32_t i = segment; i != 0; i = segments[i].parent) {
        const rb_frame *frame = &checker->frames[i];
        const rb_point load = segments[i].prismatic
                                  ? force
                                  : rb_vec_add(rb_vec_cross(rb_vec_sub(point, frame->origin), force), torque);
        gradient[segments[i].mapping.variable] +=
            segments[i].mapping.multiplier * rb_vec_dot(frame->basis.axis[2], load);
    }
}
