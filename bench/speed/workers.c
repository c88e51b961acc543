/* Two workers against one, on the whole command: start-up, verification and writing included. The same trials
 * in a bare loop show how much of two cores the machine gives. */
#include "speed/support/program.h"
#include "speed/support/rows.h"
#include "speed/support/trials.h"

typedef struct bare_loop {
    const experiment *experiment;
    int threads;
} bare_loop;

/* The only thing that both threads write is OpenMP's loop counter. */
static double measure_bare_loop(void *context, size_t round)
{
    (void)round;
    const bare_loop *loop = context;
    const experiment *e = loop->experiment;
    const rb_simd simd = chosen_simd();
    const double start = rb_wall_clock();
#pragma omp parallel num_threads(loop->threads)
    {
        rb_arena arena;
        open_arena(&arena, e->cells->budget.memory_bytes);
#pragma omp for schedule(dynamic, 64)
        for (uint64_t trial = 0; trial < e->trials; trial++) {
            const rb_trial_spec spec = experiment_trial(e, e->cells, trial, simd);
            rb_outcome outcome;
            rb_error why;
            rb_run_trial(&spec, &arena, &outcome);
            rb_verify_outcome(spec.problem, &outcome, &why);
        }
        rb_arena_close(&arena);
    }
    return rb_wall_clock() - start;
}

int main(void)
{
    rb_store store = {0};
    const size_t rounds = round_count(11);
    const char *file = speed_file(&store, "workers.yaml");
    const experiment *e = load_speed_experiment(&store, "workers.yaml");
    program_run two = {file, .workers = 2}, one = {file, .workers = 1};
    bare_loop bare_two = {e, .threads = 2}, bare_one = {e, .threads = 1};
    speed_side sides[] = {program_side(&two),
                          program_side(&one),
                          {measure_bare_loop, &bare_two},
                          {measure_bare_loop, &bare_one}};

    print_heading("Two workers against one: times faster", rounds);
    const samples *seconds = measure_sides(&store, sides, RB_COUNT_OF(sides), rounds);
    print_speedup("ts-rrt, 200 links, whole run", seconds[0], seconds[1], AT_LEAST(1.95));
    print_speedup("the same trials, with no harness", seconds[2], seconds[3], NO_GOAL);
    rb_store_free(&store);
    return 0;
}
