/* `rrtbench run`: runs or resumes an experiment, then reports on it. */
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "cli/figures_option.h"
#include "cli/run_options.h"
#include "report/report.h"
#include "report/scenes.h"
#include "run/dry_run.h"
#include "run/interrupt.h"
#include "run/run.h"
#include "run/schedule.h"
#include "run/stale_report.h"
#include "support/files.h"
#include "support/notice.h"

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
    {.name = "repeat-alone",
     .value = "N",
     .help = "then time N trials alone, to see what parallel running cost"},
    {.name = "no-mpi", .help = "run on its own, even under mpirun or srun"},
    {.name = "figures", .value = "LIST", .help = "formats to draw, such as svg,pdf,png; or none"},
    {.name = "no-report", .help = "write no summary or figures"},
    {.name = "dry-run", .help = "say what would run, and write nothing"},
    {0},
};

static const char *default_folder(rb_store *store, const run_plan *plan)
{
    const char *name = plan->experiment->name;
    /* A name that is safe as it stands is kept, capitals and dots included, so that users can guess it. */
    static const char plain[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_.";
    enum { LONGEST_NAME = 100 }; /* as for safe_file_name */
    const size_t length = strspn(name, plain);
    if (length == 0 || length > LONGEST_NAME || name[length] || name[0] == '.')
        name = safe_file_name(store, name);
    if (plan->shard.count == 1)
        return path_join(store, "results", name);
    return rb_store_format(store, "results/%s-shard-%" PRIu64 "-of-%" PRIu64, name, plan->shard.index,
                           plan->shard.count);
}

/* The plan has its machine and cluster already. */
static bool read_plan(const arguments *given, rb_store *store, run_plan *plan, rb_error *error)
{
    placement_request request;
    if (!placement_options_read(given, &request, error) ||
        !option_whole(given, "repeat-alone", LEAST_REPEATED_ALONE, MOST_REPEATED_ALONE, &plan->repeat_alone,
                      error))
        return false;
    request.sharers = plan->cluster->sharers;
    request.share_index = plan->cluster->share_index;
    request.ranks_on_host = plan->cluster->size > 1 ? plan->cluster->ranks_on_host : 0;
    plan->placement = placement_plan(store, plan->machine, request);
    plan->command = given->typed;
    plan->shard = (shard){1, 1};
    plan->save_paths = option_given(given, "save-paths");
    if (option_given(given, "shard") && !shard_parse(option_text(given, "shard"), &plan->shard, error))
        return false;
    if (!rb_simd_choose(getenv("RRTBENCH_SIMD"), &plan->simd, error))
        return rb_fail_within(error, "RRTBENCH_SIMD");
    const experiment_overrides overrides = override_options_read(given);
    plan->experiment = experiment_load(store, given->operands.items[0], &overrides, error);
    if (!plan->experiment)
        return false;
    plan->columns = columns_of_experiment(store, plan->experiment);
    plan->folder = option_given(given, "output") ? option_text(given, "output") : default_folder(store, plan);
    return true;
}

static exit_status write_report(const run_plan *plan, const report_settings *report, rb_error *error)
{
    if (report->formats != REPORT_NO_FIGURES)
        scenes_draw(plan->experiment, plan->folder);
    if (report_folder(plan->folder, report, error) == REPORT_WRITTEN)
        return EXIT_DONE;
    rb_fail_within(error, "the trials are safe in %s, but the report failed", plan->folder);
    return EXIT_FAILED;
}

/* `report` is NULL for none. */
static exit_status run_and_report(rb_store *store, const run_plan *plan, const report_settings *report,
                                  rb_error *error)
{
    folder_lock lock = {0};
    uint64_t rows = 0;
    exit_status status = run_trials(store, plan, &lock, &rows, error);
    if (status == EXIT_DONE && !report)
        stale_report_warn(plan->folder);
    else if (status == EXIT_DONE && rows > 0)
        status = write_report(plan, report, error);
    interrupt_set_message(NULL);
    folder_lock_release(&lock);
    return status;
}

static exit_status run_on_root_rank(const arguments *given, rb_store *store, run_plan *plan, rb_error *error)
{
    report_settings report = {0};
    if (!figures_option_read(given, &report, error) || !read_plan(given, store, plan, error))
        return EXIT_BAD_INPUT;
    for (size_t i = 0; i < plan->experiment->warning_count; i++)
        notice_warning("%s", plan->experiment->warnings[i]);
    if (option_given(given, "dry-run"))
        return run_describe(store, plan, error) ? EXIT_DONE : EXIT_BAD_INPUT;
    return run_and_report(store, plan, option_given(given, "no-report") ? NULL : &report, error);
}

/* Other ranks load the experiment only after rank 0 has, so that a mistake in it is told once. */
static exit_status run_on_remote_rank(const arguments *given, rb_store *store, run_plan *plan,
                                      rb_error *error)
{
    const bool has_trials = cluster_agree(plan->cluster, false);
    if (!has_trials)
        return EXIT_DONE;
    if (read_plan(given, store, plan, error) && run_as_remote_rank(store, plan, error))
        return EXIT_DONE;
    rb_fail_within(error, "rank %zu on %s", plan->cluster->rank, plan->machine->host);
    return EXIT_FAILED;
}

static exit_status run_experiment(const arguments *given, rb_store *store, rb_error *error)
{
    interrupt_install();
    machine host;
    cluster ranks = LONE_CLUSTER;
    run_plan plan = {.machine = &host, .cluster = &ranks};
    exit_status status = EXIT_FAILED;
    if (machine_open(&host, store, error) &&
        (option_given(given, "no-mpi") || cluster_join(&ranks, store, &host, error)))
        status = ranks.rank == 0 ? run_on_root_rank(given, store, &plan, error)
                                 : run_on_remote_rank(given, store, &plan, error);
    /* A rank that fails once trials have begun exits without leaving, so the launcher stops the others. */
    if (status == EXIT_DONE || !ranks.agreed)
        cluster_leave(&ranks);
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
