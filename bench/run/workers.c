#include "run/workers.h"

#include <omp.h>
#include <stdlib.h>

#include "results/path_file.h"

typedef struct team {
    const run_plan *plan;
    schedule *schedule;
    trial_sink *sink;
    binding *bindings;
    atomic_bool *stop;
    atomic_bool failed;
    rb_error *error;
} team;

typedef struct worker {
    runner runner;
    /* Each formats its rows apart, so that they queue only for the write. */
    FILE *row_stream;
    char *row;
    size_t row_size;
    rb_error error;
} worker;

static void fail(team *t, const worker *w)
{
    if (!atomic_exchange(&t->failed, true))
        *t->error = w->error;
    *t->stop = true;
}

static bool hand_on(const team *t, worker *w, finished_trial *result, const char *cause, rb_store *scratch)
{
    const run_plan *plan = t->plan;
    result->host = plan->machine->host;
    /* The path first: a row never names a file that is not there. */
    if (plan->save_paths && result->outcome.path.count > 0) {
        result->path_file = path_file_save(scratch, plan->folder, result, &w->error);
        if (!result->path_file)
            return false;
    }
    rewind(w->row_stream);
    trial_write_row(w->row_stream, &plan->columns, result);
    if (fflush(w->row_stream) != 0)
        return rb_fail(&w->error, "out of memory");
    return t->sink->take(t->sink, result, w->row, w->row_size, cause, &w->error);
}

static void take_trials(team *t, worker *w)
{
    task next;
    while (!*t->stop && schedule_take(t->schedule, &next)) {
        rb_error why;
        finished_trial result = runner_run(&w->runner, next, &why);
        rb_store scratch = {0};
        if (!result.outcome.interrupted && !hand_on(t, w, &result, why.message, &scratch))
            fail(t, w);
        rb_store_free(&scratch);
    }
}

static void work(team *t)
{
    const run_plan *plan = t->plan;
    const size_t index = (size_t)omp_get_thread_num();
    t->bindings[index] = machine_bind(plan->machine, plan->placement.seats[index].cpus);

    worker w = {0};
    w.row_stream = open_memstream(&w.row, &w.row_size);
    if (!w.row_stream)
        abort();
    if (!runner_open(&w.runner, plan, t->stop, &w.error))
        fail(t, &w);
#pragma omp barrier
#pragma omp single
    if (!t->failed && !t->sink->begin(t->sink, t->bindings, (size_t)omp_get_num_threads(), &w.error))
        fail(t, &w);

    take_trials(t, &w);
    runner_close(&w.runner);
    fclose(w.row_stream);
    free(w.row);
}

bool workers_run(const run_plan *plan, schedule *s, trial_sink *sink, atomic_bool *stop, rb_error *error)
{
    rb_store store = {0};
    team t = {.plan = plan,
              .schedule = s,
              .sink = sink,
              .stop = stop,
              .error = error,
              .bindings = RB_NEW(&store, binding, plan->placement.worker_count)};
    omp_set_dynamic(0);
#pragma omp parallel num_threads((int)plan->placement.worker_count)
    work(&t);

    machine_release(plan->machine);
    rb_store_free(&store);
    return !t.failed;
}
