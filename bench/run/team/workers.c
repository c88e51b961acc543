#include "run/team/workers.h"

#include <assert.h>
#include <errno.h>
#include <omp.h>
#include <signal.h>
#include <stdio_ext.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "planners/registry.h"
#include "plugins/process_state.h"
#include "results/path_file.h"
#include "run/team/fault_trap.h"
#include "run/team/message.h"
#include "run/team/runner.h"

typedef struct worker {
    const run_plan *plan;
    job_queue *queue;
    worker_slot *slot;
    int wake_pipe;
    runner runner;
    process_state state; /* as each trial must find it */
    FILE *text_stream;   /* each formats its own rows, so that the supervisor only copies them */
    char *text;
    size_t text_size;
    byte_buffer outgoing;
} worker;

/* ---- Messages to the supervisor ---- */

static void wake_supervisor(const worker *w)
{
    const ssize_t written = write(w->wake_pipe, "", 1);
    (void)written; /* a full pipe wakes it just as well */
}

static void send_message(worker *w, message m)
{
    enum { FULL_RING_MICROSECONDS = 500 };
    ring *r = &w->slot->messages;
    w->outgoing.size = 0;
    message_append(&w->outgoing, &m);
    const size_t used = ring_used(r);
    if (used < RING_BYTES / 2 && used + w->outgoing.size >= RING_BYTES / 2)
        wake_supervisor(w);
    size_t sent = ring_write(r, w->outgoing.bytes, w->outgoing.size);
    while (sent < w->outgoing.size) {
        wake_supervisor(w);
        usleep(FULL_RING_MICROSECONDS);
        sent += ring_write(r, w->outgoing.bytes + sent, w->outgoing.size - sent);
    }
}

/* Sends what was written to the text stream, and empties that. */
static void send_text(worker *w, message about, message_kind kind)
{
    if (fflush(w->text_stream) != 0)
        abort();
    about.kind = kind;
    about.text = w->text;
    about.size = (uint32_t)w->text_size;
    send_message(w, about);
    rewind(w->text_stream);
}

static _Noreturn void fail(worker *w, const rb_error *error)
{
    send_message(w, message_with_text((message){0}, MESSAGE_FAILURE, error->message));
    _exit(EXIT_FAILURE);
}

/* The supervisor writes the file: a plug-in on another thread may have changed this process's directory,
 * umask or limits. */
static const char *send_path(worker *w, rb_store *store, const finished_trial *t, message about)
{
    const char *name = path_file_name(store, t->cell, t->trial);
    path_file_write(w->text_stream, &t->outcome.path);
    send_text(w, about, MESSAGE_PATH);
    return name;
}

static void send_result(worker *w, uint32_t job, finished_trial *t, const char *cause)
{
    const message about = {.status = t->outcome.status,
                           .job = job,
                           .task = w->queue->tasks[job],
                           .digest = t->outcome.digest,
                           .seconds = t->outcome.seconds};
    rb_store scratch = {0};
    /* The path first: a row never names a file that is not there. */
    if (w->plan->save_paths && t->outcome.path.count > 0)
        t->path_file = send_path(w, &scratch, t, about);
    if (cause)
        send_message(w, message_with_text(about, MESSAGE_CAUSE, cause));
    trial_write_row(w->text_stream, &w->plan->columns, t);
    send_text(w, about, MESSAGE_ROW);
    rb_store_free(&scratch);
}

/* ---- Ctrl-Z ---- */

static atomic_uint times_continued;

static void on_continue(int number)
{
    (void)number;
    times_continued++;
}

/* A trial that was suspended has the pause in its time, and must run again. */
static bool was_suspended(const rb_outcome *outcome, unsigned continued_before)
{
    static const double LEAST_PAUSE_SECONDS = 0.05;
    enum { HANDLER_MICROSECONDS = 5000 };
    if (outcome->seconds - outcome->cpu_seconds < LEAST_PAUSE_SECONDS)
        return false;
    usleep(HANDLER_MICROSECONDS); /* the signal may be on its way to another thread */
    return times_continued != continued_before;
}

/* ---- Working ---- */

static finished_trial plan_watched(worker *w, task t)
{
    for (;;) {
        const unsigned continued_before = times_continued;
        atomic_store_explicit(&w->slot->began, rb_wall_clock(), memory_order_relaxed);
        atomic_store_explicit(&w->slot->planning, true, memory_order_release);
        const finished_trial result = runner_plan(&w->runner, t);
        atomic_store_explicit(&w->slot->planning, false, memory_order_release);
        if (!rb_planner_is_built_in(result.cell->planner) || !rb_problem_is_built_in(result.cell->problem))
            process_state_restore(&w->state);
        if (!was_suspended(&result.outcome, continued_before))
            return result;
    }
}

/* A plug-in that gives up when its path is refused has most likely skipped a check. */
static bool gave_up_on_refusal(const finished_trial *t, rb_error *why)
{
    return t->outcome.status == RB_NO_PATH && !rb_planner_is_built_in(t->cell->planner) &&
           rb_refusal_explain(&t->outcome.refusal, why);
}

static void do_job(worker *w, uint32_t job)
{
    atomic_store_explicit(&w->slot->job, job, memory_order_relaxed);
    atomic_store_explicit(&w->slot->busy, true, memory_order_release);
    finished_trial result = plan_watched(w, w->queue->tasks[job]);
    if (!w->runner.instructions.file) /* under valgrind, it would only waste time */
        speed_probe_follow(&w->slot->probe, result.outcome.seconds);
    rb_error why;
    const bool flawed =
        !rb_verify_outcome(result.cell->problem, &result.outcome, &why) || gave_up_on_refusal(&result, &why);
    if (!rb_problem_is_built_in(result.cell->problem))
        process_state_restore(&w->state);
    /* This is cleared before the row is sent, since the job's number may then go to another trial. */
    atomic_store_explicit(&w->slot->busy, false, memory_order_release);
    send_result(w, job, &result, flawed ? why.message : NULL);
}

static uint32_t next_job(const worker *w)
{
    const uint32_t job = job_queue_try(w->queue);
    if (job != NO_JOB)
        return job;
    wake_supervisor(w);
    return job_queue_wait(w->queue);
}

static void work(const run_plan *plan, shared_memory *shared, int wake_pipe)
{
    const size_t index = (size_t)omp_get_thread_num();
    assert(index < plan->placement.worker_count);
    worker w = {.plan = plan, .queue = &shared->queue, .slot = &shared->slots[index], .wake_pipe = wake_pipe};
    w.slot->binding = machine_bind(plan->machine, plan->placement.places[index].cpus);
    w.text_stream = open_memstream(&w.text, &w.text_size);
    if (!w.text_stream)
        abort();
    __fsetlocking(w.text_stream, FSETLOCKING_BYCALLER);
    rb_error error;
    if (!runner_open(&w.runner, plan, &error))
        fail(&w, &error);
    if (index == 0 && !rb_pages_protect(plan->experiment->pages, true)) {
        rb_fail(&error, "cannot make the problems read-only: %s", strerror(errno));
        fail(&w, &error);
    }
    process_state_unshare();
    w.state = process_state_save();
    rb_store store = {0};
    fault_trap_arm(&store, &w.slot->fault);
#pragma omp barrier
    shared->ready_workers = (size_t)omp_get_num_threads();

    for (uint32_t job = next_job(&w); job != NO_JOB; job = next_job(&w))
        do_job(&w, job);

    fault_trap_disarm();
    process_state_close(&w.state);
    rb_store_free(&store);
    runner_close(&w.runner);
    fclose(w.text_stream);
    free(w.text);
    byte_buffer_free(&w.outgoing);
}

void workers_run(const run_plan *plan, shared_memory *shared, int wake_pipe)
{
    fault_trap_install(plan->experiment->pages);
    sigaction(SIGCONT, &(struct sigaction){.sa_handler = on_continue, .sa_flags = SA_RESTART}, NULL);
    omp_set_dynamic(0);
#pragma omp parallel num_threads((int)plan->placement.worker_count)
    work(plan, shared, wake_pipe);
}
