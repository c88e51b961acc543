#include "planners/retraction/retraction.h"

#include "planners/retraction/picture.h"
#include "search/tree.h"
#include "trial/trial.h"

/* As a share of the problem's size. */
static const double AUTO_STEP = 0.05;

rb_retraction rb_retraction_start(rb_tree *tree, const rb_retraction_settings *settings)
{
    rb_trial *trial = tree->trial;
    rb_retraction r = {.tree = tree, .slider = rb_slider_start(trial), .most_steps = settings->steps};
    r.finder = rb_contact_finder_start(trial);
    r.aim = rb_state_new(trial);
    r.reached = rb_state_new(trial);
    r.full_step = settings->step == RB_AUTO
                      ? (rb_span){AUTO_STEP * trial->spec.problem->size, RB_MEASURE_DISPLACEMENT}
                      : (rb_span){settings->step, RB_MEASURE_DISTANCE};
    /* Without `time_parts` this leaves the counter empty, even if nothing is ever retracted. */
    rb_part_end(trial, RB_COUNT_RETRACTION_SECONDS, rb_part_begin(trial));
    return r;
}

void rb_retraction_begin(rb_retraction *retraction, rb_node from, const double *target)
{
    retraction->target = target;
    retraction->last = (rb_extension){RB_REACH_CONTACT, from};
    retraction->step = retraction->full_step;
    retraction->steps_left = retraction->most_steps;
    rb_count(retraction->tree->trial, RB_COUNT_RETRACTIONS, 1);
}

/* A step that meets a feature which the model lacked ends there, and the next one knows it. One that cannot
 * start was too long for the model, and is tried again at half the length. */
static rb_reach take_step(rb_retraction *r, const double *from)
{
    while (r->steps_left-- > 0 && rb_trial_in_budget(r->tree->trial) &&
           rb_slide(&r->slider, from, r->target, r->step, r->aim)) {
        const rb_reach reach = rb_first_contact(&r->finder, from, r->aim, r->reached);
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
    if (rb_tree_link_of(tree, from)->cut)
        return false;
    const double began = rb_part_begin(tree->trial);
    const rb_reach reach = take_step(retraction, rb_tree_state(tree, from));
    if (reach != RB_REACH_STUCK) {
        retraction->last = (rb_extension){reach, rb_tree_add(tree, from, retraction->reached)};
        rb_count(tree->trial, RB_COUNT_RETRACTION_NODES, 1);
        rb_note_line(tree->trial, "retraction", rb_tree_state(tree, from), retraction->reached);
    }
    rb_part_end(tree->trial, RB_COUNT_RETRACTION_SECONDS, began);
    return reach != RB_REACH_STUCK;
}
