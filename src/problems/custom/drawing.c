/* What `replay` draws of a plug-in's problem, where the kind does not draw it itself. */
#include "problems/custom/custom.h"

static rb_point locate(const rb_problem *problem, const double *state)
{
    const rb_custom *custom = rb_custom_of(problem);
    if (custom->kind->project)
        return custom->kind->project(custom->data, state);
    const size_t size = problem->space.size;
    return (rb_point){state[0], size > 1 ? state[1] : 0,
                      size > 2 && problem->workspace.dimensions == 3 ? state[2] : 0};
}

static void draw_dot(const rb_problem *problem, const double *state, rb_mark_role role, const char *title,
                     rb_canvas *canvas)
{
    const rb_point point = locate(problem, state);
    rb_draw(canvas,
            &(rb_mark){.kind = RB_MARK_DOTS, .role = role, .title = title, .points = &point, .count = 1});
}

static void draw_world(const rb_problem *problem, rb_canvas *canvas)
{
    const rb_custom *custom = rb_custom_of(problem);
    if (custom->kind->draw_world)
        custom->kind->draw_world(custom->data, canvas);
    for (size_t i = 0; i < custom->goal_count; i++)
        draw_dot(problem, custom->goals[i].centre, RB_ROLE_GOAL, "goal", canvas);
}

static void draw_robot(const rb_problem *problem, const double *state, rb_canvas *canvas)
{
    const rb_custom *custom = rb_custom_of(problem);
    if (custom->kind->draw_robot)
        custom->kind->draw_robot(custom->data, state, canvas);
    else
        draw_dot(problem, state, RB_ROLE_ROBOT, "robot", canvas);
}

const rb_drawing_ops rb_custom_drawing = {.world = draw_world, .robot = draw_robot, .locate = locate};
