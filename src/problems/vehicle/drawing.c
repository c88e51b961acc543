/* What `replay` draws of a vehicle. */
#include <math.h>

#include "problems/vehicle/vehicle.h"

static rb_point locate(const rb_problem *problem, const double *state)
{
    return (rb_point){state[0], state[1], problem->workspace.dimensions == 3 ? state[2] : 0};
}

/* The goal is drawn as the positions that it allows when all else is just right. */
static void draw_world(const rb_problem *problem, rb_canvas *canvas)
{
    const rb_vehicle_settings *settings = &rb_vehicle_of(problem)->settings;
    const rb_point goal = locate(problem, settings->goal);
    settings->body->ops->draw_world(settings->body, canvas);
    if (settings->goal_weights[0] == 0)
        return;
    const double allowed = settings->goal_tolerance / settings->goal_weights[0];
    const double radius = problem->space.metric == RB_METRIC_SQUARES ? sqrt(allowed) : allowed;
    canvas->add(canvas, &(rb_mark){RB_MARK_DISC, RB_ROLE_GOAL, "goal", &goal, 1, radius});
}

static void draw_robot(const rb_problem *problem, const double *state, rb_canvas *canvas)
{
    const rb_vehicle *vehicle = rb_vehicle_of(problem);
    const rb_vehicle_body *body = vehicle->settings.body;
    double scratch[3];
    body->ops->draw_body(body, rb_vehicle_pose(vehicle, state, scratch), canvas);
}

const rb_drawing_ops rb_vehicle_drawing = {.world = draw_world, .robot = draw_robot, .locate = locate};
