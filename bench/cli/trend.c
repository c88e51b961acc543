/* `rrtbench trend`: each measure over many runs, and where it stepped. */
#include "compare/trend.h"
#include "cli/figures_option.h"
#include "cli/verdict_options.h"
#include "report/table_text.h"
#include "support/data_folder.h"
#include "support/files.h"

static const command_option options[] = {
    {.name = "output",
     .letter = 'o',
     .value = "DIR",
     .help = "for the figures and CSV (default: results/trend)"},
    {.name = "figures", .value = "FORMATS", .help = "any of svg, pdf and png, with commas between; or none"},
    {.name = "as-given", .help = "keep the folders' order, and do not sort them by date"},
    JUDGING_OPTIONS,
    DRIFT_OPTIONS,
    {0},
};

static void print_steps(rb_store *store, const history *h)
{
    const table steps = trend_table(store, h);
    if (steps.cell_count > 0) {
        table_print_text(&steps, stdout);
        return;
    }
    print_wrapped(steps.title, stdout);
    for (size_t i = 0; i < steps.note_count; i++)
        print_wrapped(steps.notes[i], stdout);
}

static bool write_trend(rb_store *store, const history *h, const char *folder, unsigned formats,
                        rb_error *error)
{
    figure_set g = {.store = store,
                    .plotter = {.scripts = path_join(store, data_folder(), "plots"),
                                .folder = folder,
                                .formats = formats}};
    if (!make_folders(folder, error) || !trend_write_csv(h, path_join(store, folder, "trend.csv"), error) ||
        (formats && !trend_draw(&g, h, error)))
        return false;
    if (g.plotter.gnuplot_absent)
        fprintf(stderr, "%s\n", gnuplot_absent_message);
    if (g.cut_short)
        fprintf(stderr, "The figures stop at %d pages each; trend.csv has every problem.\n", MOST_PAGES);
    printf("\nEvery value%s: %s\n", formats ? ", and the figures" : "", folder);
    return true;
}

static exit_status run_trend(const arguments *given, rb_store *store, rb_error *error)
{
    comparison_settings settings;
    unsigned formats = 0;
    if (!judging_options_read(given, &settings, error) || !drift_options_read(given, &settings, error) ||
        !figures_option_formats(given, &formats, error))
        return EXIT_BAD_INPUT;
    const history *h = history_read(store, given->operands.items, given->operands.count,
                                    !option_given(given, "as-given"), &settings, error);
    if (!h)
        return EXIT_BAD_INPUT;
    print_steps(store, h);
    const char *folder = option_given(given, "output") ? option_text(given, "output") : "results/trend";
    return write_trend(store, h, folder, formats, error) ? EXIT_DONE : EXIT_FAILED;
}

const command trend_command = {
    .name = "trend",
    .summary = "plot each measure over many runs, and mark where it stepped",
    .details = "Runs are labelled by commit, or by date if all are of one commit.",
    .operands = "DIR...",
    .min_operands = 1,
    .max_operands = SIZE_MAX,
    .options = options,
    .example = "rrtbench trend nightly/* -o results/trend --figures svg,png",
    .run = run_trend,
};
