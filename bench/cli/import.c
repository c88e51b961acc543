/* `rrtbench import`: OMPL benchmark logs as a results folder. */
#include "ompl/import.h"
#include "cli/command.h"
#include "support/notice.h"

static const command_option options[] = {
    {.name = "output", .letter = 'o', .value = "DIR", .help = "the results folder to make", .required = true},
    {.name = "rename",
     .value = "FROM=TO",
     .help = "give a problem or planner another label",
     .repeats = true},
    {0},
};

static exit_status run_import(const arguments *given, rb_store *store, rb_error *error)
{
    log_list logs = {0};
    for (size_t i = 0; i < given->operands.count; i++)
        if (!logs_read(store, given->operands.items[i], &logs, error))
            return EXIT_BAD_INPUT;
    const word_list renames = option_list(given, "rename");
    const import_request request = {.folder = option_text(given, "output"),
                                    .command = given->typed,
                                    .renames = renames.items,
                                    .rename_count = renames.count};
    size_t count = 0;
    const exit_status result = logs_import(store, &logs, &request, &count, error);
    for (size_t i = 0; i < logs.loader.warning_count; i++)
        notice_warning("%s", logs.loader.warnings[i]);
    if (result != EXIT_DONE)
        return result;
    fprintf(stderr, "Wrote %zu trials to %s, for `rrtbench report` and `compare`\n", count, request.folder);
    return EXIT_DONE;
}

const command import_command = {
    .name = "import",
    .summary = "make a results folder from OMPL benchmark logs",
    .details = "MoveIt and Robowflex write such logs too. An approximate solution is not solved.",
    .operands = "LOG...",
    .min_operands = 1,
    .max_operands = SIZE_MAX,
    .options = options,
    .example = "rrtbench import -o results/ompl cubicles.log --rename geometric_RRTConnect=rrt-connect",
    .run = run_import,
};
