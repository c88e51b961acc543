/* `rrtbench merge`: joins the shards of one run into one results folder, then reports on it. */
#include "run/cluster/merge.h"
#include "cli/command.h"
#include "report/report.h"
#include "run/interrupt.h"

static const command_option options[] = {
    {.name = "output", .letter = 'o', .value = "DIR", .help = "the new results folder", .required = true},
    {.name = "partial", .help = "allow missing and unfinished shards; `run` can finish the folder"},
    {.name = "no-report", .help = "write no summary or figures"},
    {0},
};

static exit_status merge(const arguments *given, rb_store *store, rb_error *error)
{
    interrupt_install();
    shard_set set;
    if (!shard_set_read(store, given->operands.items, given->operands.count, &set, error))
        return EXIT_BAD_INPUT;
    const char *gaps = shard_set_gaps(store, &set);
    if (gaps)
        fprintf(stderr, "%s: the run is not whole:%s\n",
                option_given(given, "partial") ? "warning" : "rrtbench", gaps);
    if (gaps && !option_given(given, "partial")) {
        rb_fail(error, "nothing was merged; finish those shards, or merge the rest with --partial");
        return EXIT_BAD_INPUT;
    }

    const char *folder = option_text(given, "output");
    const exit_status result = merge_shards(store, &set, folder, error);
    if (result != EXIT_DONE)
        return result;
    size_t rows = 0;
    for (size_t i = 0; i < set.count; i++)
        rows += set.folders[i].state.rows.count;
    fprintf(stderr, "Merged %zu trials into %s\n", rows, folder);
    if (option_given(given, "no-report") || rows == 0 ||
        report_folder(folder, &(report_settings){0}, error) == REPORT_WRITTEN)
        return EXIT_DONE;
    rb_fail_within(error, "the trials are merged in %s, but the report failed", folder);
    return EXIT_FAILED;
}

const command merge_command = {
    .name = "merge",
    .summary = "join the shards of a run into one results folder, and report on it",
    .details = "Each SHARD is a folder that `run --shard I/N` wrote. The shards are left as they are.",
    .operands = "SHARD...",
    .min_operands = 1,
    .max_operands = SIZE_MAX,
    .options = options,
    .example = "rrtbench merge -o results/demo results/demo-shard-*",
    .run = merge,
};
