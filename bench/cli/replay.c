/* rrtbench replay: repeats one trial of a results folder, and draws it. */
#include <inttypes.h>
#include <stdlib.h>

#include "cli/command.h"
#include "cli/figures_option.h"
#include "replay/changes.h"
#include "replay/choice.h"
#include "replay/figures.h"
#include "support/display_text.h"
#include "support/files.h"

typedef struct replay_job {
    const results *results;
    const experiment *experiment;
    uint64_t index;
    repeated_trial *trials; /* one for each planner */
    size_t count;
    rb_simd simd;
    unsigned formats; /* figure_format bits; none draws nothing */
} replay_job;

static bool load_folder(replay_job *r, const char *folder, rb_store *store, rb_error *error)
{
    r->results = results_read(store, folder, error);
    if (!r->results)
        return false;
    if (!r->results->record->experiment)
        return rb_fail(error, "%s: no %s there holds an experiment, so its trials cannot be repeated", folder,
                       RUN_FILE);
    r->experiment = experiment_load_recorded(store, path_join(store, folder, RUN_FILE), error);
    return r->experiment != NULL;
}

static bool choose_trials(replay_job *r, const arguments *given, rb_store *store, rb_error *error)
{
    const word_list planners = option_list(given, "planner");
    if (!option_whole(given, "trial", 0, UINT64_MAX, &r->index, error))
        return false;
    /* With no --planner, the loop runs once, for the only planner. */
    for (size_t i = 0; i == 0 || i < planners.count; i++) {
        const char *planner = i < planners.count ? planners.items[i] : NULL;
        const cell *c = choose_cell(r->experiment, option_text(given, "problem"), planner, error);
        if (!c)
            return false;
        const recorded_trial row = recorded_trial_find(r->results, c, r->index);
        if (!row.exists && r->index >= r->experiment->trials)
            return rb_fail(error, "there is no trial %" PRIu64 ": the trials are numbered 0 to %" PRIu64,
                           r->index, r->experiment->trials - 1);
        *RB_APPEND(store, r->trials, r->count) =
            (repeated_trial){.cell = c, .read_only = r->experiment->pages, .recorded = row};
    }
    return true;
}

static exit_status repeat_trials(replay_job *r, rb_store *store, rb_error *error)
{
    exit_status status = EXIT_DONE;
    for (size_t i = 0; i < r->count; i++) {
        repeated_trial *t = &r->trials[i];
        printf("%s, %s, trial %" PRIu64 "\n", display_text(store, t->cell->problem_label.text),
               display_text(store, t->cell->planner_label.text), r->index);
        if (t->recorded.status == RB_CRASHED)
            puts("  the recorded trial crashed or hung, and may do so again");
        fflush(stdout);
        if (!repeat_run(t, store, experiment_trial(r->experiment, t->cell, r->index, r->simd), error))
            return EXIT_FAILED;
        if (!repeat_judge(t, stdout))
            status = EXIT_VERDICT;
    }
    if (status == EXIT_VERDICT)
        mention_other_build(r->results->record, stdout);
    return status;
}

static bool draw_trials(const replay_job *r, const arguments *given, rb_store *store, rb_error *error)
{
    const char *folder = option_text(given, "output");
    if (!folder)
        folder = path_join(store, r->results->folder,
                           rb_store_format(store, "replay/%s/trial-%" PRIu64,
                                           safe_file_name(store, r->trials[0].cell->problem_label.text),
                                           r->index));
    figure_set figures = figure_set_new(store, folder, r->formats);
    figures.listing = stdout;
    if (!make_folders(folder, error))
        return false;
    puts("Figures:");
    if (!replay_draw(&figures, r->trials, r->count, r->index, !option_given(given, "no-animation"), error))
        return false;
    if (figures.plotter.gnuplot_absent)
        fprintf(stderr, "rrtbench: %s\n", gnuplot_absent_message);
    return true;
}

static exit_status run(const arguments *given, rb_store *store, rb_error *error)
{
    replay_job r = {0};
    if (!figures_option_formats(given, &r.formats, error) ||
        !rb_simd_choose(getenv("RRTBENCH_SIMD"), &r.simd, error) ||
        !load_folder(&r, given->operands.items[0], store, error) || !choose_trials(&r, given, store, error))
        return EXIT_BAD_INPUT;
    mention_changed_inputs(r.results->record, r.experiment, stdout);
    exit_status status = repeat_trials(&r, store, error);
    if (status != EXIT_FAILED && r.formats && !draw_trials(&r, given, store, error))
        status = EXIT_FAILED;
    for (size_t i = 0; i < r.count; i++)
        repeat_close(&r.trials[i]);
    return status;
}

static const command_option options[] = {
    {.name = "problem", .value = "LABEL", .help = "the problem; needed if there are several"},
    {.name = "planner",
     .value = "LABEL",
     .help = "the planner; needed if there are several",
     .repeats = true},
    {.name = "trial", .value = "K", .help = "the trial, from 0 (default 0)"},
    {.name = "output",
     .value = "FOLDER",
     .help = "where the figures go (default DIR/replay/PROBLEM/trial-K)",
     .letter = 'o'},
    {.name = "figures", .value = "LIST", .help = "any of svg,pdf,png, or none (default svg)"},
    {.name = "no-animation", .help = "leave out the animated GIF"},
    {0},
};

const command replay_command = {
    .name = "replay",
    .summary = "repeat one trial and draw its scene, tree, path and motion",
    .details =
        "Says whether the repeat matches the row in trials.csv, and exits with 1 if it does not. Where a\n"
        "state has 2 or 3 numbers, the trees of all the planners given are drawn together in joint space.",
    .operands = "DIR",
    .min_operands = 1,
    .max_operands = 1,
    .options = options,
    .example = "rrtbench replay results/reach --problem 'reach[links=20]' --planner ts-rrt --trial 3",
    .run = run,
};
