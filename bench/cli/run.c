/* `rrtbench run`: runs or resumes an experiment, then reports on it. */
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "cli/placement_options.h"
#include "report/report.h"
#include "report/scenes.h"
#include "run/interrupt.h"
#include "run/run.h"
#include "run/schedule.h"
#include "run/stale_report.h"
#include "support/files.h"

static const command_option options[] = {
    {.name = "output", .letter = 'o', .value = "DIR", .help = "the results folder (default: results/NAME)"},
    JOBS_OPTION,
    {.name = "trials",
     .value = "N",
     .help = "trials of each planner on each problem; raise it to extend a run"},
    {.name = "seed", .value = "N", .help = "the experiment's seed"},
    {.name = "set", .value = "KEY=VALUE", .help = "change a key of the experiment", .repeats = true},
    {.name = "planner", .value = "NAME", .help = "run only this planner", .repeats = true},
    {.name = "shard", .value = "I/N", .help = "run part I of N, counting from 1"},
    PIN_OPTION,
    {.name = "save-paths", .help = "write each path under paths/"},
    {.name = "figures", .value = "LIST", .help = "formats to draw, such as svg,pdf,png; or none"},
    {.name = "no-report", .help = "write no summary or figures"},
    {.name = "dry-run", .help = "say what would run, and write nothing"},
    {0},
};

static const experiment *load_experiment(const arguments *given, rb_store *store, rb_error *error)
{
    const text_list sets = option_list(given, "set");
    const text_list planners = option_list(given, "planner");
    const experiment_overrides overrides = {.trials = option_text(given, "trials"),
                                            .seed = option_text(given, "seed"),
                                            .sets = sets.items,
                                            .set_count = sets.count,
                                            .planners = planners.items,
                                            .planner_count = planners.count};
    const experiment *e = experiment_load(store, given->operands.items[0], &overrides, error);
    for (size_t i = 0; e && i < e->warning_count; i++)
        fprintf(stderr, "warning: %s\n", e->warnings[i]);
    return e;
}

static const char *default_folder(rb_store *store, const run_plan *plan)
{
    const char *name = plan->experiment->name;
    /* A name that is safe as it stands is kept, capitals and dots included, so that users can guess it. */
    static const char plain[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_.";
    const size_t length = strspn(name, plain);
    if (length == 0 || length > 100 || name[length] || name[0] == '.')
        name = safe_file_name(store, name);
    if (plan->shard.count == 1)
        return path_join(store, "results", name);
    return rb_store_format(store, "results/%s-shard-%" PRIu64 "-of-%" PRIu64, name, plan->shard.index,
                           plan->shard.count);
}

/* All but the machine and the placement. */
static bool read_plan(const arguments *given, rb_store *store, run_plan *plan, rb_error *error)
{
    *plan =
        (run_plan){.command = given->typed, .shard = {1, 1}, .save_paths = option_given(given, "save-paths")};
    if (option_given(given, "shard") && !shard_parse(option_text(given, "shard"), &plan->shard, error))
        return false;
    if (!rb_simd_choose(getenv("RRTBENCH_SIMD"), &plan->simd, error))
        return rb_fail_within(error, "RRTBENCH_SIMD");
    plan->experiment = load_experiment(given, store, error);
    if (!plan->experiment)
        return false;
    plan->columns = columns_of_experiment(store, plan->experiment);
    plan->folder = option_given(given, "output") ? option_text(given, "output") : default_folder(store, plan);
    return true;
}

/* `report` is NULL for none. */
static exit_status run_and_report(rb_store *store, const run_plan *plan, const report_settings *report,
                                  rb_error *error)
{
    static const exit_status statuses[] = {[RUN_FINISHED] = EXIT_DONE,
                                           [RUN_REFUSED] = EXIT_BAD_INPUT,
                                           [RUN_FAILED] = EXIT_FAILED,
                                           [RUN_INTERRUPTED] = EXIT_INTERRUPTED};
    folder_lock lock = {0};
    uint64_t rows = 0;
    exit_status status = statuses[run_trials(store, plan, &lock, &rows, error)];
    if (status == EXIT_DONE && report && rows > 0 && report->formats != REPORT_NO_FIGURES)
        scenes_draw(plan->experiment, plan->folder);
    if (status == EXIT_DONE && report && rows > 0 &&
        report_folder(plan->folder, report, error) != REPORT_WRITTEN) {
        rb_fail_within(error, "the trials are safe in %s, but the report failed", plan->folder);
        status = EXIT_FAILED;
    }
    if (status == EXIT_DONE && !report)
        stale_report_warn(plan->folder);
    interrupt_set_farewell(NULL);
    folder_lock_release(&lock);
    return status;
}

static exit_status run_experiment(const arguments *given, rb_store *store, rb_error *error)
{
    interrupt_install();
    placement_request request;
    report_settings report = {0};
    run_plan plan;
    const char *figures = option_text(given, "figures");
    if (!placement_options_read(given, &request, error) ||
        (figures && !report_settings_parse_formats(figures, &report, error)) ||
        !read_plan(given, store, &plan, error))
        return EXIT_BAD_INPUT;

    machine host;
    exit_status status = EXIT_FAILED;
    if (machine_open(&host, store, error)) {
        plan.machine = &host;
        plan.placement = placement_plan(store, &host, request);
        if (option_given(given, "dry-run"))
            status = run_describe(store, &plan, error) ? EXIT_DONE : EXIT_BAD_INPUT;
        else
            status = run_and_report(store, &plan, option_given(given, "no-report") ? NULL : &report, error);
    }
    machine_close(&host);
    return status;
}

const command run_command = {
    .name = "run",
    .summary = "run an experiment, or resume it, and report on it",
    .details = "FILE is an experiment file, or the name of a bundled one (`rrtbench list` shows them).\n"
               "Ctrl-C keeps the finished trials, and the same command goes on from there.",
    .operands = "FILE",
    .min_operands = 1,
    .max_operands = 1,
    .options = options,
    .example = "rrtbench run demo --trials 200 -o results/demo-200",
    .run = run_experiment,
};
