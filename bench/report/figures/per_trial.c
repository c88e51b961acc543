/* A metric for each trial. */
#include "report/figures/kinds.h"

#include "support/files.h"

enum { MOST_TRIALS_DRAWN = 300 };

static bool has_value(const result_cell *c, size_t metric)
{
    for (size_t i = 0; c->metrics[metric] && i < c->count && i < MOST_TRIALS_DRAWN; i++)
        if (!isnan(c->metrics[metric][i]))
            return true;
    return false;
}

static void put_trials(panel_page *page, const results *r, const cell_summary *c, size_t metric)
{
    const double *values = cell_values(page->store, r, c->cell, metric);
    const result_cell *trials = c->cell;
    panel_begin_line(page, trials->planner.text, c->planner);
    axis_include(page->store, &page->x, 0); /* keeps the axis linear */
    for (size_t i = 0; i < trials->count && i < MOST_TRIALS_DRAWN; i++) {
        const double value = values[i];
        if (isnan(value))
            continue;
        axis_include(page->store, &page->x, (double)trials->trial[i]);
        axis_include(page->store, &page->y, value);
        fprintf(page->figure.data, "%.0f %.6g %d\n", (double)trials->trial[i], value,
                trials->status[i] != RB_SOLVED);
    }
    if (trials->count > MOST_TRIALS_DRAWN)
        page->footnote =
            rb_store_format(page->store, "Only the first %d trials are drawn.", MOST_TRIALS_DRAWN);
}

/* The first problem from `next` on that has something to draw, or the count. */
static size_t next_with_values(const summary *s, size_t metric, size_t next)
{
    for (; next < s->problem_count; next++)
        for (size_t i = 0; i < s->problems[next].cell_count; i++)
            if (has_value(s->problems[next].cells[i].cell, metric))
                return next;
    return next;
}

bool per_trial_figure_draw(figure_set *figures, const summary *s, size_t metric, rb_error *error)
{
    const char *name = s->results->metric_names[metric];
    const char *file = safe_file_name(figures->store, rb_store_format(figures->store, "%s-per-trial", name));
    figures->caption = rb_store_format(figures->store, "The %s of each trial. A cross is an unsolved one.",
                                       metric_title(name));
    size_t next = next_with_values(s, metric, 0);
    for (size_t number = 0; next < s->problem_count && figure_page_allowed(figures, number); number++) {
        panel_page page = {.store = figures->store,
                           .y = {.unit = unit_of_metric(name), .linear_if_narrow = true},
                           .x_title = "trial",
                           .y_title = metric_title(name)};
        if (!figure_page_open(figures, &page.figure, file, number, error))
            return false;
        for (; next < s->problem_count && page.panel_count < PANELS_PER_PAGE;
             next = next_with_values(s, metric, next + 1)) {
            const problem_summary *problem = &s->problems[next];
            panel_begin(&page, problem->cells->cell->problem.text);
            for (const cell_summary *c = problem->cells; c < problem->cells + problem->cell_count; c++)
                if (has_value(c->cell, metric))
                    put_trials(&page, s->results, c, metric);
        }
        if (!panel_page_draw(&page, "trials.gp", error))
            return false;
    }
    return true;
}
