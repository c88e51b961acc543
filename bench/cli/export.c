/* `rrtbench export`: a results folder as OMPL benchmark logs. */
#include "cli/command.h"
#include "ompl/log_writer.h"
#include "support/notice.h"

static const command_option options[] = {
    {.name = "output", .letter = 'o', .value = "LOGDIR", .help = "the folder for the logs", .required = true},
    {0},
};

static exit_status run_export(const arguments *given, rb_store *store, rb_error *error)
{
    const results *r = results_read(store, given->operands.items[0], error);
    if (!r)
        return EXIT_BAD_INPUT;
    if (r->trial_count == 0) {
        rb_fail(error, "%s: the folder holds no trials", r->folder);
        return EXIT_BAD_INPUT;
    }
    for (size_t i = 0; i < r->warning_count; i++)
        notice_warning("%s", r->warnings[i]);
    const char *folder = option_text(given, "output");
    size_t count = 0;
    if (!logs_write(r, folder, &count, error))
        return EXIT_FAILED;
    fprintf(stderr, "Wrote %zu trials to %zu log%s in %s\n", r->trial_count, count, plural(count), folder);
    return EXIT_DONE;
}

const command export_command = {
    .name = "export",
    .summary = "write a results folder as OMPL benchmark logs",
    .details = "Each problem gets one log, for ompl_benchmark_statistics and Planner Arena.",
    .operands = "DIR",
    .min_operands = 1,
    .max_operands = 1,
    .options = options,
    .example = "rrtbench export results/demo -o logs",
    .run = run_export,
};
