#include "compare/trend.h"

#include <string.h>

#include "compare/comparison_notes.h"
#include "draw/panels.h"
#include "results/csv_writer.h"
#include "results/label_index.h"
#include "support/display_text.h"
#include "support/files.h"

enum { LONGEST_RUN_LABEL = 14 };
enum { MARK_NONE, MARK_WORSE, MARK_BETTER }; /* as plots/trend.gp reads them */

static const char *step_name(double step, measure m)
{
    if (step == 0)
        return "";
    return verdict_name(change_is_worse(step, m) ? VERDICT_REGRESSION : VERDICT_IMPROVED);
}

/* ---- The table ---- */

static void add_steps(rb_store *store, table *t, const history *h, size_t run)
{
    const char *name = rb_store_format(store, "%zu: %s", run + 1, h->runs[run].label);
    size_t changed = 0;
    for (const history_cell *c = h->cells; c < h->cells + h->cell_count; c++) {
        changed += c->changed[run];
        for (measure m = 0; m < MEASURE_COUNT; m++) {
            const double step = c->steps[m][run];
            if (step == 0)
                continue;
            const char *size = format_change(store, step, m);
            const char *const row[] = {name,           c->problem, c->planner,
                                       measure_key(m), size,       step_name(step, m)};
            for (size_t i = 0; i < RB_COUNT_OF(row); i++)
                table_add(store, t, row[i]);
        }
    }
    if (changed)
        ADD_NOTE(store, t, "Run %s changed the behaviour of %zu of %zu cells.", name, changed, h->cell_count);
    if (h->runs[run].on_new_machine)
        ADD_NOTE(store, t, "Run %s is on another machine, so its time is not judged.", name);
}

table trend_table(rb_store *store, const history *h)
{
    static const table_column columns[] = {{"run", TABLE_KEY},     {"problem", TABLE_KEY},
                                           {"planner", TABLE_KEY}, {"measure", TABLE_TEXT},
                                           {"step", TABLE_NUMBER}, {"verdict", TABLE_TEXT}};
    table t = {.columns = columns, .column_count = RB_COUNT_OF(columns)};
    for (size_t run = 1; run < h->run_count; run++)
        add_steps(store, &t, h, run);
    size_t loaded = 0;
    for (size_t run = 0; run < h->run_count; run++)
        loaded += h->runs[run].was_loaded;
    if (loaded > 0)
        ADD_NOTE(store, &t, "%zu of %zu runs were under load, which hides steps in time beside them.", loaded,
                 h->run_count);
    t.title = rb_store_format(store, "Steps in %zu runs, by %s: %zu", h->run_count, h->labelled_by,
                              table_row_count(&t));
    return t;
}

/* ---- trend.csv ---- */

static void put_value(csv_writer *out, const history *h, const history_cell *c, measure m, size_t run)
{
    const history_run *r = &h->runs[run];
    const char *const texts[] = {r->folder, r->commit, r->date, c->problem, c->planner, measure_key(m)};
    const double step = c->steps[m][run];
    csv_put_count(out, run + 1);
    for (size_t i = 0; i < RB_COUNT_OF(texts); i++)
        csv_put_text(out, texts[i]);
    csv_put_number(out, c->values[m][run]);
    const double change = measure_is_share(m) ? step : expm1(step);
    csv_put_number(out, step == 0 ? NAN : change);
    csv_put_text(out, step_name(step, m));
    csv_end_row(out);
}

bool trend_write_csv(const history *h, const char *path, rb_error *error)
{
    atomic_file file;
    if (!atomic_file_open(&file, path, error))
        return false;
    fputs("run,folder,commit,date,problem,planner,measure,value,step,verdict\n", file.stream);
    csv_writer out = {.stream = file.stream};
    for (const history_cell *c = h->cells; c < h->cells + h->cell_count; c++)
        for (measure m = 0; m < MEASURE_COUNT; m++)
            for (size_t run = 0; run < h->run_count; run++)
                if (!isnan(c->values[m][run]))
                    put_value(&out, h, c, m, run);
    return atomic_file_commit(&file, error);
}

/* ---- The figures ---- */

static bool has_values(const history *h, const history_cell *c, measure m)
{
    for (size_t run = 0; run < h->run_count; run++)
        if (!isnan(c->values[m][run]))
            return true;
    return false;
}

static void put_line(panel_page *page, const history *h, const history_cell *c, measure m, size_t look)
{
    panel_begin_line(page, c->planner, look);
    for (size_t run = 0; run < h->run_count; run++) {
        const double step = c->steps[m][run];
        const int mark = change_is_worse(step, m) ? MARK_WORSE : MARK_BETTER;
        axis_include(page->store, &page->x, (double)run + 1);
        axis_include(page->store, &page->y, c->values[m][run]);
        if (!isnan(c->values[m][run]))
            fprintf(page->figure.data, "%zu %.9g %d\n", run + 1, c->values[m][run],
                    step == 0 ? MARK_NONE : mark);
    }
}

static void put_run_labels(panel_page *page, const history *h)
{
    const char **labels = RB_NEW(page->store, const char *, h->run_count);
    size_t widest = 0;
    for (size_t run = 0; run < h->run_count; run++) {
        labels[run] = display_shortened(page->store, h->runs[run].label, LONGEST_RUN_LABEL);
        widest = display_width(labels[run]) > widest ? display_width(labels[run]) : widest;
    }
    figure_set_texts(&page->figure, "run_labels", labels, h->run_count);
    figure_set_number(&page->figure, "label_inches", LETTER_INCHES * (double)(widest + 2));
}

/* Numbers the problems that have the measure, and all planners, so that each keeps its look. */
typedef struct trend_layout {
    label_index problems, planners;
} trend_layout;

static bool draw_page(figure_set *g, const history *h, const trend_layout *layout, measure m, size_t number,
                      rb_error *error)
{
    panel_page page = {.store = g->store,
                       .y.unit = unit_of_measure(m),
                       .x_title = h->labelled_by,
                       .y_title = m == MEASURE_SUCCESS ? "trials solved" : measure_title(m),
                       .footnote = "Red ring: a step for the worse. Green square: a step for the better."};
    if (!figure_page_open(g, &page.figure, measure_key(m), number, error))
        return false;
    fputs("# run, value, and a mark (1: a step for the worse, 2: for the better)\n", page.figure.data);
    for (size_t i = number * PANELS_PER_PAGE;
         i < layout->problems.count && page.panel_count < PANELS_PER_PAGE; i++) {
        const char *problem = layout->problems.pairs[i].first;
        panel_begin(&page, problem);
        for (const history_cell *c = h->cells; c < h->cells + h->cell_count; c++)
            if (strcmp(c->problem, problem) == 0 && has_values(h, c, m))
                put_line(&page, h, c, m, label_index_find(&layout->planners, c->planner, ""));
    }
    put_run_labels(&page, h);
    return panel_page_draw(&page, "trend.gp", error);
}

bool trend_draw(figure_set *g, const history *h, rb_error *error)
{
    for (measure m = 0; m < MEASURE_COUNT; m++) {
        trend_layout layout = {{.store = g->store}, {.store = g->store}};
        for (const history_cell *c = h->cells; c < h->cells + h->cell_count; c++) {
            label_index_add(&layout.planners, c->planner, "");
            if (has_values(h, c, m))
                label_index_add(&layout.problems, c->problem, "");
        }
        for (size_t page = 0; page * PANELS_PER_PAGE < layout.problems.count && figure_page_allowed(g, page);
             page++)
            if (!draw_page(g, h, &layout, m, page, error))
                return false;
    }
    return true;
}
