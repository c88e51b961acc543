/* `rrtbench compare`: the regression verdict between two results folders. */
#include "cli/verdict_options.h"

static const command_option options[] = {JUDGING_OPTIONS, DRIFT_OPTIONS, VERDICT_OPTIONS, {0}};

static exit_status run_compare(const arguments *given, rb_store *store, rb_error *error)
{
    comparison_settings settings;
    verdict_format format;
    if (!judging_options_read(given, &settings, error) || !drift_options_read(given, &settings, error) ||
        !verdict_options_read(given, &settings, &format, error))
        return EXIT_BAD_INPUT;
    run_pair runs = {0};
    for (run_side s = OLD; s < SIDE_COUNT; s++) {
        runs.of[s] = results_read(store, given->operands.items[s], error);
        if (!runs.of[s])
            return EXIT_BAD_INPUT;
    }
    return give_verdict(given, store, comparison_make(store, &runs, 1, &settings), format, error);
}

const command compare_command = {
    .name = "compare",
    .summary = "say whether one results folder is worse than another",
    .details = "Pairs trials by seed, and tells apart changed behaviour, a worse search and slower work.\n"
               "The exit status is 1 on a regression. For small changes in time, or under load, use `duel`.",
    .operands = "OLD NEW",
    .min_operands = 2,
    .max_operands = 2,
    .options = options,
    .example = "rrtbench compare results/main results/branch --markdown verdict.md",
    .run = run_compare,
};
