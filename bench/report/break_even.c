#include "report/break_even.h"

#include <string.h>

#include "report/cell_samples.h"
#include "stats/mean.h"
#include "stats/units.h"

static bool prepares(const run_record *record, const result_cell *c)
{
    for (size_t i = 0; i < record->preparation_count; i++)
        if (strcmp(record->preparations[i].problem, c->problem.text) == 0 &&
            strcmp(record->preparations[i].planner, c->planner.text) == 0)
            return true;
    return false;
}

/* The mean time of a query, solved or not, which is what a preparation may save. */
static estimate mean_spent(const result_cell *c)
{
    return mean_estimate(c->metrics[METRIC_SECONDS], c->count);
}

static const char *describe_queries(rb_store *store, double cost, double saving)
{
    return saving > 0 ? format_amount(store, exactly(ceil(cost / saving)), UNIT_COUNT) : "never";
}

/* The saving's interval is recovered from those of the two means (MOVER for a difference). */
static void add_break_even(rb_store *store, table *t, double cost, const result_cell *c,
                           const result_cell *rival)
{
    const estimate ours = mean_spent(c), theirs = mean_spent(rival);
    const double saving = theirs.point.value - ours.point.value;
    const double most =
        saving + hypot(theirs.high.value - theirs.point.value, ours.point.value - ours.low.value);
    const double least =
        saving - hypot(theirs.point.value - theirs.low.value, ours.high.value - ours.point.value);
    table_add_number(store, t, describe_queries(store, cost, saving), saving > 0 ? cost / saving : INFINITY);
    table_add(store, t,
              most > 0 ? rb_store_format(store, "[%s, %s]", describe_queries(store, cost, most),
                                         describe_queries(store, cost, least))
                       : "");
}

static const char *describe_solved(rb_store *store, const result_cell *c)
{
    return c ? rb_store_format(store, "%zu/%zu", cell_solved_count(c), c->count) : "-";
}

/* Failing sooner is no saving, so a planner that solved nothing gets no figure, and each row ends with both
 * planners' solved trials. `rival` may be NULL, and then so may `c`. */
static void add_row(rb_store *store, table *t, const recorded_preparation *p, const result_cell *c,
                    const result_cell *rival)
{
    table_add(store, t, p->problem);
    table_add(store, t, p->planner);
    table_add_number(store, t, format_amount(store, exactly(p->cpu_seconds), UNIT_SECONDS), p->cpu_seconds);
    table_add(store, t, rival ? rival->planner.text : "-");
    if (rival && cell_solved_count(c) > 0) {
        add_break_even(store, t, p->cpu_seconds, c, rival);
    } else {
        table_add(store, t, "-");
        table_add(store, t, "");
    }
    table_add(store, t, describe_solved(store, c));
    table_add(store, t, describe_solved(store, rival));
}

/* A planner that keeps improving runs to its budget, so it is no rival. */
static void add_preparation(rb_store *store, table *t, const results *r, const recorded_preparation *p)
{
    const result_cell *c = results_find_cell(r, p->problem, p->planner);
    const size_t rows_before = table_row_count(t);
    for (const result_cell *rival = r->cells; c && rival < r->cells + r->cell_count; rival++)
        if (strcmp(rival->problem.text, p->problem) == 0 && !rival->improvements &&
            !prepares(r->record, rival))
            add_row(store, t, p, c, rival);
    if (table_row_count(t) == rows_before)
        add_row(store, t, p, c, NULL);
}

table break_even_table(rb_store *store, const results *r)
{
    static const table_column columns[] = {{"problem", TABLE_KEY},       {"planner", TABLE_KEY},
                                           {"CPU time", TABLE_NUMBER},   {"against", TABLE_TEXT},
                                           TABLE_ESTIMATE("pays after"), {"solved", TABLE_NUMBER},
                                           {"by rival", TABLE_NUMBER}};
    table t = {.title = "Preparation, which is outside the trials' times", TABLE_COLUMNS(columns)};
    for (size_t i = 0; i < r->record->preparation_count; i++)
        add_preparation(store, &t, r, &r->record->preparations[i]);
    table_add_note(store, &t,
                   "pays after: so many queries, by the mean time that trials spent, solved or not. "
                   "A planner that solved nothing gets no figure.");
    return t;
}
