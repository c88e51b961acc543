/* The share of trials solved against time, with a panel for each problem. */
#include "report/figures/kinds.h"

#include "experiment/columns.h"

enum { MOST_STEPS = 150, MARKERS = 4 };

typedef enum corner_mark { MARK_NONE, MARK_PLANNER, MARK_END } corner_mark;

static void put_corner(panel_page *page, double seconds, estimate share, corner_mark mark)
{
    seconds = fmax(seconds, SHORTEST_SECONDS);
    axis_include(page->store, &page->x, seconds);
    fprintf(page->figure.data, "%.6g %.6g %.4g %.4g %d\n", seconds, share.point.value, share.low.value,
            share.high.value, (int)mark);
}

static double longest_seconds(const result_cell *c)
{
    double longest = 0;
    for (size_t i = 0; i < c->count; i++)
        longest = fmax(longest, c->metrics[METRIC_SECONDS][i]);
    return longest;
}

/* The number solved after this step. With more trials than steps, the line stays at or below the true one. */
static size_t solved_after(size_t step, size_t steps, size_t solved)
{
    return steps == 1 ? 1 : 1 + step * (solved - 1) / (steps - 1);
}

static void put_line(panel_page *page, const results *r, const cell_summary *c)
{
    rb_store scratch = {0};
    const sample times =
        cell_sample_of(&scratch, c->cell, c->cell->metrics[r->first_path_metric], FAILURES_BY_STATUS);
    const size_t steps = times.solved_count < MOST_STEPS ? times.solved_count : MOST_STEPS;
    const size_t marker_stride = steps / MARKERS + 1;
    /* A family's band counts each scene as one trial, which is the most cautious choice. */
    const double effective_trials = c->scenes.count > 1 ? (double)c->scenes.count : (double)c->cell->count;
    estimate share = rate_estimate(0, effective_trials);
    panel_begin_line(page, c->cell->planner.text, c->planner);
    for (size_t step = 0; step < steps; step++) {
        const size_t solved = solved_after(step, steps, times.solved_count);
        /* Each planner's markers are staggered, so that lines which coincide can be told apart. */
        const bool marked = (step + 1 + c->planner * (marker_stride / 3 + 1)) % marker_stride == 0;
        put_corner(page, times.solved[solved - 1], share, MARK_NONE);
        share = rate_estimate((double)solved / (double)times.count, effective_trials);
        put_corner(page, times.solved[solved - 1], share, marked ? MARK_PLANNER : MARK_NONE);
    }
    put_corner(page, longest_seconds(c->cell), share, MARK_END);
    rb_store_free(&scratch);
}

static bool draw_page(figure_set *figures, const summary *s, size_t number, rb_error *error)
{
    panel_page page = {.store = figures->store,
                       .x.unit = UNIT_SECONDS,
                       .y.unit = UNIT_SHARE,
                       .x_title = metric_title(FIRST_PATH_SECONDS),
                       .y_title = "trials solved",
                       .separate_x = true};
    figures->caption = "The share of trials solved against time.";
    if (!figure_page_open(figures, &page.figure, "solved", number, error))
        return false;
    fputs("# seconds, share solved, its 95% interval, mark (1: a marker, 2: the longest trial ended)\n",
          page.figure.data);
    for (size_t i = number * PANELS_PER_PAGE; i < s->problem_count && page.panel_count < PANELS_PER_PAGE;
         i++) {
        const problem_summary *problem = &s->problems[i];
        panel_begin(&page, problem->cells->cell->problem.text);
        for (size_t k = 0; k < problem->cell_count; k++)
            put_line(&page, s->results, &problem->cells[k]);
    }
    page.footnote = page.panel_count > 1 ? "Any bands are 95% intervals. Each panel has its own time axis."
                                         : "Any bands are 95% intervals.";
    return panel_page_draw(&page, "solved.gp", error);
}

bool solved_figure_draw(figure_set *figures, const summary *s, rb_error *error)
{
    for (size_t page = 0; page * PANELS_PER_PAGE < s->problem_count && figure_page_allowed(figures, page);
         page++)
        if (!draw_page(figures, s, page, error))
            return false;
    return true;
}
