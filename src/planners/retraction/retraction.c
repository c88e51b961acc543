#include "planners/retraction/retraction.h"

#include "planners/retraction/notes.h"

/* The automatic step is a displacement of this share of the problem's size. */
static const double AUTO_STEP = 0.05;

rb_retraction rb_retraction_start(rb_trial *trial, rb_tree *tree, const rb_retraction_settings *settings)
{
    rb_retraction r = {
        .trial = trial, .tree = tree, .slider = rb_slider_start(trial), .most_steps = settings->steps};
    r.aim = rb_state_new(trial);
    r.reached = rb_state_new(trial);
    r.full_step = settings->step == RB_AUTO
                      ? (rb_measured){AUTO_STEP * rb_problem_size(trial), RB_MEASURE_DISPLACEMENT}
                      : (rb_measured){settings->step, RB_MEASURE_DISTANCE};
    rb_declare_timed_part(trial, RB_COUNT_RETRACTION_SECONDS);
    return r;
}

void rb_retraction_begin(rb_retraction *retraction, rb_node from, const double *target)
{
    retraction->target = target;
    retraction->last = (rb_extension){RB_REACH_CONTACT, from};
    retraction->step = retraction->full_step;
    retraction->steps_left = retraction->most_steps;
    rb_count(retraction->trial, RB_COUNT_RETRACTIONS, 1);
}

/* A step is planned in a linear model of the nearby features. If it meets another, it ends there, and the
 * next step's model has it. If it cannot start, it was too long for the model, and is tried again at half the
 * size. */
static rb_reach take_step(rb_retraction *r, const double *from)
{
    while (r->steps_left > 0 && rb_trial_in_budget(r->trial)) {
        r->steps_left--;
        if (!rb_slide(&r->slider, from, r->target, r->step, r->aim))
            break;
        const rb_reach reach = rb_first_contact(r->trial, from, r->aim, r->reached);
        if (reach != RB_REACH_STUCK)
            return reach;
        r->step.amount /= 2;
    }
    return RB_REACH_STUCK;
}

bool rb_retraction_advance(rb_retraction *retraction)
{
    rb_tree *tree = retraction->tree;
    const rb_node from = retraction->last.node;
    if (rb_tree_is_cut(tree, from))
        return false;
    const double began = rb_part_begin(retraction->trial);
    const rb_reach reach = take_step(retraction, rb_tree_state(tree, from));
    if (reach != RB_REACH_STUCK) {
        retraction->last = (rb_extension){reach, rb_tree_add(tree, from, retraction->reached)};
        rb_count(retraction->trial, RB_COUNT_RETRACTION_NODES, 1);
        rb_note_line(retraction->trial, "retraction", rb_tree_state(tree, from), retraction->reached);
    }
    rb_part_end(retraction->trial, RB_COUNT_RETRACTION_SECONDS, began);
    return reach != RB_REACH_STUCK;
}
