/* The best path length against time, for each problem on which a planner keeps improving. */
#include "report/figures/kinds.h"

enum { TIME_STEPS = 60, MOST_TRIALS_FOLLOWED = 10000 };

/* The trial's shortest path at this time. One that stops at its first path has no list of improvements. */
static observation best_by(const result_cell *c, size_t trial, double seconds)
{
    observation best = {0, END_NEVER};
    const improvement last = {c->metrics[METRIC_SECONDS][trial], c->metrics[METRIC_PATH_LENGTH][trial]};
    if (c->status[trial] != RB_SOLVED)
        return best;
    if (last.seconds <= seconds && !isnan(last.length))
        return (observation){last.length, END_SOLVED};
    const improvement_list list = c->improvements ? c->improvements[trial] : (improvement_list){0};
    for (size_t i = 0; i < list.count && list.items[i].seconds <= seconds; i++)
        best = (observation){list.items[i].length, END_SOLVED};
    return best;
}

/* A trial with no path yet counts as infinitely long, so that the curve can only fall. */
static estimate median_cost(const result_cell *c, double seconds)
{
    rb_store scratch = {0};
    const size_t count = c->count < MOST_TRIALS_FOLLOWED ? c->count : MOST_TRIALS_FOLLOWED;
    observation *costs = RB_NEW(&scratch, observation, count);
    for (size_t i = 0; i < count; i++)
        costs[i] = best_by(c, i, seconds);
    const sample s = sample_of(&scratch, costs, count);
    const estimate median = sample_quantile_estimate(&s, 0.5);
    rb_store_free(&scratch);
    return median;
}

typedef struct time_span {
    double first, last;
    bool improves; /* some planner does, and half of its trials have a path by the end */
} time_span;

static time_span span_of(const problem_summary *problem)
{
    time_span span = {.first = INFINITY};
    for (const cell_summary *s = problem->cells; s < problem->cells + problem->cell_count; s++) {
        const result_cell *c = s->cell;
        span.improves |= c->improvements && amount_is_known(median_cost(c, INFINITY).point);
        for (size_t i = 0; i < c->count; i++) {
            const double end = c->metrics[METRIC_SECONDS][i];
            if (c->status[i] != RB_SOLVED)
                continue;
            const bool improved = c->improvements && c->improvements[i].count > 0;
            span.first = fmin(span.first, improved ? c->improvements[i].items->seconds : end);
            span.last = fmax(span.last, end);
        }
    }
    span.first = fmax(span.first, SHORTEST_SECONDS);
    span.last = fmax(span.last, span.first);
    return span;
}

static void put_costs(panel_page *page, const cell_summary *c, time_span span)
{
    bool begun = false;
    for (int step = 0; step <= TIME_STEPS; step++) {
        const double seconds = span.last * pow(span.first / span.last, 1 - (double)step / TIME_STEPS);
        const estimate cost = median_cost(c->cell, seconds);
        if (!amount_is_known(cost.point))
            continue;
        if (!begun)
            panel_begin_line(page, c->cell->planner.text, c->planner);
        begun = true;
        axis_include(page->store, &page->x, seconds);
        axis_include(page->store, &page->y, cost.point.value);
        fprintf(page->figure.data, "%.6g %.6g %.6g %.6g\n", seconds, cost.point.value, cost.low.value,
                amount_is_known(cost.high) ? cost.high.value : 0);
    }
}

bool cost_figures_draw(figure_set *figures, const summary *s, rb_error *error)
{
    size_t number = 0;
    figures->caption = "The median length of the best path so far, from when half of the trials have one.";
    for (const problem_summary *p = s->problems; p < s->problems + s->problem_count; p++) {
        const time_span span = span_of(p);
        if (!span.improves || !figure_page_allowed(figures, number))
            continue;
        panel_page page = {.store = figures->store,
                           .x.unit = UNIT_SECONDS,
                           .y.linear_if_narrow = true,
                           .x_title = "time",
                           .y_title = "median best path length",
                           .footnote =
                               "Bands: 95% intervals. A line starts when half of its trials have a path."};
        if (!figure_page_open(figures, &page.figure, "cost-against-time", number++, error))
            return false;
        panel_begin(&page, p->cells->cell->problem.text);
        for (size_t i = 0; i < p->cell_count; i++)
            put_costs(&page, &p->cells[i], span);
        if (!panel_page_draw(&page, "cost.gp", error))
            return false;
    }
    return true;
}
