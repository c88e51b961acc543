/* `rrtbench baseline`: a run's counts and digests, to commit and to hold later runs against. */
#include "compare/baseline.h"
#include "cli/command.h"

static const command_option options[] = {
    {.name = "output", .letter = 'o', .value = "BASELINE", .help = "the folder to write", .required = true},
    {0},
};

static exit_status run_baseline(const arguments *given, rb_store *store, rb_error *error)
{
    const char *folder = option_text(given, "output");
    const results *r = results_read(store, given->operands.items[0], error);
    if (!r || !baseline_check(store, r, folder, error))
        return EXIT_BAD_INPUT;
    if (!baseline_write(store, r, folder, error))
        return EXIT_FAILED;
    fprintf(stderr, "Wrote the baseline of %zu trials to %s\n", r->trial_count, folder);
    return EXIT_DONE;
}

const command baseline_command = {
    .name = "baseline",
    .summary = "keep a run's counts and digests, without its times, for version control",
    .details = "`rrtbench compare BASELINE DIR --exact` then holds a later run against it, on any machine.",
    .operands = "DIR",
    .min_operands = 1,
    .max_operands = 1,
    .options = options,
    .example = "rrtbench baseline results/demo -o baselines/demo",
    .run = run_baseline,
};
