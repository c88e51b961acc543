#include "speed/support/trials.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "support/data_folder.h"

const char *speed_file(rb_store *store, const char *file)
{
    return rb_store_format(store, "%s/bench/speed/%s", data_folder(), file);
}

const experiment *load_speed_experiment(rb_store *store, const char *file)
{
    rb_error error;
    const experiment *e = experiment_load(store, speed_file(store, file), &(experiment_overrides){0}, &error);
    if (!e)
        give_up("%s", error.message);
    return e;
}

const cell *find_cell(const experiment *e, const char *problem_label)
{
    for (size_t i = 0; i < e->cell_count; i++)
        if (strcmp(e->cells[i].problem_label.text, problem_label) == 0)
            return &e->cells[i];
    give_up("experiment %s has no problem %s", e->name, problem_label);
}

rb_simd chosen_simd(void)
{
    rb_simd level;
    rb_error error;
    if (!rb_simd_choose(getenv("RRTBENCH_SIMD"), &level, &error))
        give_up("RRTBENCH_SIMD: %s", error.message);
    return level;
}

simd_levels levels_to_time(rb_simd widest)
{
    return (simd_levels){.at = {widest, RB_SIMD_AVX2}, .count = widest > RB_SIMD_AVX2 ? 2 : 1};
}

void open_arena(rb_arena *arena, size_t bytes)
{
    rb_error error;
    if (!rb_arena_open(arena, bytes, &error))
        give_up("%s", error.message);
}

static double measure_trial(void *context, size_t round)
{
    cell_trials *trials = context;
    const rb_trial_spec spec = experiment_trial(trials->experiment, trials->cell, round, trials->simd);
    rb_outcome outcome;
    rb_error why;
    rb_run_trial(&spec, &trials->arena, &outcome);
    trials->nodes[round] = (double)outcome.nodes;
    trials->memory_bytes[round] = (double)outcome.memory_bytes;
    if (outcome.status != RB_SOLVED && outcome.status != RB_INVALID) {
        trials->tally.without_path++;
        return trials->times_failures ? outcome.seconds : INFINITY;
    }
    rb_verify_outcome(spec.problem, &outcome, &why);
    if (outcome.status == RB_SOLVED)
        trials->tally.solved++;
    else
        trials->tally.invalid++;
    return outcome.seconds;
}

speed_side open_cell_trials(rb_store *store, cell_trials *trials, const experiment *e, const cell *c,
                            rb_simd simd, size_t rounds)
{
    *trials = (cell_trials){.experiment = e,
                            .cell = c,
                            .simd = simd,
                            .nodes = RB_NEW(store, double, rounds),
                            .memory_bytes = RB_NEW(store, double, rounds)};
    open_arena(&trials->arena, c->budget.memory_bytes);
    measure_trial(trials, 0);
    trials->tally = (path_tally){0};
    return (speed_side){measure_trial, trials};
}

const cell_trials *measure_cells(rb_store *store, const experiment *e, const cell cells[], size_t count)
{
    const size_t rounds = round_count(e->trials);
    cell_trials *trials = RB_NEW(store, cell_trials, count);
    speed_side *sides = RB_NEW(store, speed_side, count);
    for (size_t i = 0; i < count; i++)
        sides[i] = open_cell_trials(store, &trials[i], e, &cells[i], chosen_simd(), rounds);
    const samples *seconds = measure_sides(store, sides, count, rounds);
    for (size_t i = 0; i < count; i++) {
        trials[i].seconds = seconds[i];
        rb_arena_close(&trials[i].arena);
    }
    return trials;
}

const char *tally_text(rb_store *store, path_tally tally)
{
    return rb_store_format(store, "%zu of %zu paths invalid, %zu trials without one", tally.invalid,
                           tally.solved + tally.invalid, tally.without_path);
}
