/* Box plots over all trials of the time to a first path, nodes and relative cost, with a row for each cell.
 */
#include "report/figures/kinds.h"

#include <assert.h>
#include <string.h>

#include "experiment/columns.h"
#include "support/display_text.h"

enum { ROWS_PER_PAGE = 42, LONGEST_LABEL = 40, LONGEST_HEADING = 80 };

#define ROW_INCHES 0.21

typedef struct boxed_metric {
    const char *file, *title, *cross_means;
    unit unit;
    size_t index; /* among the folder's metrics, or RELATIVE_COST */
} boxed_metric;

#define RELATIVE_COST SIZE_MAX

static const metric_summary *summary_of(const boxed_metric *metric, const cell_summary *c)
{
    return metric->index == RELATIVE_COST ? &c->relative_cost : &c->metrics[metric->index];
}

/* Rows count from the top. A problem's heading has an empty label and outcomes; a cell has no heading. */
typedef struct box_page {
    rb_store *store;
    figure figure;
    axis x;
    const char *headings[ROWS_PER_PAGE], *labels[ROWS_PER_PAGE], *outcomes[ROWS_PER_PAGE];
    size_t row_count;
} box_page;

static void add_row(box_page *page, const char *heading, const char *name, const char *solved)
{
    assert(page->row_count < ROWS_PER_PAGE);
    const size_t row = page->row_count++;
    page->headings[row] = display_shortened(page->store, heading, LONGEST_HEADING);
    page->labels[row] = display_shortened(page->store, name, LONGEST_LABEL);
    page->outcomes[row] = solved;
}

static const char *describe_outcomes(rb_store *store, const cell_summary *c)
{
    static const rb_status faults[] = {RB_INVALID, RB_CRASHED};
    const char *text = rb_store_format(store, "%zu/%zu", c->ended[RB_SOLVED], c->cell->count);
    for (size_t i = 0; i < RB_COUNT_OF(faults); i++)
        if (c->ended[faults[i]] > 0)
            text = rb_store_format(store, "%s, %zu %s", text, c->ended[faults[i]], rb_status_name(faults[i]));
    return text;
}

static void put_box(box_page *page, const cell_summary *c, const metric_summary *m)
{
    const amount marks[] = {m->whisker_low, m->lower_quartile.point, m->median.point, m->upper_quartile.point,
                            m->whisker_high};
    fprintf(page->figure.data, "%zu %zu", page->row_count, c->planner % STYLE_COUNT + 1);
    for (size_t i = 0; i < RB_COUNT_OF(marks); i++) {
        /* A zero is drawn at the left edge, so that one such trial does not make the axis linear. */
        axis_include(page->store, &page->x, marks[i].value > 0 ? marks[i].value : NAN);
        figure_put_amount(page->figure.data, marks[i]);
    }
    fputc('\n', page->figure.data);
}

/* A problem is split over two pages only if no page could hold it. */
static bool has_room(const box_page *page, const summary *s, const problem_summary *problem)
{
    return page->row_count == 0 ||
           page->row_count + problem->cell_count + (s->planner_count > 1) <= ROWS_PER_PAGE;
}

/* Moves `next` past the cells that fit. With one planner, its problems label the rows. */
static void add_cells(box_page *page, const summary *s, const boxed_metric *metric, const cell_summary **next)
{
    const bool one_planner = s->planner_count == 1;
    if (one_planner)
        add_row(page, s->cells->cell->planner.text, "", "");
    for (const problem_summary *problem = s->problems; problem < s->problems + s->problem_count; problem++) {
        const cell_summary *end = problem->cells + problem->cell_count;
        if (*next >= end)
            continue;
        if (!has_room(page, s, problem))
            return;
        if (!one_planner)
            add_row(page, problem->cells->cell->problem.text, "", "");
        for (; *next < end && page->row_count < ROWS_PER_PAGE; ++*next) {
            const cell_summary *c = *next;
            add_row(page, "", one_planner ? c->cell->problem.text : c->cell->planner.text,
                    describe_outcomes(page->store, c));
            if (!isnan(summary_of(metric, c)->median.point.value))
                put_box(page, c, summary_of(metric, c));
        }
    }
}

static bool draw_page(box_page *page, rb_error *error)
{
    figure *f = &page->figure;
    /* In inches. The right margin holds at least its heading, "solved", and the boxes get at least 3. */
    const double left = 0.35 + LETTER_INCHES * widest_text(page->store, page->labels, page->row_count);
    const double right = 0.3 + LETTER_INCHES * fmax(strlen("solved"), widest_text(page->store, page->outcomes,
                                                                                  page->row_count));
    const double width = fmax(FIGURE_INCHES, left + right + 3);
    figure_set_texts(f, "headings", page->headings, page->row_count);
    figure_set_texts(f, "labels", page->labels, page->row_count);
    figure_set_texts(f, "tallies", page->outcomes, page->row_count);
    figure_set_number(f, "left_margin", left);
    figure_set_number(f, "right_margin", right);
    figure_set_number(f, "width", width);
    figure_set_number(f, "height", 1 + ROW_INCHES * (double)page->row_count);
    fprintf(f->script, "%s\n",
            axis_commands(page->store, &page->x, 'x', (width - left - right) / TICK_WIDTH));
    return figure_draw(f, "boxes.gp", error);
}

static bool any_records(const summary *s, const boxed_metric *metric)
{
    for (size_t i = 0; i < s->cell_count; i++)
        if (!isnan(summary_of(metric, &s->cells[i])->median.point.value))
            return true;
    return false;
}

static bool draw_metric(figure_set *figures, const summary *s, const boxed_metric *metric, rb_error *error)
{
    if (!any_records(s, metric))
        return true;
    const cell_summary *next = s->cells;
    for (size_t number = 0; next < s->cells + s->cell_count && figure_page_allowed(figures, number);
         number++) {
        box_page page = {.store = figures->store,
                         .x = {.unit = metric->unit, .linear_if_narrow = metric->unit == UNIT_PLAIN}};
        figures->caption = rb_store_format(
            figures->store, "The 5, 25, 50, 75 and 95%% quantiles of %s, over all trials.", metric->title);
        if (!figure_page_open(figures, &page.figure, metric->file, number, error))
            return false;
        fputs("# row, style; then the 5, 25, 50, 75 and 95% quantiles, each with a flag (1: a bound, 2: "
              "never)\n",
              page.figure.data);
        figure_set_text(&page.figure, "x_title", metric->title);
        figure_set_text(&page.figure, "cross_means", metric->cross_means);
        add_cells(&page, s, metric, &next);
        if (!draw_page(&page, error))
            return false;
    }
    return true;
}

static bool any_path(const summary *s)
{
    for (size_t i = 0; i < s->cell_count; i++)
        if (amount_is_known(s->cells[i].relative_cost.whisker_low))
            return true;
    return false;
}

bool box_figures_draw(figure_set *figures, const summary *s, rb_error *error)
{
    const boxed_metric time = {.file = "seconds-boxes",
                               .title = metric_title(FIRST_PATH_SECONDS),
                               .cross_means = "never solves",
                               .unit = UNIT_SECONDS,
                               .index = s->results->first_path_metric};
    const boxed_metric nodes = {.file = "nodes-boxes",
                                .title = "nodes",
                                .cross_means = "never solves",
                                .unit = UNIT_COUNT,
                                .index = METRIC_NODES};
    const boxed_metric cost = {.file = "relative-cost-boxes",
                               .title = "path length over the best known",
                               .cross_means = "unsolved",
                               .unit = UNIT_PLAIN,
                               .index = RELATIVE_COST};
    return draw_metric(figures, s, &time, error) && draw_metric(figures, s, &nodes, error) &&
           (!any_path(s) || draw_metric(figures, s, &cost, error));
}
