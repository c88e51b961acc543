#include "trial/problem.h"

#include "base/maths.h"

unsigned rb_problem_capabilities(const rb_problem *problem)
{
    const rb_dynamics *dynamics = problem->dynamics;
    return (problem->checker_ops->edge_free ? RB_EDGES : 0U) | (problem->task ? RB_TASK_SPACE : 0U) |
           (problem->skeleton ? RB_SKELETON : 0U) | (problem->contacts ? RB_CONTACTS : 0U) |
           (dynamics ? RB_DYNAMICS : 0U) | (problem->scene ? RB_SCENE : 0U) |
           (problem->links ? RB_LINKS : 0U) | (dynamics && dynamics->local ? RB_LOCAL_FRAME : 0U);
}

const char *rb_capability_name(rb_capability capability)
{
    switch (capability) {
    case RB_EDGES:
        return "straight edges between states";
    case RB_TASK_SPACE:
        return "a task space (an arm with a tip goal)";
    case RB_SKELETON:
        return "a planar skeleton";
    case RB_CONTACTS:
        return "contacts";
    case RB_DYNAMICS:
        return "dynamics";
    case RB_SCENE:
        return "a scene of flat shapes (a planar arm, a snake arm, or a point in the plane)";
    case RB_LINKS:
        return "links (an arm)";
    case RB_LOCAL_FRAME:
        return "a local frame for its dynamics (a built-in vehicle)";
    }
    return "an unknown capability";
}

const char *rb_capability_lacking(const rb_problem *problem, const rb_planner *planner)
{
    const unsigned lacking = planner->needs & ~rb_problem_capabilities(problem);
    return lacking ? rb_capability_name((rb_capability)(1U << __builtin_ctz(lacking))) : NULL;
}

double rb_problem_step_measure(const rb_problem *problem, const double *from, const double *to)
{
    if (problem->checker_ops->step_measure)
        return problem->checker_ops->step_measure(problem, from, to);
    return rb_space_distance(&problem->space, from, to);
}

double rb_problem_cost(const rb_problem *problem, const double *from, const double *to)
{
    return problem->cost ? problem->cost(problem, from, to) : rb_space_edge_length(&problem->space, from, to);
}

double rb_problem_tip_step(const rb_problem *problem, const rb_task_control *control)
{
    return control->tip_step == RB_AUTO ? problem->default_step / 2 : control->tip_step;
}

rb_edges rb_edges_with_default(rb_edges edges, double resolution)
{
    return (rb_edges){edges.mode, edges.resolution == RB_AUTO ? resolution : edges.resolution};
}

size_t rb_edge_pieces(double measure, double resolution)
{
    /* No budget would last through more, and the cast must not overflow. */
    return (size_t)rb_clamp(ceil(measure / resolution), 1, 0x1p40);
}

rb_edge_samples rb_edge_samples_of(double measure, double resolution)
{
    const size_t pieces = rb_edge_pieces(measure, resolution);
    size_t stride = 1;
    while (2 * stride < pieces)
        stride *= 2;
    return (rb_edge_samples){.pieces = pieces, .stride = stride, .next = stride};
}

bool rb_edge_samples_next(rb_edge_samples *samples, double *t)
{
    if (samples->next >= samples->pieces) {
        samples->stride /= 2;
        samples->next = samples->stride;
    }
    if (samples->stride == 0)
        return false;
    *t = (double)samples->next / (double)samples->pieces;
    samples->next += 2 * samples->stride;
    return true;
}
