/* `rrtbench duel`: the regression verdict between two builds that take turns on one core. */
#include <string.h>

#include "cli/run_options.h"
#include "cli/verdict_options.h"
#include "compare/duel.h"
#include "compare/plugin_builds.h"
#include "experiment/bundled.h"

enum { DEFAULT_ROUNDS = 20, DEFAULT_PASSES = 3, FEWEST_ROUNDS = 4, MOST_ROUNDS = 1000, MOST_CPUS = 65536 };

static const command_option options[] = {
    {.name = "instructions",
     .help = "judge instructions, which load cannot change, in place of time (threshold: 1)"},
    {.name = "counter",
     .value = "NAME",
     .help = "of instructions: hardware or valgrind (default: the first that works)"},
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

static bool read_sides(const arguments *given, rb_store *store, duel_build sides[SIDE_COUNT], rb_error *error)
{
    /* Given a bundled experiment's name, each build would run its own copy. */
    const char *file = experiment_file_path(store, given->operands.items[SIDE_COUNT], error);
    if (!file)
        return false;
    const experiment_overrides overrides = override_options_read(given);
    const char *const *names = given->operands.items;
    for (run_side s = OLD; s < SIDE_COUNT; s++)
        sides[s] = (duel_build){.name = names[s], .program = names[s], .file = file, .overrides = overrides};
    const bool of_plugins = is_plugin_build(names[OLD]);
    if (of_plugins != is_plugin_build(names[NEW]))
        return rb_fail(error, "%s is a plug-in and %s is not; give two plug-ins, or two builds of rrtbench",
                       names[of_plugins ? OLD : NEW], names[of_plugins ? NEW : OLD]);
    return !of_plugins || plugin_builds_enter(store, sides, error);
}

static bool read_counting(const arguments *given, duel_plan *plan, rb_error *error)
{
    static const char *const of_time[] = {"rounds", "passes", "cpu", "wall-clock"};
    static const char *const counters[] = {"hardware", "valgrind", NULL};
    plan->settings.by_instructions = option_given(given, "instructions");
    for (size_t i = 0; i < RB_COUNT_OF(of_time); i++)
        if (plan->settings.by_instructions && option_given(given, of_time[i]))
            return rb_fail(error, "--%s is for a duel on time, and does not go with --instructions",
                           of_time[i]);
    const char *name = option_text(given, "counter");
    if (!name)
        return true;
    if (!plan->settings.by_instructions)
        return rb_fail(error, "--counter needs --instructions");
    plan->counter = strcmp(name, "hardware") == 0 ? COUNTER_HARDWARE : COUNTER_VALGRIND;
    return rb_names_include(counters, name) || rb_fail_unknown(error, "counter", name, counters);
}

static bool read_plan(const arguments *given, rb_store *store, duel_plan *plan, rb_error *error)
{
    *plan = (duel_plan){
        .rounds = DEFAULT_ROUNDS, .passes = DEFAULT_PASSES, .folder = option_text(given, "output")};
    uint64_t cpu = 0;
    if (!option_whole(given, "rounds", FEWEST_ROUNDS, MOST_ROUNDS, &plan->rounds, error) ||
        !option_whole(given, "passes", 1, MOST_ROUNDS, &plan->passes, error) ||
        !option_whole(given, "cpu", 0, MOST_CPUS, &cpu, error) ||
        !judging_options_read(given, &plan->settings, error) || !read_counting(given, plan, error))
        return false;
    plan->cpu = option_given(given, "cpu") ? (int)cpu : -1;
    return read_sides(given, store, plan->sides, error);
}

static exit_status run_duel(const arguments *given, rb_store *store, rb_error *error)
{
    duel_plan plan;
    verdict_format format;
    if (!read_plan(given, store, &plan, error) ||
        !verdict_options_read(given, &plan.settings, &format, error))
        return EXIT_BAD_INPUT;
    const comparison *outcome = NULL;
    const exit_status status = duel_run(store, &plan, &outcome, error);
    return status == EXIT_DONE ? give_verdict(given, store, outcome, format, error) : status;
}

const command duel_command = {
    .name = "duel",
    .summary = "run two builds in turn on one core, and say whether the second is worse",
    .details =
        "OLD and NEW are two builds of rrtbench, or two builds of a plug-in whose planners FILE runs.\n"
        "Each round is a part of FILE's trials, run by both builds. The exit status is 1 on a regression.",
    .operands = "OLD NEW FILE",
    .min_operands = 3,
    .max_operands = 3,
    .options = options,
    .example = "rrtbench duel /usr/local/bin/rrtbench build/rrtbench regression/planar",
    .run = run_duel,
};
