#include "report/claims/wording.h"

#include <string.h>

#include "experiment/columns.h"
#include "report/claims/budget_text.h"
#include "report/metrics.h"
#include "report/text_list.h"

const char *describe_provenance(rb_store *store, const provenance *from, const provenance *already_said)
{
    const bool new_source = !already_said || strcmp(from->source, already_said->source) != 0;
    const char *text = text_join(store, new_source ? from->source : "", ", ", from->table);
    text = text_join(store, text, "; ", *from->scene ? rb_store_format(store, "%s scene", from->scene) : "");
    const bool adds_nothing = !new_source && !*from->table && strcmp(from->scene, already_said->scene) == 0;
    return *text && !adds_nothing ? rb_store_format(store, "Source: %s.", text) : "";
}

/* ---- One side ---- */

const char *side_planner(const quantity *q, const measured_side *side)
{
    if (side->cells.count > 0)
        return side->cells.cells[0]->planner.text;
    return q->planner ? q->planner->text : "";
}

const char *side_problem(rb_store *store, const quantity *q, const measured_side *side)
{
    if (side->cells.count > 0 && !rb_yaml_is(q->over, ALL_PROBLEMS))
        return label_without(store, &side->cells.cells[0]->problem, RB_NAMES(q->over ? q->over->text : NULL))
            .text;
    if (q->problem)
        return q->problem->text;
    return q->over ? "all problems" : "";
}

unit unit_of_quantity(const quantity *q)
{
    if (q->estimator == ESTIMATOR_SUCCESS_RATE)
        return UNIT_SHARE;
    return q->bottom.count ? UNIT_PLAIN : unit_of_metric(q->top.terms[0].name);
}

/* `where` is empty, or starts with a space. */
static const char *describe_solved(rb_store *store, const quantity *q, const measured_side *side,
                                   const char *where)
{
    const char *limits = describe_limits_reached(store, side->cells);
    return rb_store_format(store, "%s solved %zu of %zu%s%s%s.", side_planner(q, side), side->solved,
                           side->trials, where, *limits ? " within " : "", limits);
}

const char *describe_unsolved(rb_store *store, const quantity *q, const measured_side *side)
{
    if (side->solved == side->trials)
        return "";
    return describe_solved(store, q, side, rb_store_format(store, " on %s", side_problem(store, q, side)));
}

/* ---- A claim ---- */

enum { PART_ESTIMATE, PART_PLANNER, PART_PROBLEM, PART_COUNT };

static void describe_side(rb_store *store, const quantity *q, const measured_side *side,
                          const char *parts[PART_COUNT])
{
    const char *problem = side_problem(store, q, side);
    parts[PART_ESTIMATE] = estimate_title(store, q->estimator, q->metric->text);
    parts[PART_PLANNER] = side_planner(q, side);
    parts[PART_PROBLEM] = *problem ? rb_store_format(store, "on %s", problem) : "";
}

/* What the two sides share, then what differs, as a fraction: "median time, on hard: prot / ts-rrt". */
static const char *describe_measures(rb_store *store, const measurement *m, const measured *ours)
{
    const char *subject[PART_COUNT], *baseline[PART_COUNT], *shared = "", *top = "", *bottom = "";
    describe_side(store, &m->subject, &ours->subject, subject);
    if (m->has_baseline)
        describe_side(store, &m->baseline, &ours->baseline, baseline);
    for (size_t i = 0; i < PART_COUNT; i++) {
        if (!m->has_baseline || strcmp(subject[i], baseline[i]) == 0) {
            shared = text_join(store, shared, ", ", subject[i]);
            continue;
        }
        const bool only_problems_differ = i == PART_PROBLEM && !*top && *subject[i] && *baseline[i];
        const size_t skip = only_problems_differ ? strlen("on ") : 0;
        top = text_join(store, top, " ", subject[i] + skip);
        bottom = text_join(store, bottom, " ", baseline[i] + skip);
    }
    return text_join(store, shared, ": ", text_join(store, top, " / ", bottom));
}

static const char *describe_expectation(rb_store *store, const expectation *e, unit u, int digits)
{
    static const char *const signs[] = {[BOUND_NONE] = "", [BOUND_BELOW] = "< ", [BOUND_ABOVE] = "> "};
    if (e->kind != EXPECT_RANGE) {
        const double ratio = e->kind == EXPECT_DIRECTION ? 1 : e->ratio.value;
        return rb_store_format(store, "%s%s", signs[e->ratio.side],
                               format_number(store, ratio, u, USUAL_DIGITS));
    }
    const char *least = format_number(store, e->at_least, u, digits);
    const char *most = format_number(store, e->at_most, u, digits);
    if (isinf(e->at_most))
        return rb_store_format(store, "at least %s", least);
    if (isinf(e->at_least))
        return rb_store_format(store, "at most %s", most);
    return rb_store_format(store, "%s to %s", least, most);
}

size_t scenes_won(const judged_claim *j)
{
    return expects_higher(&j->claim->expected) ? j->ours.higher : j->ours.lower;
}

static const char *describe_median_over_scenes(rb_store *store, const judged_claim *j)
{
    const measured *m = &j->ours;
    if (m->scene_count == 0 || j->claim->measured.subject.estimator == ESTIMATOR_SUCCESS_RATE)
        return "";
    const char *left_out =
        m->unknown ? rb_store_format(store, ", less %zu where it is unknown", m->unknown) : "";
    return rb_store_format(store, "The ratio is the median over %s%s.",
                           counted(store, m->scene_count, "scene"), left_out);
}

static const char *describe_scenes(rb_store *store, const judged_claim *j)
{
    const measured *m = &j->ours;
    const bool higher = expects_higher(&j->claim->expected);
    const bracket share = bracket_of(proportion_estimate(scenes_won(j), m->scene_count));
    const char *text = rb_store_format(
        store, "%s on %zu of %s, %s %s; %s on %zu.", higher ? "Higher" : "Lower", scenes_won(j),
        counted(store, m->scene_count, "scene"), format_bracket(store, share, UNIT_SHARE, USUAL_DIGITS),
        format_bracket_interval(store, share, UNIT_SHARE, USUAL_DIGITS), higher ? "lower" : "higher",
        higher ? m->lower : m->higher);
    return text_join(store, text, " ", describe_median_over_scenes(store, j));
}

static const char *describe_restriction(rb_store *store, const judged_claim *j)
{
    const quantity *q = &j->claim->measured.subject;
    const double limit = quantity_limit(q, j->ours.subject.cells, j->ours.baseline.cells);
    if (q->estimator != ESTIMATOR_MEAN_RESTRICTED || j->decision.verdict == CLAIM_SKIPPED)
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

/* Suggests another metric or estimator where that would serve the claim's author better. */
static const char *describe_advice(rb_store *store, const judged_claim *j)
{
    const measurement *m = &j->claim->measured;
    const bool whole_time =
        is_whole_time(&m->subject, &j->ours.subject) || is_whole_time(&m->baseline, &j->ours.baseline);
    const bool is_open =
        m->subject.estimator == ESTIMATOR_MEAN_ALL && metric_is_budgeted(m->subject.metric->text) &&
        (j->ours.unknown > 0 || bracket_says_nothing(j->ours.value)) && !bracket_is_absent(j->ours.value);
    const char *text =
        whole_time ? "This time includes work after the first path, unlike " FIRST_PATH_SECONDS "." : "";
    return text_join(store, text, " ",
                     is_open ? "The estimator mean-restricted allows for unsolved trials." : "");
}

static const char *describe_both_values(rb_store *store, const measurement *m, const measured *ours)
{
    return rb_store_format(
        store, "Ours are %s and %s.",
        format_bracket(store, ours->subject.value, unit_of_quantity(&m->subject), USUAL_DIGITS),
        format_bracket(store, ours->baseline.value, unit_of_quantity(&m->baseline), USUAL_DIGITS));
}

static const char *describe_evidence(rb_store *store, const judged_claim *j)
{
    const measurement *m = &j->claim->measured;
    const measured *ours = &j->ours;
    const char *text = *j->claim->says ? rb_store_format(store, "Measured: %s.", j->measures) : "";
    if (ours->scene_count > 0)
        text = text_join(store, text, " ", describe_scenes(store, j));
    else if (ours->baseline.trials > 0)
        text = text_join(store, text, " ", describe_both_values(store, m, ours));
    text = text_join(store, text, " ", describe_restriction(store, j));
    text = text_join(store, text, " ", j->decision.reason);
    text = text_join(store, text, " ", describe_advice(store, j));
    text = text_join(store, text, " ", describe_unsolved(store, &m->subject, &ours->subject));
    text = text_join(store, text, " ", describe_unsolved(store, &m->baseline, &ours->baseline));
    return text_join(store, text, " ", j->claim->notes);
}

const char *describe_caveats(rb_store *store, const judged_claim *j)
{
    const measurement *m = &j->claim->measured;
    const measured *ours = &j->ours;
    const bool one_problem =
        !m->has_baseline || strcmp(side_problem(store, &m->subject, &ours->subject),
                                   side_problem(store, &m->baseline, &ours->baseline)) == 0;
    const char *text =
        text_join(store, describe_median_over_scenes(store, j), " ", describe_restriction(store, j));
    for (size_t i = 0; i < 2; i++) {
        const quantity *q = i ? &m->baseline : &m->subject;
        const measured_side *side = i ? &ours->baseline : &ours->subject;
        if (side->solved < side->trials)
            text = text_join(store, text, " ",
                             one_problem ? describe_solved(store, q, side, "")
                                         : describe_unsolved(store, q, side));
    }
    return text_join(store, text, " ", j->claim->notes);
}

/* Enough digits for a reader to reach the verdict from what is printed. */
static int digits_of_verdict(const expectation *e, bracket ours, unit u)
{
    if (e->kind != EXPECT_RANGE)
        return digits_to_separate(ours, 1, u);
    const int below = digits_to_separate(ours, e->at_least, u),
              above = digits_to_separate(ours, e->at_most, u);
    return below > above ? below : above;
}

/* If the estimate has no interval, this gives the reason. */
static const char *describe_interval(rb_store *store, const measurement *m, bracket ours, unit u, int digits)
{
    if (bracket_says_nothing(ours) || ours.low == INFINITY)
        return "";
    if (!m->has_baseline && estimator_is_maximum(m->subject.estimator))
        return "(a maximum)";
    const char *interval = format_bracket_interval(store, ours, u, digits);
    return *interval ? interval : "(too few)";
}

void describe_claim(rb_store *store, judged_claim *j, const provenance *already_said)
{
    const claim *c = j->claim;
    const measurement *m = &c->measured;
    const unit u = m->has_baseline ? UNIT_PLAIN : unit_of_quantity(&m->subject);
    j->measures = describe_measures(store, m, &j->ours);
    j->statement = *c->says ? c->says : j->measures;
    const int digits = digits_of_verdict(&c->expected, j->ours.value, u);
    j->paper = describe_expectation(store, &c->expected, u, digits);
    j->value = format_bracket(store, j->ours.value, u, digits);
    j->interval = describe_interval(store, m, j->ours.value, u, digits);
    j->evidence = text_join(store, describe_evidence(store, j), " ",
                            describe_provenance(store, &c->from, already_said));
}
