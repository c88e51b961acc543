/* A plug-in's problem off the clock. Only its own functions know its obstacles, so a path is put to all of
 * them. It is sampled finely even if the kind certifies it, which finds a certification that is wrong. */
#include "problems/custom/custom.h"
#include "trial/verify_controls.h"

static bool state_clear(const rb_problem *problem, const double *state, double clearance, rb_error *why)
{
    (void)clearance;
    const rb_custom *custom = rb_custom_of(problem);
    if (rb_space_first_outside(&problem->space, state) < problem->space.size)
        return rb_fail(why, "the state is out of bounds");
    return custom->kind->state_free(custom->data, state) || rb_fail(why, "state_free refuses it");
}

static bool samples_clear(const rb_custom *custom, rb_custom_motion motion, rb_error *why)
{
    const size_t pieces = RB_VERIFY_REFINEMENT * rb_custom_pieces(custom, motion);
    rb_store store = {0};
    double *between = RB_NEW(&store, double, custom->problem.space.size);
    size_t piece = 1;
    for (; piece <= pieces; piece++) {
        if (piece < pieces)
            rb_custom_state_at(custom, motion, (double)piece / (double)pieces, between);
        if (!state_clear(&custom->problem, piece < pieces ? between : motion.to, 0, why))
            break;
    }
    rb_store_free(&store);
    return piece > pieces || rb_fail_within(why, "%.4g%% of the way", 100 * (double)piece / (double)pieces);
}

static bool edge_clear(const rb_problem *problem, const double *from, const double *to, rb_error *why)
{
    const rb_custom *custom = rb_custom_of(problem);
    const rb_problem_kind *kind = custom->kind;
    rb_store store = {0};
    const bool sound =
        rb_custom_probe_edge(custom, from, to, RB_NEW(&store, double, problem->space.size), why);
    rb_store_free(&store);
    if (!sound || !samples_clear(custom, (rb_custom_motion){.from = from, .to = to}, why))
        return false;
    if (kind->edge_free && !kind->edge_free(custom->data, from, to))
        return rb_fail(why, "edge_free refuses it");
    if (kind->certify_edge && !kind->certify_edge(custom->data, from, to))
        return rb_fail(why, "certify_edge refuses it");
    return true;
}

/* A path that was printed with six digits still reaches a goal of no tolerance. */
static bool at_goal(const rb_problem *problem, size_t goal, const double *state)
{
    (void)goal;
    const rb_custom *custom = rb_custom_of(problem);
    if (custom->kind->at_goal)
        return custom->kind->at_goal(custom->data, state);
    return rb_custom_past_goal(custom, state) <= 10 * RB_VERIFY_TOLERANCE * problem->size;
}

const rb_verifier_ops rb_custom_edge_verifier = {
    .state_clear = state_clear, .edge_clear = edge_clear, .at_goal = at_goal};

static size_t simulate(const rb_replayer *replayer, const double *from, const rb_control *control,
                       double *states)
{
    return rb_custom_simulate(rb_custom_of(replayer->problem), from, control, states);
}

static bool step_clear(const rb_replayer *replayer, const double *from, const rb_control *control,
                       const double *to, rb_error *why)
{
    const rb_custom *custom = rb_custom_of(replayer->problem);
    const rb_problem_kind *kind = custom->kind;
    if (!samples_clear(custom, (rb_custom_motion){.from = from, .to = to, .control = control->value}, why))
        return false;
    if (kind->certify_step && !kind->certify_step(custom->data, from, control->value, custom->dynamics.step))
        return rb_fail(why, "certify_step refuses it");
    return true;
}

static bool motion_clear(const rb_problem *problem, const rb_path *path, rb_error *why)
{
    const rb_replayer replayer = {.problem = problem, .simulate = simulate, .step_clear = step_clear};
    return rb_verify_controls(&replayer, path, why);
}

const rb_verifier_ops rb_custom_control_verifier = {.state_clear = state_clear,
                                                    .at_goal = at_goal,
                                                    .motion_clear = motion_clear,
                                                    .path_length = rb_path_duration};
