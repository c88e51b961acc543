/* What `replay` draws of a planar arm. */
#include "problems/planar_arm/arm.h"

static void draw_world(const rb_problem *problem, rb_canvas *canvas)
{
    const rb_planar_arm_settings *settings = &rb_arm_of(problem)->settings;
    rb_shapes_draw(&settings->obstacles, canvas);
    for (size_t i = 0; i < settings->goal_count; i++) {
        const rb_arm_goal *goal = &settings->goals[i];
        const rb_point tip = goal->joints ? rb_arm_verifier_tip(problem, goal->joints) : goal->tip;
        const bool region = !goal->joints && goal->tolerance > 0;
        canvas->add(canvas, &(rb_mark){region ? RB_MARK_DISC : RB_MARK_DOTS, RB_ROLE_GOAL, "goal", &tip, 1,
                                       region ? goal->tolerance : 0});
    }
}

static void draw_robot(const rb_problem *problem, const double *state, rb_canvas *canvas)
{
    const rb_arm *arm = rb_arm_of(problem);
    rb_store store = {0};
    const rb_point *points = rb_arm_verifier_points(&store, arm, state);
    canvas->add(canvas, &(rb_mark){RB_MARK_LINE, RB_ROLE_ROBOT, "arm", points, arm->links + 1, 0});
    if (arm->settings.tip_radius > 0)
        canvas->add(canvas, &(rb_mark){RB_MARK_DISC, RB_ROLE_ROBOT, "arm", points + arm->links, 1,
                                       arm->settings.tip_radius});
    rb_store_free(&store);
}

const rb_drawing_ops rb_arm_drawing = {
    .world = draw_world, .robot = draw_robot, .locate = rb_arm_verifier_tip};
