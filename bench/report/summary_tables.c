#include "report/summary_tables.h"

#include <string.h>

#include "report/units.h"

/* ---- Comparison ---- */

/* Which signs the table uses, and so must explain. */
typedef struct signs {
    bool bound, never, too_few;
} signs;

/* Only a want of trials, or of scenes, opens an interval at both ends round an estimate that is known. */
static bool lacks_trials(estimate e)
{
    return amount_is_known(e.point) &&
           (isnan(e.low.value) || (e.low.value == 0 && e.point.value > 0 && e.high.is_bound));
}

static void add_estimate(rb_store *store, table *t, estimate e, unit u, signs *used)
{
    const bool too_few = lacks_trials(e);
    table_add_number(store, t, format_amount(store, e.point, u), e.point.value);
    table_add(store, t, too_few ? "too few" : format_interval(store, e, u));
    used->too_few |= too_few;
    used->bound |= !too_few && (e.point.is_bound || e.low.is_bound || e.high.is_bound);
    used->never |= isinf(e.high.value);
}

static void explain_signs(rb_store *store, table *t, signs used)
{
    if (used.bound)
        table_add_note(store, t, "> x: at least x. Trials ran out of budget, so no more is known.");
    if (used.never)
        table_add_note(store, t,
                       "never: falls among trials that gave up, crashed or returned an invalid path.");
    if (used.too_few)
        table_add_note(store, t,
                       "too few: an interval takes 6 trials for a median and 2 for a mean; where pooled, as "
                       "many scenes.");
}

static void add_keys(rb_store *store, table *t, const cell_summary *c)
{
    const char *problem = c->cell->problem.text;
    table_add(store, t,
              c->scenes.count > 1 ? rb_store_format(store, "%s (%zu scenes)", problem, c->scenes.count)
                                  : problem);
    table_add(store, t, c->cell->planner.text);
}

/* Whole percents, rounded outward. */
static const char *success_interval(rb_store *store, estimate e)
{
    return rb_store_format(store, "[%.0f, %.0f]%%", floor(100 * e.low.value), ceil(100 * e.high.value));
}

const char *summary_extent(rb_store *store, const summary *s)
{
    const results *r = s->unpooled;
    size_t problems = 0;
    for (size_t i = 0; i < r->cell_count; i++)
        problems += i == 0 || strcmp(r->cells[i].problem.text, r->cells[i - 1].problem.text) != 0;
    return rb_store_format(store, "%s of %s on %s", counted(store, r->trial_count, "trial"),
                           counted(store, s->planner_count, "planner"), counted(store, problems, "problem"));
}

table comparison_table(rb_store *store, const summary *s)
{
    static const table_column columns[] = {{"problem", TABLE_KEY},         {"planner", TABLE_KEY},
                                           {"solved", TABLE_NUMBER},       {"[95%]", TABLE_INTERVAL},
                                           {"median time", TABLE_NUMBER},  {"[95%]", TABLE_INTERVAL},
                                           {"median nodes", TABLE_NUMBER}, {"[95%]", TABLE_INTERVAL}};
    table t = {.columns = columns, .column_count = RB_COUNT_OF(columns)};
    t.title = rb_store_format(store, "%s: %s", s->results->record->name, summary_extent(store, s));
    signs used = {0};
    for (const cell_summary *c = s->cells; c < s->cells + s->cell_count; c++) {
        add_keys(store, &t, c);
        table_add_number(store, &t, rb_store_format(store, "%zu/%zu", c->ended[RB_SOLVED], c->cell->count),
                         c->success.point.value);
        table_add(store, &t, success_interval(store, c->success));
        add_estimate(store, &t, c->metrics[METRIC_SECONDS].median, UNIT_SECONDS, &used);
        add_estimate(store, &t, c->metrics[METRIC_NODES].median, UNIT_COUNT, &used);
    }
    explain_signs(store, &t, used);
    if (s->results != s->unpooled)
        table_add_note(
            store, &t,
            "A row of several scenes covers all their trials. Its intervals take the scene as the unit.");
    return t;
}

table mean_table(rb_store *store, const summary *s)
{
    static const table_column columns[] = {{"problem", TABLE_KEY},        {"planner", TABLE_KEY},
                                           {"time", TABLE_NUMBER},        {"[95%]", TABLE_INTERVAL},
                                           {"iterations", TABLE_NUMBER},  {"[95%]", TABLE_INTERVAL},
                                           {"path length", TABLE_NUMBER}, {"[95%]", TABLE_INTERVAL}};
    table t = {.title =
                   "Means of solved trials, as papers give them. They flatter a planner that often fails.",
               .columns = columns,
               .column_count = RB_COUNT_OF(columns)};
    signs used = {0};
    for (const cell_summary *c = s->cells; c < s->cells + s->cell_count; c++) {
        if (c->ended[RB_SOLVED] == 0)
            continue;
        add_keys(store, &t, c);
        add_estimate(store, &t, c->metrics[METRIC_SECONDS].mean_of_solved, UNIT_SECONDS, &used);
        add_estimate(store, &t, c->metrics[METRIC_ITERATIONS].mean_of_solved, UNIT_COUNT, &used);
        add_estimate(store, &t, c->metrics[METRIC_PATH_LENGTH].mean_of_solved, UNIT_PLAIN, &used);
    }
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

static const char *exponent_interval(rb_store *store, estimate e)
{
    if (isinf(e.low.value) && isinf(e.high.value))
        return "unknown";
    return rb_store_format(store, "[%.2f, %.2f]", e.low.value, e.high.value);
}

static void add_exponent(rb_store *store, table *t, const curve *c, const curve_series *series)
{
    const estimate e = series->fit.exponent;
    const bool fitted = !isnan(e.point.value);
    table_add(store, t,
              rb_store_format(store, "%s against %s",
                              estimate_title(store, c->request.estimator, c->request.metric),
                              c->request.against));
    table_add(store, t, series->problem);
    table_add(store, t, series->planner);
    table_add_number(store, t, fitted ? rb_store_format(store, "%.2f", e.point.value) : "-", e.point.value);
    table_add(store, t, fitted ? exponent_interval(store, e) : "");
    table_add(store, t, fitted_points(store, series));
}

table exponent_table(rb_store *store, const curve_list *curves)
{
    static const table_column columns[] = {{"curve", TABLE_KEY},      {"problem", TABLE_KEY},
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
            "Censored points, whose estimate was not reached, are left out: true growth may differ.");
    if (unusable > 0)
        table_add_note(store, &t, "Points at or below zero have no logarithm, and are left out.");
    return t;
}
