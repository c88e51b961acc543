#include "report/summary_tables.h"

#include "report/metrics.h"
#include "report/pair_tables.h"

/* ---- Tables with a row for each cell ---- */

/* Which symbols the table uses, and so must explain. */
typedef struct symbols_used {
    bool bound, never, no_path, too_few;
} symbols_used;

/* A known estimate has an interval that is open at both ends only if there are too few trials or scenes. */
static bool lacks_trials(estimate e)
{
    const bool open_below = e.low.value == -INFINITY || (e.low.value == 0 && e.point.value > 0);
    return amount_is_known(e.point) && (isnan(e.low.value) || (open_below && e.high.is_bound));
}

static void add_estimate(rb_store *store, table *t, estimate e, unit u, symbols_used *used)
{
    const bool too_few = lacks_trials(e);
    table_add_number(store, t, format_amount(store, e.point, u), e.point.value);
    table_add(store, t, too_few ? "too few" : format_interval(store, e, u));
    used->too_few |= too_few;
    used->bound |= !too_few && (e.point.is_bound || e.low.is_bound || e.high.is_bound);
    used->never |= isinf(e.high.value) && u != UNIT_PLAIN;
    used->no_path |= isinf(e.high.value) && u == UNIT_PLAIN;
}

static void explain_symbols(rb_store *store, table *t, symbols_used used)
{
    if (used.bound)
        table_add_note(store, t, "> x: at least x. Trials ran out of budget, so no more is known.");
    if (used.never)
        table_add_note(store, t,
                       "never: falls among trials that gave up, crashed or returned an invalid path.");
    if (used.no_path)
        table_add_note(store, t, "inf: falls among unsolved trials.");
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
    for (size_t first = 0; first < r->cell_count; first = problem_end(r, first))
        problems++;
    return rb_store_format(store, "%s of %s on %s", counted(store, r->trial_count, "trial"),
                           counted(store, s->planner_count, "planner"), counted(store, problems, "problem"));
}

static void add_ratio_to_fastest(rb_store *store, table *t, const problem_pairs *problem,
                                 const cell_summary *c)
{
    const planner_pair *pair = pair_with_fastest(problem, c);
    if (!amount_is_known(problem->fastest->time->median.point))
        table_add_ratio(store, t, BRACKET_ABSENT);
    else
        table_add_ratio(store, t,
                        pair ? pair->time : (bracket){.low = NAN, .least = 1, .most = 1, .high = NAN});
}

static void add_comparison(rb_store *store, table *t, const cell_summary *c, symbols_used *used)
{
    add_keys(store, t, c);
    table_add_number(store, t, rb_store_format(store, "%zu/%zu", c->ended[RB_SOLVED], c->cell->count),
                     c->success.point.value);
    table_add(store, t, success_interval(store, c->success));
    add_estimate(store, t, c->time->median, UNIT_SECONDS, used);
    add_estimate(store, t, c->metrics[METRIC_NODES].median, UNIT_COUNT, used);
}

table comparison_table(rb_store *store, const summary *s, const problem_pairs *pairs)
{
    static const table_column columns[] = {
        {"problem", TABLE_KEY},        {"planner", TABLE_KEY},         TABLE_ESTIMATE("solved"),
        TABLE_ESTIMATE("median time"), TABLE_ESTIMATE("median nodes"), TABLE_ESTIMATE("time over lowest")};
    const bool has_ratios = pairs && s->planner_count > 1;
    table t = {.columns = columns, .column_count = RB_COUNT_OF(columns) - (has_ratios ? 0 : 2)};
    t.title = rb_store_format(store, "%s: %s", s->results->record->name, summary_extent(store, s));
    symbols_used used = {0};
    for (size_t i = 0; i < s->problem_count; i++) {
        for (size_t k = 0; k < s->problems[i].cell_count; k++) {
            add_comparison(store, &t, &s->problems[i].cells[k], &used);
            if (has_ratios)
                add_ratio_to_fastest(store, &t, &pairs[i], &s->problems[i].cells[k]);
        }
    }
    if (s->works_past_first_path)
        table_add_note(store, &t,
                       "Times in these tables are to a first path, before it is improved or post-processed. "
                       "Nodes, iterations and path lengths are those at the trial's end.");
    explain_symbols(store, &t, used);
    if (s->results != s->unpooled)
        table_add_note(
            store, &t,
            "A row of several scenes covers all their trials. Its intervals take the scene as the unit.");
    return t;
}

/* Planners that keep improving differ by tenths of a percent. */
enum { COST_DIGITS = 4 };

/* A range sorts by its upper end, so that failures do not sort first. */
static void add_bracket(rb_store *store, table *t, bracket b, unit u, int digits)
{
    const char *interval = format_bracket_interval(store, b, u, digits);
    table_add_number(store, t, format_bracket(store, b, u, digits), b.most);
    table_add(store, t, *interval || !isfinite(b.most) ? interval : "too few");
}

table cost_table(rb_store *store, const summary *s)
{
    static const table_column columns[] = {{"problem", TABLE_KEY},
                                           {"planner", TABLE_KEY},
                                           TABLE_ESTIMATE("path length"),
                                           TABLE_ESTIMATE("over best known")};
    table t = {.title = "Median path length of all trials. An unsolved one counts as infinite.",
               TABLE_COLUMNS(columns)};
    symbols_used used = {0};
    bool any_path = false;
    for (const cell_summary *c = s->cells; c < s->cells + s->cell_count; c++) {
        add_keys(store, &t, c);
        add_estimate(store, &t, c->metrics[METRIC_PATH_LENGTH].median, UNIT_PLAIN, &used);
        add_bracket(store, &t, c->relative_cost.median_range, UNIT_PLAIN, COST_DIGITS);
        any_path |= !isnan(c->relative_cost.mean_of_solved.point.value);
    }
    table_add_note(store, &t, "best known: the shortest path of any planner and trial on the same scene.");
    explain_symbols(store, &t, used);
    return any_path ? t : (table){0};
}

table restricted_mean_table(rb_store *store, const summary *s)
{
    static const table_column columns[] = {{"problem", TABLE_KEY},
                                           {"planner", TABLE_KEY},
                                           TABLE_ESTIMATE("restricted mean time"),
                                           {"limit", TABLE_NUMBER}};
    table t = {.title =
                   "Mean time of all trials, restricted to the budget. An unsolved one counts as the limit.",
               TABLE_COLUMNS(columns)};
    bool any_range = false;
    for (const cell_summary *c = s->cells; c < s->cells + s->cell_count; c++) {
        const bracket mean = c->time->mean_restricted;
        if (isinf(c->time->limit))
            continue;
        add_keys(store, &t, c);
        add_bracket(store, &t, mean, UNIT_SECONDS, USUAL_DIGITS);
        table_add_number(store, &t, format_amount(store, exactly(c->time->limit), UNIT_SECONDS),
                         c->time->limit);
        any_range |= mean.least < mean.most;
    }
    if (any_range)
        table_add_note(
            store, &t,
            "x to y: some trials ran out of iterations, nodes or memory first. They count as the time "
            "that they spent in x, and as the limit in y.");
    return t;
}

table mean_table(rb_store *store, const summary *s)
{
    static const table_column columns[] = {{"problem", TABLE_KEY},
                                           {"planner", TABLE_KEY},
                                           TABLE_ESTIMATE("time"),
                                           TABLE_ESTIMATE("iterations"),
                                           TABLE_ESTIMATE("path length")};
    table t = {.title =
                   "Means of solved trials, as papers give them. They flatter a planner that often fails.",
               TABLE_COLUMNS(columns)};
    symbols_used used = {0};
    for (const cell_summary *c = s->cells; c < s->cells + s->cell_count; c++) {
        if (c->ended[RB_SOLVED] == 0)
            continue;
        add_keys(store, &t, c);
        add_estimate(store, &t, c->time->mean_of_solved, UNIT_SECONDS, &used);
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
    static const table_column columns[] = {{"curve", TABLE_KEY},
                                           {"problem", TABLE_KEY},
                                           {"planner", TABLE_KEY},
                                           TABLE_ESTIMATE("exponent"),
                                           {"points fitted", TABLE_TEXT}};
    table t = {.title = "Growth: slopes on log-log axes (1 is linear)", TABLE_COLUMNS(columns)};
    size_t censored = 0;
    size_t unusable = 0;
    for (const curve *c = curves->items; c < curves->items + curves->count; c++) {
        for (const curve_series *series = c->series; series < c->series + c->series_count; series++) {
            if (!c->is_shown || !c->has_exponents || series->point_count < 2)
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
