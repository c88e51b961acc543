/* What the harness adds to a trial: a whole run of very short trials, less their planning and verifying. */
#include "plugins/process_state.h"
#include "speed/support/program.h"
#include "speed/support/rows.h"
#include "speed/support/trials.h"

typedef struct bare_trials {
    const experiment *experiment;
    rb_arena arena;
} bare_trials;

/* Counts only what the `seconds` column covers, and the verifier. Setting up a trial is the harness's. */
static double measure_bare_trials(void *context, size_t round)
{
    (void)round;
    bare_trials *bare = context;
    const experiment *e = bare->experiment;
    const rb_simd simd = chosen_simd();
    double seconds = 0;
    for (uint64_t trial = 0; trial < e->trials; trial++) {
        const rb_trial_spec spec = experiment_trial(e, e->cells, trial, simd);
        rb_outcome outcome;
        rb_error why;
        rb_run_trial(&spec, &bare->arena, &outcome);
        const double start = rb_wall_clock();
        rb_verify_outcome(spec.problem, &outcome, &why);
        seconds += rb_wall_clock() - start + outcome.seconds;
    }
    return seconds;
}

/* All that is done between trials to undo a plug-in's changes to the process, in microseconds. */
static double measure_restoring(void *context, size_t round)
{
    (void)context, (void)round;
    enum { REPEATS = 50000 };
    process_state state = process_state_save();
    const double start = rb_wall_clock();
    for (size_t i = 0; i < REPEATS; i++) {
        femode_t modes;
        fegetmode(&modes);
        fesetmode(&modes);
        process_state_restore(&state);
    }
    const double seconds = rb_wall_clock() - start;
    process_state_close(&state);
    return seconds * 1e6 / REPEATS;
}

static samples added_microseconds(rb_store *store, samples whole, samples bare, uint64_t trials)
{
    double *added = RB_NEW(store, double, whole.count);
    for (size_t i = 0; i < whole.count; i++)
        added[i] = (whole.values[i] - bare.values[i]) * 1e6 / (double)trials;
    return (samples){added, whole.count};
}

int main(void)
{
    rb_store store = {0};
    const size_t rounds = round_count(11);
    bare_trials bare = {.experiment = load_speed_experiment(&store, "harness.yaml")};
    open_arena(&bare.arena, bare.experiment->cells->budget.memory_bytes);
    program_run run = {.file = speed_file(&store, "harness.yaml"), .workers = 1};
    speed_side sides[] = {program_side(&run), {measure_bare_trials, &bare}, {measure_restoring, NULL}};

    print_heading("The harness's own cost, with one worker", rounds);
    const samples *seconds = measure_sides(&store, sides, RB_COUNT_OF(sides), rounds);
    const samples added = added_microseconds(&store, seconds[0], seconds[1], bare.experiment->trials);
    print_figure("microseconds added to a trial", median_figure(added), AT_MOST(20));
    print_figure("more after a plug-in's trial", median_figure(seconds[2]), AT_MOST(2));
    rb_arena_close(&bare.arena);
    rb_store_free(&store);
    return 0;
}
