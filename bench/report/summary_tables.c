#include "report/summary_tables.h"

#include "report/units.h"

static const char *counted(rb_store *store, size_t count, const char *noun)
{
    return rb_store_format(store, "%zu %s%s", count, noun, count == 1 ? "" : "s");
}

/* ---- Comparison ---- */

/* Which signs the table uses, and so must explain. */
typedef struct signs {
    bool bound, never;
} signs;

static void add_estimate(rb_store *store, table *t, estimate e, unit u, signs *used)
{
    table_add(store, t, format_amount(store, e.point, u));
    table_add(store, t, format_interval(store, e, u));
    used->bound |= e.point.is_bound || e.low.is_bound || e.high.is_bound;
    used->never |= isinf(e.high.value);
}

/* Whole percents, rounded outward. */
static const char *success_interval(rb_store *store, estimate e)
{
    return rb_store_format(store, "[%.0f, %.0f]%%", floor(100 * e.low.value), ceil(100 * e.high.value));
}

table comparison_table(rb_store *store, const summary *s)
{
    static const table_column columns[] = {{"problem", TABLE_KEY},         {"planner", TABLE_KEY},
                                           {"solved", TABLE_NUMBER},       {"[95%]", TABLE_INTERVAL},
                                           {"median time", TABLE_NUMBER},  {"[95%]", TABLE_INTERVAL},
                                           {"median nodes", TABLE_NUMBER}, {"[95%]", TABLE_INTERVAL}};
    table t = {.columns = columns, .column_count = RB_COUNT_OF(columns)};
    t.title = rb_store_format(store, "%s: %s of %s on %s", s->results->record->name,
                              counted(store, s->results->trial_count, "trial"),
                              counted(store, s->planner_count, "planner"),
                              counted(store, s->problem_count, "problem"));
    signs used = {0};
    for (const cell_summary *c = s->cells; c < s->cells + s->cell_count; c++) {
        table_add(store, &t, c->cell->problem.text);
        table_add(store, &t, c->cell->planner.text);
        table_add(store, &t, rb_store_format(store, "%zu/%zu", c->ended[RB_SOLVED], c->cell->count));
        table_add(store, &t, success_interval(store, c->success));
        add_estimate(store, &t, c->metrics[METRIC_SECONDS].median, UNIT_SECONDS, &used);
        add_estimate(store, &t, c->metrics[METRIC_NODES].median, UNIT_COUNT, &used);
    }
    if (used.bound)
        table_add_note(store, &t,
                       "> x: at least x. Trials ran out of budget, or were too few, to tell more.");
    if (used.never)
        table_add_note(store, &t,
                       "never: falls among trials that gave up, crashed or returned an invalid path.");
    return t;
}

/* ---- Exponents ---- */

static const char *fitted_points(rb_store *store, const curve_series *series)
{
    const power_law *fit = &series->fit;
    if (fit->fitted == series->point_count)
        return rb_store_format(store, "%zu", fit->fitted);
    return rb_store_format(store, "%zu of %zu", fit->fitted, series->point_count);
}

static void add_exponent(rb_store *store, table *t, const curve *c, const curve_series *series)
{
    const estimate e = series->fit.exponent;
    const bool fitted = !isnan(e.point.value);
    table_add(store, t,
              rb_store_format(store, "%s against %s", metric_title(c->request.metric), c->request.against));
    table_add(store, t, series->problem);
    table_add(store, t, series->planner);
    table_add(store, t, fitted ? rb_store_format(store, "%.2f", e.point.value) : "-");
    table_add(store, t, fitted ? rb_store_format(store, "[%.2f, %.2f]", e.low.value, e.high.value) : "");
    table_add(store, t, fitted_points(store, series));
}

table exponent_table(rb_store *store, const curve_list *curves)
{
    static const table_column columns[] = {{"median", TABLE_KEY},     {"problem", TABLE_KEY},
                                           {"planner", TABLE_KEY},    {"exponent", TABLE_NUMBER},
                                           {"[95%]", TABLE_INTERVAL}, {"points fitted", TABLE_TEXT}};
    table t = {.title = "Growth: slopes on log-log axes (1 is linear)",
               .columns = columns,
               .column_count = RB_COUNT_OF(columns)};
    size_t censored = 0;
    size_t unusable = 0;
    for (const curve *c = curves->items; c < curves->items + curves->count; c++) {
        for (const curve_series *series = c->series; series < c->series + c->series_count; series++) {
            if (!c->has_exponents || series->point_count < 2)
                continue;
            add_exponent(store, &t, c, series);
            censored += series->fit.censored;
            unusable += series->fit.unusable;
        }
    }
    if (censored > 0)
        table_add_note(
            store, &t,
            "Censored points, whose median was not reached, are left out: true growth may differ.");
    if (unusable > 0)
        table_add_note(store, &t, "Points at or below zero have no logarithm, and are left out.");
    return t;
}
