#include "report/claims/wording.h"

#include <string.h>

#include "experiment/columns.h"
#include "experiment/selection.h"
#include "report/claims/stops.h"
#include "report/metrics.h"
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

/* `where` is empty, or starts with a space. */
static const char *word_solved(rb_store *store, const quantity *q, const measured_side *side,
                               const char *where)
{
    const char *limits = word_limits_reached(store, side->cells);
    return rb_store_format(store, "%s solved %zu of %zu%s%s%s.", side_planner(q, side), side->solved,
                           side->trials, where, *limits ? " within " : "", limits);
}

const char *word_unsolved(rb_store *store, const quantity *q, const measured_side *side)
{
    if (side->solved == side->trials)
        return "";
    return word_solved(store, q, side, rb_store_format(store, " on %s", side_problem(store, q, side)));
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

static const char *word_expectation(rb_store *store, const expectation *e, unit u, int digits)
{
    static const char *const signs[] = {[BOUND_NONE] = "", [BOUND_BELOW] = "< ", [BOUND_ABOVE] = "> "};
    if (e->kind != EXPECT_RANGE) {
        const double ratio = e->kind == EXPECT_DIRECTION ? 1 : e->ratio.value;
        return rb_store_format(store, "%s%s", signs[e->ratio.side],
                               format_number(store, ratio, u, USUAL_DIGITS));
    }
    const char *least = format_number(store, e->at_least, u, digits);
    const char *most = format_number(store, e->at_most, u, digits);
    if (isinf(e->at_least) || isinf(e->at_most))
        return rb_store_format(store, "at %s %s", isinf(e->at_most) ? "least" : "most",
                               isinf(e->at_most) ? least : most);
    return rb_store_format(store, "%s to %s", least, most);
}

size_t scenes_won(const judged_claim *j)
{
    return expects_higher(&j->claim->expected) ? j->ours.higher : j->ours.lower;
}

static const char *word_median_over_scenes(rb_store *store, const judged_claim *j)
{
    const measured *m = &j->ours;
    if (m->scene_count == 0 || j->claim->measured.subject.estimator == ESTIMATOR_SUCCESS_RATE)
        return "";
    const char *left_out =
        m->unknown ? rb_store_format(store, ", less %zu where it is unknown", m->unknown) : "";
    return rb_store_format(store, "The ratio is the median over %s%s.",
                           counted(store, m->scene_count, "scene"), left_out);
}

static const char *word_scenes(rb_store *store, const judged_claim *j)
{
    const measured *m = &j->ours;
    const bool higher = expects_higher(&j->claim->expected);
    const bracket share = bracket_of(proportion_estimate(scenes_won(j), m->scene_count));
    const char *text = rb_store_format(
        store, "%s on %zu of %s, %s %s; %s on %zu.", higher ? "Higher" : "Lower", scenes_won(j),
        counted(store, m->scene_count, "scene"), format_bracket(store, share, UNIT_SHARE, USUAL_DIGITS),
        format_bracket_interval(store, share, UNIT_SHARE, USUAL_DIGITS), higher ? "lower" : "higher",
        higher ? m->lower : m->higher);
    return joined(store, text, " ", word_median_over_scenes(store, j));
}

static const char *word_restriction(rb_store *store, const judged_claim *j)
{
    const quantity *q = &j->claim->measured.subject;
    const double limit = quantity_limit(q, j->ours.subject.cells, j->ours.baseline.cells);
    if (q->estimator != ESTIMATOR_MEAN_RESTRICTED)
        return "";
    if (isinf(limit))
        return "The budget does not limit this metric.";
    return rb_store_format(store, "Means are restricted to %s%s.",
                           format_amount(store, exactly(limit), unit_of_quantity(q)),
                           j->ours.scene_count ? ", or to a scene's own limit" : "");
}

static bool is_whole_time(const quantity *q, const measured_side *side)
{
    return side->works_past_first_path && rb_yaml_is(q->metric, fixed_column_names[COLUMN_SECONDS]);
}

/* Where another quantity would serve the claim's author better. */
static const char *word_advice(rb_store *store, const judged_claim *j)
{
    const measurement *m = &j->claim->measured;
    const bool whole_time =
        is_whole_time(&m->subject, &j->ours.subject) || is_whole_time(&m->baseline, &j->ours.baseline);
    const bool is_open = m->subject.estimator == ESTIMATOR_MEAN_ALL &&
                         !isnan(budget_limit_on(&(rb_budget){0}, m->subject.metric->text)) &&
                         (j->ours.unknown > 0 || bracket_says_nothing(j->ours.value)) &&
                         !bracket_is_absent(j->ours.value);
    return joined(store,
                  whole_time ? "This time includes work after the first path, unlike " FIRST_PATH_SECONDS "."
                             : "",
                  " ", is_open ? "The estimator mean-restricted allows for unsolved trials." : "");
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
            rb_store_format(
                store, "Ours are %s and %s.",
                format_bracket(store, ours->subject.value, unit_of_quantity(&m->subject), USUAL_DIGITS),
                format_bracket(store, ours->baseline.value, unit_of_quantity(&m->baseline), USUAL_DIGITS)));
    text = joined(store, text, " ", word_restriction(store, j));
    text = joined(store, text, " ", j->ruling.reason);
    text = joined(store, text, " ", word_advice(store, j));
    text = joined(store, text, " ", word_unsolved(store, &m->subject, &ours->subject));
    text = joined(store, text, " ", word_unsolved(store, &m->baseline, &ours->baseline));
    return joined(store, text, " ", j->claim->notes);
}

const char *word_caveats(rb_store *store, const judged_claim *j)
{
    const measurement *m = &j->claim->measured;
    const measured *ours = &j->ours;
    const bool one_problem =
        !m->has_baseline || strcmp(side_problem(store, &m->subject, &ours->subject),
                                   side_problem(store, &m->baseline, &ours->baseline)) == 0;
    const char *text = joined(store, word_median_over_scenes(store, j), " ", word_restriction(store, j));
    for (size_t i = 0; i < 2; i++) {
        const quantity *q = i ? &m->baseline : &m->subject;
        const measured_side *side = i ? &ours->baseline : &ours->subject;
        if (side->solved < side->trials)
            text = joined(store, text, " ",
                          one_problem ? word_solved(store, q, side, "") : word_unsolved(store, q, side));
    }
    return joined(store, text, " ", j->claim->notes);
}

/* Enough for a reader to reach the verdict from what is printed. */
static int digits_of_verdict(const expectation *e, bracket ours, unit u)
{
    if (e->kind != EXPECT_RANGE)
        return digits_to_separate(ours, 1, u);
    const int below = digits_to_separate(ours, e->at_least, u),
              above = digits_to_separate(ours, e->at_most, u);
    return below > above ? below : above;
}

/* Where an estimate has none, it says why. */
static const char *word_interval(rb_store *store, const measurement *m, bracket ours, unit u, int digits)
{
    if (bracket_says_nothing(ours) || isinf(ours.low))
        return "";
    if (!m->has_baseline && estimator_is_maximum(m->subject.estimator))
        return "(a maximum)";
    const char *interval = format_bracket_interval(store, ours, u, digits);
    return *interval ? interval : "(too few)";
}

void word_claim(rb_store *store, judged_claim *j, const provenance *already_said)
{
    const claim *c = j->claim;
    const measurement *m = &c->measured;
    const unit u = m->has_baseline ? UNIT_PLAIN : unit_of_quantity(&m->subject);
    j->measures = word_measures(store, m, &j->ours);
    j->statement = *c->says ? c->says : j->measures;
    const int digits = digits_of_verdict(&c->expected, j->ours.value, u);
    j->paper = word_expectation(store, &c->expected, u, digits);
    j->value = format_bracket(store, j->ours.value, u, digits);
    j->interval = word_interval(store, m, j->ours.value, u, digits);
    j->evidence = joined(store, word_evidence(store, j), " ", word_provenance(store, &c->from, already_said));
}
