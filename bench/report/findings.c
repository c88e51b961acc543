#include "report/findings.h"

#include "stats/units.h"

enum { MOST_PROBLEMS_LISTED = 6, MOST_CLAIMS_LISTED = 4 };

static void add_claims(rb_store *store, text_list *list, const claim_report *report)
{
    if (report->claim_count > 0)
        text_list_addf(store, list, "Of %s: %s.", counted(store, report->claim_count, "claim"),
                       describe_verdict_counts(store, report));
    size_t listed = 0;
    for (const judged_claim *c = report->claims; c < report->claims + report->claim_count; c++)
        if (c->decision.verdict == CLAIM_CONTRADICTED && listed++ < MOST_CLAIMS_LISTED)
            text_list_addf(store, list, "Contradicted: %s (paper %s, ours %s).", c->statement, c->paper,
                           c->value);
}

static void add_success(rb_store *store, text_list *list, const summary *s)
{
    size_t solved = 0, failing = 0;
    const cell_summary *worst = s->cells;
    for (const cell_summary *c = s->cells; c < s->cells + s->cell_count; c++) {
        solved += c->ended[RB_SOLVED];
        failing += c->ended[RB_SOLVED] < c->cell->count;
        worst = c->success.point.value < worst->success.point.value ? c : worst;
    }
    if (failing == 0)
        text_list_add(store, list, "Every trial was solved.");
    else
        text_list_addf(store, list, "%zu of %s were solved. The lowest rate is that of %s on %s: %zu of %zu.",
                       solved, counted(store, s->results->trial_count, "trial"), worst->cell->planner.text,
                       worst->cell->problem.text, worst->ended[RB_SOLVED], worst->cell->count);
}

/* ---- Failures. Every sentence on a planner's speed gives them too. ---- */

static const char *describe_failures(rb_store *store, size_t failed, size_t trials)
{
    if (failed == 0)
        return "fails no trial";
    return rb_store_format(store, "fails %s of its trials (%zu of %zu)",
                           format_amount(store, exactly((double)failed / (double)trials), UNIT_SHARE), failed,
                           trials);
}

static size_t failures_of(const cell_summary *c)
{
    return c->cell->count - c->ended[RB_SOLVED];
}

static const char *describe_cell_failures(rb_store *store, const cell_summary *c)
{
    return describe_failures(store, failures_of(c), c->cell->count);
}

/* A clause to follow what is said of a planner's speed. */
static const char *describe_but_fails(rb_store *store, size_t failed, size_t trials)
{
    return failed ? rb_store_format(store, ", but %s", describe_failures(store, failed, trials)) : "";
}

/* The planner that solves most; `preferred` if none beats it. */
static const cell_summary *most_reliable(const problem_pairs *p, const cell_summary *preferred)
{
    const cell_summary *reliable = preferred;
    for (const planner_pair *pair = p->pairs; pair < p->pairs + p->rival_count; pair++)
        if (pair->planner->success.point.value > reliable->success.point.value)
            reliable = pair->planner;
    return reliable;
}

/* Sentences on the rival that was named, and on the planner that solves most if that is yet another. */
static const char *describe_others(rb_store *store, const problem_pairs *p, const cell_summary *named)
{
    const cell_summary *reliable = most_reliable(p, named);
    const char *text = "";
    if (failures_of(p->fastest) + failures_of(named) > 0)
        text = rb_store_format(store, " %s %s.", named->cell->planner.text,
                               describe_cell_failures(store, named));
    if (reliable != named && reliable->success.point.value > p->fastest->success.point.value)
        text = rb_store_format(store, "%s %s %s.", text, reliable->cell->planner.text,
                               describe_cell_failures(store, reliable));
    return text;
}

/* ---- Speed ---- */

/* Pooled planners are compared scene by scene, which leaves out the scenes that only one of them ran. */
static bool is_clearly_slower(const planner_pair *pair)
{
    const bool is_pooled = pair->planner->scenes.count > 1 || pair->baseline->scenes.count > 1;
    return is_pooled ? pair->scenes.time.low > 1 : pair->time.low > 1;
}

/* The first rival whose ratio to the fastest has an interval that reaches 1, or NULL. */
static const planner_pair *first_not_clearly_slower(const problem_pairs *p)
{
    for (size_t i = 0; i < p->rival_count; i++)
        if (!is_clearly_slower(&p->pairs[i]))
            return &p->pairs[i];
    return NULL;
}

/* Quotes the ratio of the two medians in the first table. If pooled scenes differ so much that its interval
 * includes 1, it counts the scenes instead. */
static const char *describe_margin(rb_store *store, const planner_pair *pair)
{
    const char *rival = pair->planner->cell->planner.text;
    if (isinf(pair->time.least))
        return "";
    if (!(pair->time.low > 1))
        return rb_store_format(store, " %s is slower on %zu of %s.", rival, pair->scenes.slower,
                               counted(store, pair->scenes.count, "scene"));
    const int digits = digits_to_separate(pair->time, 1, UNIT_PLAIN);
    return rb_store_format(store, " %s takes %s times as long, %s.", rival,
                           format_bracket(store, pair->time, UNIT_PLAIN, digits),
                           format_bracket_interval(store, pair->time, UNIT_PLAIN, digits));
}

static const char *describe_no_median(rb_store *store, const problem_pairs *p)
{
    const cell_summary *reliable = most_reliable(p, p->fastest);
    const char *problem = reliable->cell->problem.text;
    if (reliable->ended[RB_SOLVED] == 0)
        return rb_store_format(store, "On %s, no trial is solved.", problem);
    return rb_store_format(
        store, "On %s, too many trials are unsolved to give any planner a median time. %s%s %s.", problem,
        p->rival_count ? "Even " : "", reliable->cell->planner.text, describe_cell_failures(store, reliable));
}

static const char *describe_problem(rb_store *store, const summary *s, const problem_pairs *p)
{
    const result_cell *c = p->fastest->cell;
    const amount time = p->fastest->time->median.point;
    if (!amount_is_known(time))
        return describe_no_median(store, p);
    const char *median =
        rb_store_format(store, "a median of %s%s%s", format_amount(store, time, UNIT_SECONDS),
                        s->works_past_first_path ? " to a first path" : "",
                        describe_but_fails(store, failures_of(p->fastest), c->count));
    if (p->rival_count == 0)
        return rb_store_format(store, "On %s, %s takes %s.", c->problem.text, c->planner.text, median);
    const planner_pair *unclear = first_not_clearly_slower(p);
    if (unclear)
        return rb_store_format(store, "On %s, %s takes %s, and is not clearly faster than %s.%s",
                               c->problem.text, c->planner.text, median, unclear->planner->cell->planner.text,
                               describe_others(store, p, unclear->planner));
    return rb_store_format(store, "On %s, %s is fastest, with %s.%s%s", c->problem.text, c->planner.text,
                           median, describe_margin(store, p->pairs),
                           describe_others(store, p, p->pairs->planner));
}

typedef struct planner_record {
    const char *name;
    size_t wins, failed, trials;
} planner_record;

static planner_record *records_of(rb_store *store, const summary *s)
{
    planner_record *records = RB_NEW(store, planner_record, s->planner_count);
    for (const cell_summary *c = s->cells; c < s->cells + s->cell_count; c++) {
        records[c->planner].name = c->cell->planner.text;
        records[c->planner].failed += failures_of(c);
        records[c->planner].trials += c->cell->count;
    }
    return records;
}

static void add_winners(rb_store *store, text_list *list, const summary *s, const problem_pairs *pairs)
{
    planner_record *records = records_of(store, s);
    size_t contested = 0, decided = 0;
    for (const problem_pairs *p = pairs; p < pairs + s->problem_count; p++) {
        const bool clear = p->rival_count > 0 && !first_not_clearly_slower(p);
        contested += p->rival_count > 0;
        decided += clear;
        records[p->fastest->planner].wins += clear;
    }
    for (const planner_record *r = records; r < records + s->planner_count; r++)
        if (r->wins > 0)
            text_list_addf(store, list, "%s is clearly fastest on %zu of %s%s%s.", r->name, r->wins,
                           counted(store, contested, "problem"),
                           describe_but_fails(store, r->failed, r->trials),
                           r->failed ? " over all problems" : "");
    if (decided < contested)
        text_list_addf(store, list, "No planner is clearly fastest on %zu of %s.", contested - decided,
                       counted(store, contested, "problem"));
}

text_list findings_of(rb_store *store, const report_contents *r)
{
    const summary *s = &r->summary;
    text_list list = {0};
    add_claims(store, &list, &r->claims);
    if (s->problem_count > MOST_PROBLEMS_LISTED)
        add_winners(store, &list, s, r->pairs);
    else
        for (size_t i = 0; i < s->problem_count; i++)
            text_list_add(store, &list, describe_problem(store, s, &r->pairs[i]));
    add_success(store, &list, s);
    return list;
}
