#include "report/findings.h"

#include "stats/units.h"

enum { MOST_PROBLEMS_TOLD = 6, MOST_CLAIMS_TOLD = 4 };

static void tell_claims(rb_store *store, text_list *list, const judgement *j)
{
    if (j->claim_count > 0)
        text_list_add(store, list,
                      rb_store_format(store, "Of %s: %s.", counted(store, j->claim_count, "claim"),
                                      judgement_tally(store, j)));
    size_t told = 0;
    for (const judged_claim *c = j->claims; c < j->claims + j->claim_count; c++)
        if (c->ruling.verdict == CLAIM_CONTRADICTED && told++ < MOST_CLAIMS_TOLD)
            text_list_add(store, list,
                          rb_store_format(store, "Contradicted: %s (paper %s, ours %s).", c->statement,
                                          c->paper, c->value));
}

static void tell_success(rb_store *store, text_list *list, const summary *s)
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
        text_list_add(store, list,
                      rb_store_format(
                          store, "%zu of %s were solved. The lowest rate is that of %s on %s: %zu of %zu.",
                          solved, counted(store, s->results->trial_count, "trial"), worst->cell->planner.text,
                          worst->cell->problem.text, worst->ended[RB_SOLVED], worst->cell->count));
}

/* ---- Failures. No planner is called fast without them. ---- */

static const char *word_failures(rb_store *store, size_t failed, size_t trials)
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

static const char *word_cell_failures(rb_store *store, const cell_summary *c)
{
    return word_failures(store, failures_of(c), c->cell->count);
}

/* A clause to follow what is said of a planner's speed. */
static const char *word_reservation(rb_store *store, size_t failed, size_t trials)
{
    return failed ? rb_store_format(store, ", but %s", word_failures(store, failed, trials)) : "";
}

/* The planner that solves most; `preferred` if none beats it. */
static const cell_summary *most_reliable(const problem_pairs *p, const cell_summary *preferred)
{
    const cell_summary *surest = preferred;
    for (const planner_pair *pair = p->pairs; pair < p->pairs + p->rival_count; pair++)
        surest = pair->planner->success.point.value > surest->success.point.value ? pair->planner : surest;
    return surest;
}

/* Sentences on the rival that was named, and on the planner that solves most if that is yet another. */
static const char *word_others(rb_store *store, const problem_pairs *p, const cell_summary *named)
{
    const cell_summary *surest = most_reliable(p, named);
    const char *text = "";
    if (failures_of(p->fastest) + failures_of(named) > 0)
        text = rb_store_format(store, " %s %s.", named->cell->planner.text, word_cell_failures(store, named));
    if (surest != named && surest->success.point.value > p->fastest->success.point.value)
        text = rb_store_format(store, "%s %s %s.", text, surest->cell->planner.text,
                               word_cell_failures(store, surest));
    return text;
}

/* ---- Speed ---- */

/* Planners of a family are judged scene by scene, so never by scenes that only one of them ran. */
static bool is_clearly_slower(const planner_pair *pair)
{
    const bool is_pooled = pair->planner->scenes.count > 1 || pair->baseline->scenes.count > 1;
    return is_pooled ? pair->scenes.time.low > 1 : pair->time.low > 1;
}

/* The first pair in which the fastest is not clearly so, or NULL. */
static const planner_pair *first_in_doubt(const problem_pairs *p)
{
    for (size_t i = 0; i < p->rival_count; i++)
        if (!is_clearly_slower(&p->pairs[i]))
            return &p->pairs[i];
    return NULL;
}

/* The ratio is that of the two medians in the first table. Unlike scenes may blur it while each scene is
 * clear. */
static const char *word_margin(rb_store *store, const planner_pair *pair)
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

static const char *word_no_median(rb_store *store, const problem_pairs *p)
{
    const cell_summary *surest = most_reliable(p, p->fastest);
    const char *problem = surest->cell->problem.text;
    if (surest->ended[RB_SOLVED] == 0)
        return rb_store_format(store, "On %s, no trial is solved.", problem);
    return rb_store_format(
        store, "On %s, too many trials are unsolved to give any planner a median time. %s%s %s.", problem,
        p->rival_count ? "Even " : "", surest->cell->planner.text, word_cell_failures(store, surest));
}

static const char *word_problem(rb_store *store, const summary *s, const problem_pairs *p)
{
    const result_cell *c = p->fastest->cell;
    const amount time = p->fastest->time->median.point;
    if (!amount_is_known(time))
        return word_no_median(store, p);
    const char *median =
        rb_store_format(store, "a median of %s%s%s", format_amount(store, time, UNIT_SECONDS),
                        s->works_past_first_path ? " to a first path" : "",
                        word_reservation(store, failures_of(p->fastest), c->count));
    if (p->rival_count == 0)
        return rb_store_format(store, "On %s, %s takes %s.", c->problem.text, c->planner.text, median);
    const planner_pair *doubt = first_in_doubt(p);
    if (doubt)
        return rb_store_format(store, "On %s, %s takes %s, and is not clearly faster than %s.%s",
                               c->problem.text, c->planner.text, median, doubt->planner->cell->planner.text,
                               word_others(store, p, doubt->planner));
    return rb_store_format(store, "On %s, %s is fastest, with %s.%s%s", c->problem.text, c->planner.text,
                           median, word_margin(store, p->pairs), word_others(store, p, p->pairs->planner));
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

static void tell_winners(rb_store *store, text_list *list, const summary *s, const problem_pairs *pairs)
{
    planner_record *records = records_of(store, s);
    size_t contested = 0, decided = 0;
    for (const problem_pairs *p = pairs; p < pairs + s->problem_count; p++) {
        const bool clear = p->rival_count > 0 && !first_in_doubt(p);
        contested += p->rival_count > 0;
        decided += clear;
        records[p->fastest->planner].wins += clear;
    }
    for (const planner_record *r = records; r < records + s->planner_count; r++)
        if (r->wins > 0)
            text_list_add(store, list,
                          rb_store_format(store, "%s is clearly fastest on %zu of %s%s%s.", r->name, r->wins,
                                          counted(store, contested, "problem"),
                                          word_reservation(store, r->failed, r->trials),
                                          r->failed ? " over all problems" : ""));
    if (decided < contested)
        text_list_add(store, list,
                      rb_store_format(store, "No planner is clearly fastest on %zu of %s.",
                                      contested - decided, counted(store, contested, "problem")));
}

text_list findings_of(rb_store *store, const summary *s, const problem_pairs *pairs, const judgement *j)
{
    text_list list = {0};
    tell_claims(store, &list, j);
    if (s->problem_count > MOST_PROBLEMS_TOLD)
        tell_winners(store, &list, s, pairs);
    else
        for (size_t i = 0; i < s->problem_count; i++)
            text_list_add(store, &list, word_problem(store, s, &pairs[i]));
    tell_success(store, &list, s);
    return list;
}
