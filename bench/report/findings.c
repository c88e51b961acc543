#include "report/findings.h"

#include "report/units.h"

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

/* The first pair in which the fastest is not clearly so, or NULL. */
static const planner_pair *first_in_doubt(const problem_pairs *p)
{
    for (size_t i = 0; i < p->rival_count; i++)
        if (!(p->pairs[i].time.low > 1))
            return &p->pairs[i];
    return NULL;
}

static const char *word_problem(rb_store *store, const problem_pairs *p)
{
    const result_cell *c = p->fastest->cell;
    const amount time = p->fastest->metrics[METRIC_SECONDS].median.point;
    if (!amount_is_known(time))
        return rb_store_format(
            store, "On %s, too many trials are unsolved to give any planner a median time.", c->problem.text);
    const char *median = format_amount(store, time, UNIT_SECONDS);
    if (p->rival_count == 0)
        return rb_store_format(store, "On %s, %s takes a median of %s.", c->problem.text, c->planner.text,
                               median);
    const planner_pair *doubt = first_in_doubt(p);
    if (doubt)
        return rb_store_format(store, "On %s, %s takes a median of %s, and is not clearly faster than %s.",
                               c->problem.text, c->planner.text, median, doubt->planner->cell->planner.text);
    const char *lead = rb_store_format(store, "On %s, %s is fastest, with a median of %s", c->problem.text,
                                       c->planner.text, median);
    if (isinf(p->pairs->time.least))
        return rb_store_format(store, "%s.", lead);
    const int digits = digits_to_tell(p->pairs->time, 1, UNIT_PLAIN);
    return rb_store_format(store, "%s. %s takes %s times as long, %s.", lead,
                           p->pairs->planner->cell->planner.text,
                           format_bracket(store, p->pairs->time, UNIT_PLAIN, digits),
                           format_bracket_interval(store, p->pairs->time, UNIT_PLAIN, digits));
}

static void tell_winners(rb_store *store, text_list *list, const summary *s, const problem_pairs *pairs)
{
    size_t *wins = RB_NEW(store, size_t, s->planner_count);
    const char **names = RB_NEW(store, const char *, s->planner_count);
    size_t contested = 0, decided = 0;
    for (const problem_pairs *p = pairs; p < pairs + s->problem_count; p++) {
        const bool clear = p->rival_count > 0 && !first_in_doubt(p);
        contested += p->rival_count > 0;
        decided += clear;
        wins[p->fastest->planner] += clear;
        names[p->fastest->planner] = p->fastest->cell->planner.text;
    }
    for (size_t i = 0; i < s->planner_count; i++)
        if (wins[i] > 0)
            text_list_add(store, list,
                          rb_store_format(store, "%s is clearly fastest on %zu of %s.", names[i], wins[i],
                                          counted(store, contested, "problem")));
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
            text_list_add(store, &list, word_problem(store, &pairs[i]));
    tell_success(store, &list, s);
    return list;
}
