#include "report/report.h"

#include "report/break_even.h"
#include "report/claims/files.h"
#include "report/figures/figures.h"
#include "report/page/page.h"
#include "report/pairs_csv.h"
#include "report/summary_csv.h"
#include "report/summary_tables.h"
#include "report/table_text.h"
#include "stats/units.h"
#include "support/display_text.h"
#include "support/files.h"

_Static_assert((int)REPORT_SVG == (int)FIGURE_SVG && (int)REPORT_PDF == (int)FIGURE_PDF &&
                   (int)REPORT_PNG == (int)FIGURE_PNG,
               "a report's formats are handed to the plotter as they are");

/* With more cells, the further tables would push the first table off the screen. */
enum { MOST_CELLS_IN_FULL = 16 };

/* A curve in run.yaml may lack trials only because the run is unfinished, so that is no error. */
static bool choose_curves(report_contents *r, const report_settings *recorded,
                          const report_settings *overrides, rb_error *error)
{
    if (recorded->curve_count == 0)
        curves_add_defaults(r->store, &r->curves, &r->summary);
    for (size_t i = 0; i < recorded->curve_count; i++) {
        rb_error why;
        if (!curves_add(r->store, &r->curves, &r->summary, recorded->curves[i], &why))
            text_list_addf(r->store, &r->cautions, "A curve is left out: %s", why.message);
    }
    for (size_t i = 0; i < overrides->curve_count; i++)
        if (!curves_add(r->store, &r->curves, &r->summary, overrides->curves[i], error))
            return rb_fail_within(error, "--curve");
    caution_about_curves(r->store, &r->cautions, &r->summary, &r->curves);
    return true;
}

/* A missing metric is an error only in an option. One from run.yaml may be missing from an unfinished run. */
static bool choose_per_trial(report_contents *r, const char *const *names, bool from_option, rb_error *error)
{
    const results *read = r->summary.results;
    for (; names && *names; names++) {
        const size_t metric = results_find_metric(read, *names);
        if (metric < read->metric_count)
            text_list_add(r->store, &r->per_trial, *names);
        else if (from_option)
            return rb_fail(error, "--per-trial: " TRIALS_FILE " has no metric '%s'", *names);
    }
    return true;
}

static bool check_pool_option(const results *read, const char *const *keys, rb_error *error)
{
    for (; keys && *keys; keys++) {
        bool known = rb_names_include(RB_NAMES(ALL_PROBLEMS, NO_POOLING), *keys);
        for (size_t i = 0; i < read->cell_count && !known; i++)
            known = label_value(&read->cells[i].problem, *keys) != NULL;
        if (!known)
            return rb_fail(error, "--pool: no problem sweeps '%s'; give a swept key, `problems` or `none`",
                           *keys);
    }
    return true;
}

static bool prepare(report_contents *r, const char *folder, const report_settings *overrides, rb_error *error)
{
    const results *read = results_read(r->store, folder, error);
    report_settings recorded;
    if (!read ||
        !report_settings_read(r->store, rb_yaml_get(read->record->experiment, "report"), &recorded, error))
        return false;
    if (read->cell_count == 0) {
        rb_fail(error, "%s holds no finished trial to report on", path_join(r->store, folder, TRIALS_FILE));
        return false;
    }
    if (!check_pool_option(read, overrides->pool, error) || !claims_judge(r->store, read, &r->claims, error))
        return false;
    r->summary = summarise(r->store, read, overrides->pool ? overrides->pool : recorded.pool);
    r->pairs = pairwise_compare(r->store, &r->summary);
    r->cautions = cautions_about(r->store, &r->summary);
    const unsigned formats = overrides->formats ? overrides->formats : recorded.formats;
    r->formats = formats ? formats : REPORT_SVG;
    return choose_curves(r, &recorded, overrides, error) &&
           choose_per_trial(r, recorded.per_trial, false, error) &&
           choose_per_trial(r, overrides->per_trial, true, error);
}

static void print_table(table t)
{
    if (table_row_count(&t) == 0)
        return;
    table_print_text(&t, stdout);
    putchar('\n');
}

static bool any_unsolved(const summary *s)
{
    for (const cell_summary *c = s->cells; c < s->cells + s->cell_count; c++)
        if (c->ended[RB_SOLVED] < c->cell->count)
            return true;
    return false;
}

static void print_tables(const report_contents *r)
{
    print_table(comparison_table(r->store, &r->summary, NULL));
    if (r->summary.cell_count <= MOST_CELLS_IN_FULL && r->claims.table_count == 0) {
        print_table(cost_table(r->store, &r->summary));
        /* Without a failure it would only repeat the next. */
        if (any_unsolved(&r->summary))
            print_table(restricted_mean_table(r->store, &r->summary));
        print_table(mean_table(r->store, &r->summary));
    }
    print_table(exponent_table(r->store, &r->curves));
    print_table(break_even_table(r->store, r->summary.unpooled));
    claim_report_print(r->store, &r->claims, stdout);
    for (size_t i = 0; i < r->cautions.count; i++)
        print_wrapped(rb_store_format(r->store, "Caution: %s", r->cautions.items[i]), stdout);
    if (r->cautions.count > 0)
        putchar('\n');
}

static bool write_summaries(const report_contents *r, const char *folder, rb_error *error)
{
    const char *path = path_join(r->store, folder, SUMMARY_FILE);
    if (!summary_csv_write(path, &r->summary, &r->curves, error))
        return false;
    printf("Summary, with means, quartiles and counters: %s\n", display_text(r->store, path));
    if (!pairs_csv_write(path_join(r->store, folder, PAIRS_FILE), &r->summary, r->pairs, error))
        return false;
    if (r->summary.results == r->summary.unpooled)
        return true;
    const summary by_scene = summarise(r->store, r->summary.unpooled, NULL);
    return summary_csv_write(path_join(r->store, folder, SCENE_SUMMARY_FILE), &by_scene, &(curve_list){0},
                             error);
}

static bool write_claims(const report_contents *r, const char *folder, rb_error *error)
{
    if (r->claims.claim_count + r->claims.table_count == 0)
        return true;
    if (!claim_report_write(r->store, &r->claims, folder, error))
        return false;
    printf("Beside the paper: %s.{txt,md,tex%s}\n",
           display_text(r->store, path_join(r->store, folder, "claims")),
           r->claims.claim_count ? ",csv" : "");
    return true;
}

/* The page embeds SVG, which is drawn for it even if only other formats are wanted. */
static bool write_figures_and_page(const report_contents *r, const char *folder, rb_error *error)
{
    figure_set figures =
        figure_set_new(r->store, path_join(r->store, folder, "figures"), r->formats | FIGURE_SVG);
    if (r->formats != REPORT_NO_FIGURES) {
        if (!report_figures_draw(&figures, r, error))
            return false;
        report_figures_list(&figures);
    }
    const char *path = path_join(r->store, folder, PAGE_FILE);
    if (!page_write(path, r, &figures, error))
        return false;
    if (!(r->formats & REPORT_SVG))
        report_figures_remove_svgs(&figures);
    printf("Page: %s\n", display_text(r->store, path));
    if (r->summary.results->record->warning_count > 0)
        printf("  It begins with the run's %s.\n",
               counted(r->store, r->summary.results->record->warning_count, "warning"));
    return true;
}

/* The tables come first: they are of use even if the folder cannot be written. */
static bool write_report(const report_contents *r, const char *folder, rb_error *error)
{
    print_tables(r);
    if (!write_summaries(r, folder, error) || !write_claims(r, folder, error))
        return false;
    fflush(stdout);
    return write_figures_and_page(r, folder, error);
}

report_result report_folder(const char *folder, const report_settings *overrides, rb_error *error)
{
    static const report_settings no_overrides = {0};
    rb_store store = {0};
    report_contents r = {.store = &store};
    report_result result = REPORT_BAD_INPUT;
    if (prepare(&r, folder, overrides ? overrides : &no_overrides, error))
        result = write_report(&r, folder, error) ? REPORT_WRITTEN : REPORT_FAILED;
    rb_store_free(&store);
    return result;
}
