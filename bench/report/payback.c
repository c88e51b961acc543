#include "report/payback.h"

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

/* What a query costs under its budget, solved or not: that is what a preparation has to win back. */
static estimate mean_spent(const result_cell *c)
{
    return mean_estimate(c->metrics[METRIC_SECONDS], c->count);
}

static const char *word_queries(rb_store *store, double cost, double saving)
{
    return saving > 0 ? format_amount(store, exactly(ceil(cost / saving)), UNIT_COUNT) : "never";
}

static void add_no_answer(rb_store *store, table *t, const char *rival)
{
    table_add(store, t, rival);
    table_add(store, t, "-");
    table_add(store, t, "");
}

static void add_payback(rb_store *store, table *t, double cost, const result_cell *c,
                        const result_cell *rival)
{
    const estimate ours = mean_spent(c), theirs = mean_spent(rival);
    const double saving = theirs.point.value - ours.point.value;
    const double most =
        saving + hypot(theirs.high.value - theirs.point.value, ours.point.value - ours.low.value);
    const double least =
        saving - hypot(theirs.point.value - theirs.low.value, ours.high.value - ours.point.value);
    table_add(store, t, rival->planner.text);
    table_add_number(store, t, word_queries(store, cost, saving), saving > 0 ? cost / saving : INFINITY);
    table_add(store, t,
              most > 0 ? rb_store_format(store, "[%s, %s]", word_queries(store, cost, most),
                                         word_queries(store, cost, least))
                       : "");
}

static void begin_row(rb_store *store, table *t, const recorded_preparation *p)
{
    table_add(store, t, p->problem);
    table_add(store, t, p->planner);
    table_add_number(store, t, format_amount(store, exactly(p->cpu_seconds), UNIT_SECONDS), p->cpu_seconds);
}

/* Time that is saved by giving up is no gain, so each row ends with both planners' solved trials. */
static void add_solved(rb_store *store, table *t, const result_cell *c)
{
    table_add(store, t, c ? rb_store_format(store, "%zu/%zu", cell_solved_count(c), c->count) : "-");
}

static void add_preparation(rb_store *store, table *t, const results *r, const recorded_preparation *p)
{
    const result_cell *c = results_find_cell(r, p->problem, p->planner);
    const size_t rows_before = table_row_count(t);
    for (const result_cell *rival = r->cells; c && rival < r->cells + r->cell_count; rival++) {
        /* One that keeps improving runs to its budget, so its time says nothing. */
        if (strcmp(rival->problem.text, p->problem) != 0 || rival->improvements || prepares(r->record, rival))
            continue;
        begin_row(store, t, p);
        /* Failing sooner is no saving. */
        if (cell_solved_count(c) > 0)
            add_payback(store, t, p->cpu_seconds, c, rival);
        else
            add_no_answer(store, t, rival->planner.text);
        add_solved(store, t, c);
        add_solved(store, t, rival);
    }
    if (table_row_count(t) > rows_before)
        return;
    begin_row(store, t, p);
    add_no_answer(store, t, "-");
    add_solved(store, t, c);
    add_solved(store, t, NULL);
}

table payback_table(rb_store *store, const results *r)
{
    static const table_column columns[] = {{"problem", TABLE_KEY},       {"planner", TABLE_KEY},
                                           {"CPU time", TABLE_NUMBER},   {"against", TABLE_TEXT},
                                           {"pays after", TABLE_NUMBER}, {"[95%]", TABLE_INTERVAL},
                                           {"solved", TABLE_NUMBER},     {"by rival", TABLE_NUMBER}};
    table t = {.title = "Preparation, which is outside the trials' times",
               .columns = columns,
               .column_count = RB_COUNT_OF(columns)};
    for (size_t i = 0; i < r->record->preparation_count; i++)
        add_preparation(store, &t, r, &r->record->preparations[i]);
    table_add_note(store, &t,
                   "pays after: so many queries, by the mean time that trials spent, solved or not. "
                   "A planner that solved nothing gets no figure.");
    return t;
}
