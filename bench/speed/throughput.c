/* The top rates of the serial parts of a run, which limit how many cores it can feed, and the memory of a run
 * of a million trials. */
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

#include "results/journal.h"
#include "run/run.h"
#include "run/team/pending_jobs.h"
#include "speed/support/program.h"
#include "speed/support/rows.h"
#include "speed/support/trials.h"
#include "support/files.h"

enum { TRIALS = 1000000, BATCH = 1000, ROW_BYTES = 160 };

static void empty_folder(const char *folder)
{
    rb_store scratch = {0};
    unlink(path_join(&scratch, folder, TRIALS_FILE));
    unlink(path_join(&scratch, folder, RUN_FILE));
    rb_store_free(&scratch);
}

/* The supervisor's CPU time: dispatching, collecting, writing and sorting. */
static double measure_supervisor(const run_plan *plan)
{
    rb_store scratch = {0};
    folder_lock lock = {0};
    uint64_t rows = 0;
    rb_error error;
    const double began = rb_cpu_clock();
    if (run_trials(&scratch, plan, &lock, &rows, &error) != EXIT_DONE)
        give_up("%s", error.message);
    const double seconds = rb_cpu_clock() - began;
    folder_lock_release(&lock);
    rb_store_free(&scratch);
    return seconds;
}

/* The schedule and the queue alone: each job is taken back at once, as if a worker had done it. */
static double measure_dispatcher(const run_plan *plan)
{
    rb_store scratch = {0};
    schedule s;
    rb_error error;
    if (!schedule_init(&s, &scratch, plan->experiment, plan->shard, &error))
        give_up("%s", error.message);
    static job_queue queue;
    pending_jobs pending = pending_jobs_new(&scratch, BATCH);
    const double began = rb_wall_clock();
    while (schedule_left(&s) > 0) {
        for (task t; pending.count < BATCH && schedule_take(&s, &t);)
            job_queue_add(&queue, pending_jobs_add(&pending, t), t);
        job_queue_publish(&queue);
        for (uint32_t job; (job = job_queue_try(&queue)) != NO_JOB; pending_jobs_remove(&pending, job))
            schedule_mark_done(&s, queue.tasks[job]);
    }
    const double seconds = rb_wall_clock() - began;
    rb_store_free(&scratch);
    return seconds;
}

/* The journal alone, up to the moment when the rows are on the disk. */
static double measure_writer(const run_plan *plan)
{
    char row[ROW_BYTES];
    memset(row, '0', sizeof row);
    rb_store scratch = {0};
    const char *path = path_join(&scratch, plan->folder, TRIALS_FILE);
    row_map map = {.store = &scratch};
    journal j;
    rb_error error;
    if (!write_whole_file(path, "", 0, &error) || !journal_open(&j, path, &map, &error))
        give_up("%s", error.message);
    const double began = rb_wall_clock();
    for (uint64_t trial = 0; trial < TRIALS; trial++) {
        journal_add(&j, 0, trial, row, sizeof row);
        if (trial % BATCH == 0)
            journal_flush(&j, &error);
    }
    if (!journal_close(&j, &error))
        give_up("%s", error.message);
    const double seconds = rb_wall_clock() - began;
    rb_store_free(&scratch);
    return seconds;
}

static speed_figure millions_a_second(rb_store *store, double (*measure)(const run_plan *),
                                      const run_plan *plan, size_t rounds)
{
    double *rates = RB_NEW(store, double, rounds);
    for (size_t i = 0; i < rounds; i++) {
        rates[i] = TRIALS / 1e6 / measure(plan);
        empty_folder(plan->folder);
    }
    return median_figure((samples){rates, rounds});
}

/* Pages that the two processes share count twice. */
static speed_figure peak_megabytes(void)
{
    struct rusage own, workers;
    getrusage(RUSAGE_SELF, &own);
    getrusage(RUSAGE_CHILDREN, &workers);
    return exact_figure((double)(own.ru_maxrss + workers.ru_maxrss) / 1024);
}

static void measure_all(rb_store *store, const run_plan *plan)
{
    const size_t rounds = round_count(6);
    const speed_figure whole = millions_a_second(store, measure_supervisor, plan, rounds);
    print_heading("A million very short trials on two workers", rounds);
    print_figure("peak MB of both processes", peak_megabytes(), AT_MOST(200));
    print_figure("supervisor, millions a CPU second", whole, NO_GOAL);
    print_note("enough for %.0f cores on trials of 100 microseconds", 100 * whole.value);
    print_figure("dispatcher, millions a second", millions_a_second(store, measure_dispatcher, plan, rounds),
                 NO_GOAL);
    print_figure("writer, millions a second", millions_a_second(store, measure_writer, plan, rounds),
                 NO_GOAL);
}

int main(void)
{
    rb_store store = {0};
    experiment e = *load_speed_experiment(&store, "harness.yaml");
    e.trials = TRIALS / e.cell_count;
    const char *folder = speed_folder(&store);
    machine host;
    rb_error error;
    if (!machine_open(&host, &store, &error))
        give_up("%s", error.message);
    measure_all(&store,
                &(run_plan){.experiment = &e,
                            .columns = columns_of_experiment(&store, &e),
                            .folder = folder,
                            .command = "make bench ONLY=throughput",
                            .shard = {1, 1},
                            .cluster = &LONE_CLUSTER,
                            .simd = chosen_simd(),
                            .machine = &host,
                            .placement = placement_plan(&store, &host, (placement_request){.workers = 2})});
    remove_folder(folder);
    machine_close(&host);
    rb_store_free(&store);
    return 0;
}
