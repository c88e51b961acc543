/* The geometry of a plug-in's edges and steps. */
#include <math.h>

#include "problems/custom/custom.h"

double rb_custom_part_diameter(const rb_space *space, const rb_part *part, size_t first)
{
    if (part->kind == RB_PART_ROTATION)
        return RB_PI / 2;
    double square = 0;
    for (size_t i = first; i < first + part->size; i++) {
        const double side = rb_space_wraps(space, i) ? RB_PI : space->upper[i] - space->lower[i];
        square += side * side;
    }
    return sqrt(square);
}

size_t rb_custom_pieces(const rb_custom *custom, rb_custom_motion motion)
{
    const rb_problem *problem = &custom->problem;
    return rb_edge_pieces(rb_space_distance(&problem->space, motion.from, motion.to),
                          problem->edges.resolution);
}

/* False if the numbers blow up. */
static bool propagate(const rb_custom *custom, const double *from, const double *control, double seconds,
                      double *to)
{
    const rb_space *space = &custom->problem.space;
    custom->kind->propagate(custom->data, from, control, seconds, to);
    for (size_t i = 0; i < space->size; i++)
        if (!isfinite(to[i]))
            return false;
    return rb_space_normalise(space, to);
}

void rb_custom_state_at(const rb_custom *custom, rb_custom_motion motion, double t, double *state)
{
    if (!motion.control)
        rb_space_interpolate(&custom->problem.space, motion.from, motion.to, t, state);
    else if (!propagate(custom, motion.from, motion.control, t * custom->dynamics.step, state))
        state[0] = NAN; /* which is out of bounds */
}

size_t rb_custom_simulate(const rb_custom *custom, const double *from, const rb_control *control,
                          double *states)
{
    for (size_t step = 0; step < control->steps; step++) {
        double *to = states + step * custom->problem.space.size;
        if (!propagate(custom, from, control->value, custom->dynamics.step, to))
            return step;
        from = to;
    }
    return control->steps;
}

double rb_custom_past_goal(const rb_custom *custom, const double *state)
{
    double least = INFINITY;
    for (const rb_goal_ball *goal = custom->goals; goal < custom->goals + custom->goal_count; goal++)
        least = rb_min(rb_space_distance(&custom->problem.space, state, goal->centre) - goal->radius, least);
    return least;
}
