#include "report/claims/wording.h"

#include <inttypes.h>
#include <string.h>

#include "experiment/selection.h"
#include "stats/proportion.h"

static const char *joined(rb_store *store, const char *first, const char *between, const char *second)
{
    return rb_store_format(store, "%s%s%s", first, *first && *second ? between : "", second);
}

const char *word_provenance(rb_store *store, const provenance *from, const provenance *already_said)
{
    const bool new_source = !already_said || strcmp(from->source, already_said->source) != 0;
    const char *text = joined(store, new_source ? from->source : "", ", ", from->table);
    text = joined(store, text, "; ", *from->scene ? rb_store_format(store, "%s scene", from->scene) : "");
    const bool adds_nothing = !new_source && !*from->table && strcmp(from->scene, already_said->scene) == 0;
    return *text && !adds_nothing ? rb_store_format(store, "Source: %s.", text) : "";
}

/* ---- One side ---- */

const char *side_planner(const quantity *q, const measured_side *side)
{
    return side->cells.count ? side->cells.cells[0]->planner.text : q->planner ? q->planner->text : "";
}

const char *side_problem(rb_store *store, const quantity *q, const measured_side *side)
{
    if (side->cells.count == 0 || rb_yaml_is(q->over, ALL_PROBLEMS))
        return q->problem ? q->problem->text : q->over ? "all problems" : "";
    return label_less(store, &side->cells.cells[0]->problem, RB_NAMES(q->over ? q->over->text : NULL)).text;
}

unit unit_of_quantity(const quantity *q)
{
    if (q->estimator == ESTIMATOR_SUCCESS_RATE)
        return UNIT_SHARE;
    return q->bottom.count ? UNIT_PLAIN : unit_of_metric(q->top.terms[0].name);
}

const char *word_limits(rb_store *store, const rb_budget *budget)
{
    const char *text = budget->seconds > 0 ? rb_store_format(store, "%g s", budget->seconds) : "";
    if (budget->iterations)
        text =
            joined(store, text, " or ", rb_store_format(store, "%" PRIu64 " iterations", budget->iterations));
    if (budget->nodes)
        text = joined(store, text, " or ", rb_store_format(store, "%" PRIu64 " nodes", budget->nodes));
    return text;
}

const char *word_unsolved(rb_store *store, const quantity *q, const measured_side *side)
{
    if (side->solved == side->trials)
        return "";
    const char *limits = word_limits(store, &side->cells.cells[0]->budget);
    return rb_store_format(store, "%s solved %zu of %zu on %s%s%s.", side_planner(q, side), side->solved,
                           side->trials, side_problem(store, q, side), *limits ? ", with a budget of " : "",
                           limits);
}

/* ---- A claim ---- */

static const char *word_measures(rb_store *store, const measurement *m, const measured *ours)
{
    const char *parts[2][3];
    for (size_t i = 0; i < 2; i++) {
        const quantity *q = i && m->has_baseline ? &m->baseline : &m->subject;
        const measured_side *side = i && m->has_baseline ? &ours->baseline : &ours->subject;
        const char *problem = side_problem(store, q, side);
        parts[i][0] = estimate_title(store, q->estimator, q->metric->text);
        parts[i][1] = side_planner(q, side);
        parts[i][2] = *problem ? rb_store_format(store, "on %s", problem) : "";
    }
    const char *shared = "", *top = "", *bottom = "";
    for (size_t i = 0; i < 3; i++) {
        if (strcmp(parts[0][i], parts[1][i]) == 0) {
            shared = joined(store, shared, ", ", parts[0][i]);
        } else {
            const size_t skip = i == 2 && !*top && *parts[0][i] && *parts[1][i] ? strlen("on ") : 0;
            top = joined(store, top, " ", parts[0][i] + skip);
            bottom = joined(store, bottom, " ", parts[1][i] + skip);
        }
    }
    return joined(store, shared, ": ", joined(store, top, " / ", bottom));
}

static const char *word_expectation(rb_store *store, const expectation *e, unit u)
{
    static const char *const signs[] = {[BOUND_NONE] = "", [BOUND_BELOW] = "< ", [BOUND_ABOVE] = "> "};
    if (e->kind != EXPECT_RANGE) {
        const amount ratio = {e->kind == EXPECT_DIRECTION ? 1 : e->ratio.value, false};
        return rb_store_format(store, "%s%s", signs[e->ratio.side], format_amount(store, ratio, u));
    }
    const char *least = format_amount(store, (amount){e->at_least, false}, u);
    const char *most = format_amount(store, (amount){e->at_most, false}, u);
    if (isinf(e->at_least) || isinf(e->at_most))
        return rb_store_format(store, "at %s %s", isinf(e->at_most) ? "least" : "most",
                               isinf(e->at_most) ? least : most);
    return rb_store_format(store, "%s to %s", least, most);
}

size_t scenes_won(const judged_claim *j)
{
    return expects_higher(&j->claim->expected) ? j->ours.higher : j->ours.lower;
}

static const char *word_scenes(rb_store *store, const judged_claim *j)
{
    const measured *m = &j->ours;
    const bool higher = expects_higher(&j->claim->expected);
    const bracket share = bracket_of(proportion_estimate(scenes_won(j), m->scene_count));
    const char *text = rb_store_format(
        store, "%s on %zu of %s, %s %s; %s on %zu.", higher ? "Higher" : "Lower", scenes_won(j),
        counted(store, m->scene_count, "scene"), format_bracket(store, share, UNIT_SHARE),
        format_bracket_interval(store, share, UNIT_SHARE), higher ? "lower" : "higher",
        higher ? m->lower : m->higher);
    if (j->claim->measured.subject.estimator == ESTIMATOR_SUCCESS_RATE)
        return text;
    const char *left_out =
        m->unknown ? rb_store_format(store, ", less %zu where it is unknown", m->unknown) : "";
    return rb_store_format(store, "%s The ratio is the median over scenes%s.", text, left_out);
}

static const char *word_evidence(rb_store *store, const judged_claim *j)
{
    const measurement *m = &j->claim->measured;
    const measured *ours = &j->ours;
    const char *text = *j->claim->says ? rb_store_format(store, "Measured: %s.", j->measures) : "";
    if (ours->scene_count > 0)
        text = joined(store, text, " ", word_scenes(store, j));
    else if (ours->baseline.trials > 0)
        text = joined(
            store, text, " ",
            rb_store_format(store, "Ours are %s and %s.",
                            format_bracket(store, ours->subject.value, unit_of_quantity(&m->subject)),
                            format_bracket(store, ours->baseline.value, unit_of_quantity(&m->baseline))));
    text = joined(store, text, " ", j->ruling.reason);
    text = joined(store, text, " ", word_unsolved(store, &m->subject, &ours->subject));
    text = joined(store, text, " ", word_unsolved(store, &m->baseline, &ours->baseline));
    return joined(store, text, " ", j->claim->notes);
}

void word_claim(rb_store *store, judged_claim *j, const provenance *already_said)
{
    const claim *c = j->claim;
    const measurement *m = &c->measured;
    const unit u = m->has_baseline ? UNIT_PLAIN : unit_of_quantity(&m->subject);
    j->measures = word_measures(store, m, &j->ours);
    j->statement = *c->says ? c->says : j->measures;
    j->paper = word_expectation(store, &c->expected, u);
    j->value = format_bracket(store, j->ours.value, u);
    j->interval = !m->has_baseline && estimator_is_maximum(m->subject.estimator)
                      ? ""
                      : format_bracket_interval(store, j->ours.value, u);
    j->evidence = joined(store, word_evidence(store, j), " ", word_provenance(store, &c->from, already_said));
}
