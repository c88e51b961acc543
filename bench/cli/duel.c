/* `rrtbench duel`: the regression verdict between two builds that take turns on one core. */
#include "compare/duel.h"
#include "cli/verdict_options.h"
#include "experiment/bundled.h"

enum { DEFAULT_ROUNDS = 20, DEFAULT_PASSES = 3, FEWEST_ROUNDS = 4, MOST_ROUNDS = 1000, MOST_CPUS = 65536 };

static const command_option options[] = {
    {.name = "rounds", .value = "N", .help = "turns of each build in a pass (default: 20)"},
    {.name = "passes", .value = "N", .help = "the most passes, while a time is in doubt (default: 3)"},
    {.name = "cpu", .value = "N", .help = "the CPU to run on (default: where the command starts)"},
    {.name = "output", .letter = 'o', .value = "DIR", .help = "keep each round's results there"},
    {.name = "trials", .value = "N", .help = "as for run"},
    {.name = "seed", .value = "N", .help = "as for run"},
    {.name = "set", .value = "KEY=VALUE", .help = "as for run", .repeats = true},
    {.name = "planner", .value = "NAME", .help = "as for run", .repeats = true},
    JUDGING_OPTIONS,
    VERDICT_OPTIONS,
    {0},
};

static text_list options_for_run(const arguments *given, rb_store *store)
{
    static const char *const names[] = {"trials", "seed", "set", "planner"};
    text_list words = {0};
    for (size_t n = 0; n < RB_COUNT_OF(names); n++) {
        const text_list values = option_list(given, names[n]);
        for (size_t i = 0; i < values.count; i++) {
            *RB_APPEND(store, words.items, words.count) = rb_store_format(store, "--%s", names[n]);
            *RB_APPEND(store, words.items, words.count) = values.items[i];
        }
    }
    return words;
}

static bool read_plan(const arguments *given, rb_store *store, duel_plan *plan, rb_error *error)
{
    *plan = (duel_plan){
        .rounds = DEFAULT_ROUNDS, .passes = DEFAULT_PASSES, .folder = option_text(given, "output")};
    uint64_t cpu = 0;
    if (!option_whole(given, "rounds", FEWEST_ROUNDS, MOST_ROUNDS, &plan->rounds, error) ||
        !option_whole(given, "passes", 1, MOST_ROUNDS, &plan->passes, error) ||
        !option_whole(given, "cpu", 0, MOST_CPUS, &cpu, error) ||
        !judging_options_read(given, &plan->settings, error))
        return false;
    plan->cpu = option_given(given, "cpu") ? (int)cpu : -1;

    /* Given a bundled experiment's name, each build would run its own copy. */
    const char *file = experiment_file_path(store, given->operands.items[SIDE_COUNT], error);
    const text_list words = options_for_run(given, store);
    for (side s = OLD; s < SIDE_COUNT; s++)
        plan->sides[s] = (duellist){given->operands.items[s], file, words.items, words.count};
    return file != NULL;
}

static exit_status run_duel(const arguments *given, rb_store *store, rb_error *error)
{
    static const exit_status failures[] = {[DUEL_BAD_INPUT] = EXIT_BAD_INPUT,
                                           [DUEL_FAILED] = EXIT_FAILED,
                                           [DUEL_INTERRUPTED] = EXIT_INTERRUPTED};
    duel_plan plan;
    verdict_format format;
    if (!read_plan(given, store, &plan, error) ||
        !verdict_options_read(given, &plan.settings, &format, error))
        return EXIT_BAD_INPUT;
    const comparison *outcome = NULL;
    const duel_status status = duel_run(store, &plan, &outcome, error);
    return status == DUEL_DONE ? give_verdict(given, store, outcome, format, error) : failures[status];
}

const command duel_command = {
    .name = "duel",
    .summary = "run two builds in turn on one core, and say whether the second is worse",
    .details =
        "Each round is a part of FILE's trials, run by both builds. The exit status is 1 on a regression.",
    .operands = "OLD_BINARY NEW_BINARY FILE",
    .min_operands = 3,
    .max_operands = 3,
    .options = options,
    .example = "rrtbench duel /usr/local/bin/rrtbench build/rrtbench regression/planar",
    .run = run_duel,
};
