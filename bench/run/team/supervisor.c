#include "run/team/supervisor.h"

#include <assert.h>
#include <stdlib.h>

#include "run/interrupt.h"
#include "run/team/runner.h"
#include "run/team/watchdog.h"

/* Jobs for each worker: enough for the shortest trials to last from one round to the next. */
enum { JOBS_EACH = 2048 };
/* The run fails once this many workers' processes in a row have ended without giving a row. */
enum { MOST_FRUITLESS_STARTS = 3 };
/* Where trials are shared among ranks, each holds what it would finish in about this long. */
static const double PREFETCH_SECONDS = 0.1;

typedef struct supervisor {
    const run_plan *plan;
    coordinator *coordinator;
    rb_store store;
    pending_jobs pending;
    task *fetched;
    byte_buffer *unread; /* for each worker */
    bool begun;
    uint64_t rows;

    double period_began; /* of PREFETCH_SECONDS */
    uint64_t rows_before_period, rows_in_last_period;

    team team;
    watchdog watchdog;
    bool feeding; /* the present team is ready, and has been given the pending jobs */
} supervisor;

/* ---- Results ---- */

/* A planner can write over the shared memory, so a worker's message must be about a pending trial. */
static bool is_plausible(const supervisor *s, const message *m)
{
    if (m->kind > MESSAGE_PATH || m->status > RB_CRASHED || !job_is_pending(&s->pending, m->job))
        return false;
    const task asked = s->pending.entries[m->job].task;
    return asked.cell == m->task.cell && asked.trial == m->task.trial;
}

static bool pass_on(supervisor *s, const message *m, rb_error *error)
{
    if (m->kind == MESSAGE_FAILURE)
        return rb_fail(error, "%.*s", (int)m->size, m->text);
    if (!is_plausible(s, m))
        return rb_fail(error,
                       "a worker's results are garbled: a planner writes to memory that is not its own");
    if (m->kind == MESSAGE_ROW) {
        pending_jobs_remove(&s->pending, m->job);
        s->rows++;
    }
    return s->coordinator->deliver(s->coordinator, m, error);
}

static bool collect(supervisor *s, rb_error *error)
{
    for (size_t i = 0; i < s->plan->placement.worker_count; i++) {
        byte_buffer *unread = &s->unread[i];
        ring_read(&s->team.shared->slots[i].messages, unread);
        size_t offset = 0;
        for (message m; message_next(unread, &offset, &m);)
            if (!pass_on(s, &m, error))
                return false;
        byte_buffer_drop_front(unread, offset);
    }
    return true;
}

/* ---- Feeding ---- */

static size_t jobs_wanted(supervisor *s)
{
    if (!s->coordinator->shared)
        return s->pending.capacity;
    const uint64_t in_period = s->rows - s->rows_before_period;
    if (rb_wall_clock() - s->period_began > PREFETCH_SECONDS) {
        s->period_began = rb_wall_clock();
        s->rows_before_period = s->rows;
        s->rows_in_last_period = in_period;
    }
    const size_t wanted = s->team.shared->ready_workers +
                          (in_period > s->rows_in_last_period ? in_period : s->rows_in_last_period);
    return wanted < s->pending.capacity ? wanted : s->pending.capacity;
}

static void feed(supervisor *s)
{
    job_queue *queue = &s->team.shared->queue;
    const size_t wanted = s->watchdog.lone_job == NO_JOB ? jobs_wanted(s) : 0;
    const size_t room = wanted > s->pending.count ? wanted - s->pending.count : 0;
    const size_t count = s->coordinator->fetch(s->coordinator, s->fetched, room);
    assert(count <= room);
    for (size_t i = 0; i < count; i++)
        job_queue_add(queue, pending_jobs_add(&s->pending, s->fetched[i]), s->fetched[i]);
    job_queue_publish(queue);
}

static bool begin_once(supervisor *s, rb_error *error)
{
    const bool is_due = !s->begun && s->coordinator->begin;
    s->begun = true;
    if (!is_due)
        return true;
    const size_t count = s->team.shared->ready_workers;
    binding *bindings = RB_NEW(&s->store, binding, count);
    for (size_t i = 0; i < count; i++)
        bindings[i] = s->team.shared->slots[i].binding;
    return s->coordinator->begin(s->coordinator, bindings, count, error);
}

static bool start_feeding(supervisor *s, rb_error *error)
{
    if (!begin_once(s, error))
        return false;
    const uint32_t lone_job = s->watchdog.lone_job;
    if (lone_job == NO_JOB)
        pending_jobs_requeue(&s->pending, &s->team.shared->queue);
    else
        job_queue_add(&s->team.shared->queue, lone_job, s->pending.entries[lone_job].task);
    watchdog_begin(&s->watchdog);
    s->feeding = true;
    return true;
}

/* ---- After a crash ---- */

static bool record_lost_trial(supervisor *s, const blame *b, rb_error *error)
{
    const task t = s->pending.entries[b->job].task;
    finished_trial lost = trial_to_finish(s->plan, t);
    lost.outcome = (rb_outcome){.status = b->status, .seconds = b->seconds};
    lost.never_returned = true;
    char *row = NULL;
    size_t size = 0;
    FILE *stream = open_memstream(&row, &size);
    if (!stream)
        abort();
    trial_write_row(stream, &s->plan->columns, &lost);
    fclose(stream);

    const message about = {.status = b->status, .job = b->job, .task = t, .seconds = b->seconds};
    const message cause = message_with_text(about, MESSAGE_CAUSE, b->cause);
    const message result = message_with_text(about, MESSAGE_ROW, row);
    const bool passed = pass_on(s, &cause, error) && pass_on(s, &result, error);
    free(row);
    return passed;
}

static bool handle_stop(supervisor *s, rb_error *error)
{
    rb_store scratch = {0};
    const size_t workers = s->plan->placement.worker_count;
    blame *blames = RB_NEW(&scratch, blame, workers);
    watchdog_assign_blame(&s->watchdog, blames);
    bool ok = true, suspected = false;
    for (const blame *b = blames; ok && b < blames + workers; b++) {
        if (b->level == BLAME_CERTAIN)
            ok = record_lost_trial(s, b, error);
        if (b->level == BLAME_SUSPECTED)
            s->pending.entries[b->job].suspect = suspected = true;
    }
    if (ok && suspected) {
        const char *text =
            rb_store_format(&scratch, "the workers' process %s; its trials run again, each alone",
                            watchdog_describe_stop(&s->watchdog, &scratch));
        const message warning = message_with_text((message){0}, MESSAGE_WARNING, text);
        ok = s->coordinator->deliver(s->coordinator, &warning, error);
    }
    rb_store_free(&scratch);
    return ok;
}

/* ---- The rounds ---- */

static bool all_done(const supervisor *s)
{
    return s->begun && s->coordinator->exhausted && s->pending.count == 0;
}

static bool team_done(const supervisor *s)
{
    const uint32_t lone_job = s->watchdog.lone_job;
    return lone_job == NO_JOB ? all_done(s) : !job_is_pending(&s->pending, lone_job);
}

static bool tick(const supervisor *s, rb_error *error)
{
    return !s->begun || !s->coordinator->tick || s->coordinator->tick(s->coordinator, error);
}

static bool watch_team(supervisor *s, rb_error *error)
{
    while (!team_done(s)) {
        team_wait(&s->team, s->coordinator->tick_milliseconds);
        if (interrupt_received() || watchdog_check(&s->watchdog)) {
            team_kill(&s->team);
            if (!collect(s, error))
                return false;
            return interrupt_received() || handle_stop(s, error);
        }
        if (!s->feeding && s->team.shared->ready_workers && !start_feeding(s, error))
            return false;
        if (!collect(s, error))
            return false;
        if (s->feeding)
            feed(s);
        if (!tick(s, error))
            return false;
    }
    team_dismiss(&s->team);
    return true;
}

/* A suspect gets a new process to itself, so that whatever happens there is its own doing. */
static bool run_team(supervisor *s, rb_error *error)
{
    if (!team_start(&s->team, s->plan, error))
        return false;
    s->watchdog = (watchdog){.plan = s->plan,
                             .team = &s->team,
                             .pending = &s->pending,
                             .lone_job = pending_jobs_first_suspect(&s->pending)};
    s->feeding = false;
    for (size_t i = 0; i < s->plan->placement.worker_count; i++)
        s->unread[i].size = 0;
    const bool watched = watch_team(s, error);
    team_kill(&s->team);
    for (size_t i = 0; i < s->plan->placement.worker_count; i++)
        speed_probe_pool(&s->coordinator->probe, &s->team.shared->slots[i].probe);
    team_close(&s->team);
    if (s->coordinator->given_up)
        pending_jobs_drop_cells(&s->pending, s->coordinator->given_up);
    return watched && tick(s, error);
}

static bool run_teams(supervisor *s, rb_error *error)
{
    for (unsigned fruitless = 0; !all_done(s) && !interrupt_received();) {
        if (fruitless == MOST_FRUITLESS_STARTS)
            return rb_fail(error, "the workers' process %s, and was started %d times in vain",
                           watchdog_describe_stop(&s->watchdog, &s->store), MOST_FRUITLESS_STARTS);
        const uint64_t rows_before = s->rows;
        if (!run_team(s, error))
            return false;
        fruitless = s->rows > rows_before ? 0 : fruitless + 1;
    }
    return true;
}

bool supervise(const run_plan *plan, coordinator *c, rb_error *error)
{
    const size_t workers = plan->placement.worker_count;
    supervisor s = {.plan = plan, .coordinator = c};
    s.pending = pending_jobs_new(&s.store, workers * JOBS_EACH < MOST_JOBS ? workers * JOBS_EACH : MOST_JOBS);
    s.fetched = RB_NEW(&s.store, task, s.pending.capacity);
    s.unread = RB_NEW(&s.store, byte_buffer, workers);
    machine_release(plan->machine); /* OMP_PROC_BIND would tie this process to the first worker's core */
    const bool ran = run_teams(&s, error);
    for (size_t i = 0; i < workers; i++)
        byte_buffer_free(&s.unread[i]);
    rb_store_free(&s.store);
    return ran;
}
