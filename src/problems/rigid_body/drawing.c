/* What `replay` draws of a rigid body. */
#include "problems/rigid_body/rigid.h"

static rb_point locate(const rb_problem *problem, const double *state)
{
    return rb_rigid_pose(rb_rigid_of(problem), state).position;
}

static void draw_world(const rb_problem *problem, rb_canvas *canvas)
{
    const rb_rigid_body_settings *settings = &rb_rigid_of(problem)->settings;
    const rb_point goal = locate(problem, settings->goal);
    rb_body_draw(settings->world, &RB_POSE_IDENTITY, settings->planar, RB_ROLE_OBSTACLE, "obstacle", canvas);
    canvas->add(canvas, &(rb_mark){RB_MARK_DOTS, RB_ROLE_GOAL, "goal", &goal, 1, 0});
}

static void draw_robot(const rb_problem *problem, const double *state, rb_canvas *canvas)
{
    const rb_rigid *rigid = rb_rigid_of(problem);
    const rb_pose pose = rb_rigid_pose(rigid, state);
    rb_body_draw(rigid->settings.robot, &pose, rigid->settings.planar, RB_ROLE_ROBOT, "robot", canvas);
}

const rb_drawing_ops rb_rigid_drawing = {.world = draw_world, .robot = draw_robot, .locate = locate};
