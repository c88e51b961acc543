/* A metric against a swept key, with its interval as a band. */
#include "report/figures/kinds.h"

#include <string.h>

#include "support/files.h"

enum { MOST_PROBLEMS_IN_ONE_PANEL = 4 };

static bool starts_problem(const curve *c, size_t series)
{
    return series == 0 || strcmp(c->series[series].problem, c->series[series - 1].problem) != 0;
}

/* An experiment lists a problem twice to give each planner its own sweep. Such lines belong in one panel,
 * whose title is given; NULL if a planner would have two lines there. */
static const char *joint_title(rb_store *store, const curve *c)
{
    const char *title = c->series[0].problem;
    size_t problems = 1;
    for (size_t i = 1; i < c->series_count; i++) {
        for (size_t earlier = 0; earlier < i; earlier++)
            if (strcmp(c->series[i].planner, c->series[earlier].planner) == 0)
                return NULL;
        if (starts_problem(c, i)) {
            title = rb_store_format(store, "%s; %s", title, c->series[i].problem);
            problems++;
        }
    }
    return problems <= MOST_PROBLEMS_IN_ONE_PANEL ? title : NULL;
}

static void put_line(panel_page *page, const curve_series *series)
{
    FILE *data = page->figure.data;
    panel_begin_line(page, series->planner, series->style);
    for (const growth_point *p = series->points; p < series->points + series->point_count; p++) {
        axis_include(page->store, &page->x, p->x);
        axis_include(page->store, &page->y, p->y.point.value);
        /* An interval that starts at 0 runs off a log axis, and must not make it linear. */
        axis_include(page->store, &page->y, p->y.low.value > 0 ? p->y.low.value : NAN);
        axis_include(page->store, &page->y, p->y.high.value);
        fprintf(data, "%.9g", p->x);
        figure_put_amount(data, p->y.point);
        figure_put_amount(data, p->y.low);
        figure_put_amount(data, p->y.high);
        fputc('\n', data);
        if (!amount_is_known(p->y.point))
            page->footnote = "Bands: 95% intervals. Arrow: not reached, at least this. Cross: never solves.";
    }
}

/* Moves `next` past the series that it draws. */
static bool draw_page(figure_set *figures, const curve *c, size_t number, size_t *next, rb_error *error)
{
    const char *metric = c->request.metric;
    const char *title =
        c->has_exponents ? estimate_title(figures->store, c->request.estimator, metric) : "trials solved";
    const char *name = rb_store_format(figures->store, "%s-against-%s", metric, c->request.against);
    if (c->request.estimator != ESTIMATOR_MEDIAN)
        name = rb_store_format(figures->store, "%s-%s", estimator_names[c->request.estimator], name);
    const char *joint = joint_title(figures->store, c);
    panel_page page = {.store = figures->store,
                       .x = {.unit = UNIT_PLAIN, .ticks_at_values = true},
                       .y.unit = unit_of_metric(metric),
                       .x_title = c->request.against,
                       .y_title = title,
                       .footnote = "Bands: 95% intervals, open where they reach the edge."};
    figures->caption = rb_store_format(figures->store, "The %s against %s, with 95%% intervals.",
                                       c->has_exponents ? title : "success rate", c->request.against);
    if (!figure_page_open(figures, &page.figure, safe_file_name(figures->store, name), number, error))
        return false;
    fputs(
        "# x; then the estimate and the ends of its 95% interval, each with a flag (1: a bound, 2: never)\n",
        page.figure.data);
    for (; *next < c->series_count; ++*next) {
        if (joint ? *next == 0 : starts_problem(c, *next)) {
            if (page.panel_count == PANELS_PER_PAGE)
                break;
            panel_begin(&page, joint ? joint : c->series[*next].problem);
        }
        put_line(&page, &c->series[*next]);
    }
    return panel_page_draw(&page, "curve.gp", error);
}

bool curve_figure_draw(figure_set *figures, const curve *c, rb_error *error)
{
    for (size_t page = 0, next = 0; next < c->series_count && figure_page_allowed(figures, page); page++)
        if (!draw_page(figures, c, page, &next, error))
            return false;
    return true;
}
