#include "report/report.h"

#include "formats/yaml.h"
#include "report/box_figure.h"
#include "report/cautions.h"
#include "report/curve_figure.h"
#include "report/display_text.h"
#include "report/solved_figure.h"
#include "report/summary_csv.h"
#include "report/summary_tables.h"
#include "report/table_text.h"
#include "support/data_folder.h"
#include "support/files.h"

_Static_assert((int)REPORT_SVG == (int)FIGURE_SVG && (int)REPORT_PDF == (int)FIGURE_PDF &&
                   (int)REPORT_PNG == (int)FIGURE_PNG,
               "a report's formats are handed to the plotter as they are");

typedef struct report {
    rb_store *store;
    summary summary;
    curve_list curves;
    cautions cautions;
    unsigned formats;
} report;

/* A curve in run.yaml may lack trials only because the run is unfinished, so that is no error. */
static bool choose_curves(report *r, const report_settings *recorded, const report_settings *overrides,
                          rb_error *error)
{
    if (recorded->curve_count == 0)
        curves_add_defaults(r->store, &r->curves, &r->summary);
    for (size_t i = 0; i < recorded->curve_count; i++) {
        rb_error why;
        if (!curves_add(r->store, &r->curves, &r->summary, recorded->curves[i], &why))
            *RB_APPEND(r->store, r->cautions.sentences, r->cautions.count) =
                rb_store_format(r->store, "A curve is left out: %s", why.message);
    }
    for (size_t i = 0; i < overrides->curve_count; i++)
        if (!curves_add(r->store, &r->curves, &r->summary, overrides->curves[i], error))
            return rb_fail_within(error, "--curve");
    return true;
}

static bool prepare(report *r, const char *folder, const report_settings *overrides, rb_error *error)
{
    const results *read = results_read(r->store, folder, error);
    report_settings recorded;
    if (!read ||
        !report_settings_read(r->store, rb_yaml_get(read->record->experiment, "report"), &recorded, error))
        return false;
    if (read->cell_count == 0)
        return rb_fail(error, "%s holds no finished trial to report on",
                       path_join(r->store, folder, TRIALS_FILE));
    r->summary = summarise(r->store, read);
    r->cautions = cautions_about(r->store, &r->summary);
    r->formats = overrides->formats ? overrides->formats : recorded.formats ? recorded.formats : REPORT_SVG;
    return choose_curves(r, &recorded, overrides, error);
}

static void print_tables(const report *r)
{
    const table comparison = comparison_table(r->store, &r->summary);
    const table exponents = exponent_table(r->store, &r->curves);
    table_print_text(&comparison, stdout);
    if (table_row_count(&exponents) > 0) {
        putchar('\n');
        table_print_text(&exponents, stdout);
    }
    putchar('\n');
    for (size_t i = 0; i < r->cautions.count; i++)
        print_wrapped(rb_store_format(r->store, "Caution: %s", r->cautions.sentences[i]), stdout);
    if (r->cautions.count > 0)
        putchar('\n');
}

static void print_gallery(const gallery *g)
{
    const char *names = " ";
    for (size_t i = 0; i < g->name_count; i++)
        names = rb_store_format(g->store, "%s %s%s", names, g->names[i], i + 1 < g->name_count ? "," : "");
    if (g->page_count > g->name_count)
        names = rb_store_format(g->store, "%s (%zu pages in all)", names, g->page_count);
    printf("%s: %s/\n", g->plotter.gnuplot_absent ? "Figures' scripts and data" : "Figures",
           display_text(g->store, g->plotter.folder));
    print_wrapped(names, stdout);
    if (g->cut_short)
        printf("  A figure stops after %d pages, and lacks the last problems.\n", MOST_PAGES);
    if (g->plotter.gnuplot_absent)
        fprintf(stderr, "rrtbench: %s\n", gnuplot_absent_message);
}

static bool draw_figures(const report *r, const char *folder, rb_error *error)
{
    gallery g = {.store = r->store,
                 .plotter = {.scripts = path_join(r->store, data_folder(), "plots"),
                             .folder = path_join(r->store, folder, "figures"),
                             .formats = r->formats}};
    if (!make_folders(g.plotter.folder, error) || !solved_figure_draw(&g, &r->summary, error) ||
        !box_figure_draw(&g, &r->summary, METRIC_SECONDS, error) ||
        !box_figure_draw(&g, &r->summary, METRIC_NODES, error))
        return false;
    for (size_t i = 0; i < r->curves.count; i++)
        if (!curve_figure_draw(&g, &r->curves.items[i], error))
            return false;
    print_gallery(&g);
    return true;
}

/* The tables come first: they are of use even if the folder cannot be written. */
static bool publish(const report *r, const char *folder, rb_error *error)
{
    print_tables(r);
    const char *path = path_join(r->store, folder, SUMMARY_FILE);
    if (!summary_csv_write(path, &r->summary, &r->curves, error))
        return false;
    printf("Summary, with means, quartiles and counters: %s\n", display_text(r->store, path));
    fflush(stdout);
    return r->formats == REPORT_NO_FIGURES || draw_figures(r, folder, error);
}

report_result report_folder(const char *folder, const report_settings *overrides, rb_error *error)
{
    static const report_settings no_overrides = {0};
    rb_store store = {0};
    report r = {.store = &store};
    report_result result = REPORT_BAD_INPUT;
    if (prepare(&r, folder, overrides ? overrides : &no_overrides, error))
        result = publish(&r, folder, error) ? REPORT_WRITTEN : REPORT_FAILED;
    rb_store_free(&store);
    return result;
}
