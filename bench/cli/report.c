/* `rrtbench report`: the summary and figures of a results folder, made again. */
#include "report/report.h"
#include "cli/command.h"
#include "cli/figures_option.h"

/* Ends with NULL; NULL if the option was not given. */
static const char *const *option_names(const arguments *given, rb_store *store, const char *option)
{
    const word_list values = option_list(given, option);
    rb_name_list names = {0};
    for (size_t i = 0; i < values.count; i++)
        rb_name_list_add(store, &names, values.items[i]);
    return values.count ? rb_name_list_end(store, &names) : NULL;
}

static bool read_options(const arguments *given, rb_store *store, report_settings *settings, rb_error *error)
{
    if (!figures_option_read(given, settings, error))
        return false;
    settings->pool = option_names(given, store, "pool");
    settings->per_trial = option_names(given, store, "per-trial");
    const word_list curves = option_list(given, "curve");
    for (size_t i = 0; i < curves.count; i++)
        if (!report_settings_parse_curve(store, curves.items[i], settings, error))
            return rb_fail_within(error, "--curve");
    return true;
}

static exit_status run_report(const arguments *given, rb_store *store, rb_error *error)
{
    static const exit_status statuses[] = {
        [REPORT_WRITTEN] = EXIT_DONE, [REPORT_BAD_INPUT] = EXIT_BAD_INPUT, [REPORT_FAILED] = EXIT_FAILED};
    report_settings settings = {0};
    if (!read_options(given, store, &settings, error))
        return EXIT_BAD_INPUT;
    return statuses[report_folder(given->operands.items[0], &settings, error)];
}

static const command_option options[] = {
    {.name = "figures", .value = "FORMATS", .help = "any of svg, pdf and png, with commas between; or none"},
    {.name = "curve",
     .value = "METRIC:KEY",
     .help = "also plot a metric against a swept key",
     .repeats = true},
    {.name = "per-trial", .value = "METRIC", .help = "also plot a metric for each trial", .repeats = true},
    {.name = "pool",
     .value = "KEY",
     .help = "pool scenes over a swept key; or `problems`, or `none`",
     .repeats = true},
    {0},
};

const command report_command = {
    .name = "report",
    .summary = "write a results folder's summary, figures and page again",
    .details = "METRIC is `success` or a measured column of trials.csv; KEY is a swept key or `dof`.\n"
               "A curve shows medians, or means with METRIC:KEY:mean-solved, :mean-all or :mean-restricted.",
    .operands = "DIR",
    .min_operands = 1,
    .max_operands = 1,
    .options = options,
    .example = "rrtbench report results/demo --figures svg,pdf --curve checks:dof",
    .run = run_report,
};
