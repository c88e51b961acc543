#include "run/team/supervisor.h"

#include <stdlib.h>

#include "run/interrupt.h"
#include "run/team/inquest.h"
#include "run/team/runner.h"

/* Jobs for each worker: enough for the shortest trials to last from one round to the next. */
enum { JOBS_EACH = 2048, MOST_FRUITLESS_STARTS = 3 };
/* Where trials are shared among ranks, each holds what it would finish in about this long. */
static const double STOCK_SECONDS = 0.1;

typedef struct supervisor {
    const run_plan *plan;
    coordinator *coordinator;
    rb_store store;
    job_book book;
    task *fetched;
    byte_buffer *unread; /* for each worker */
    bool begun;
    uint64_t rows;

    double period_began; /* of STOCK_SECONDS */
    uint64_t rows_before_period, rows_in_last_period;

    team team;
    inquest inquest;
    bool feeding; /* the present team is ready, and has been given the open jobs */
} supervisor;

/* ---- Results ---- */

static bool pass_on(supervisor *s, const message *m, rb_error *error)
{
    if (m->kind == MESSAGE_FAILURE)
        return rb_fail(error, "%.*s", (int)m->size, m->text);
    const task *asked = job_book_is_open(&s->book, m->job) ? &s->book.entries[m->job].task : NULL;
    if (m->kind > MESSAGE_PATH || m->status > RB_CRASHED || !asked || asked->cell != m->task.cell ||
        asked->trial != m->task.trial)
        return rb_fail(error,
                       "a worker's results are garbled: a planner writes to memory that is not its own");
    if (m->kind == MESSAGE_ROW) {
        job_book_close(&s->book, m->job);
        s->rows++;
    }
    return s->coordinator->deliver(s->coordinator, m, error);
}

static bool collect(supervisor *s, rb_error *error)
{
    for (size_t i = 0; i < s->plan->placement.worker_count; i++) {
        byte_buffer *unread = &s->unread[i];
        ring_read(&s->team.shop->desks[i].messages, unread);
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
        return s->book.capacity;
    const uint64_t in_period = s->rows - s->rows_before_period;
    if (rb_wall_clock() - s->period_began > STOCK_SECONDS) {
        s->period_began = rb_wall_clock();
        s->rows_before_period = s->rows;
        s->rows_in_last_period = in_period;
    }
    const size_t wanted = s->team.shop->ready_workers +
                          (in_period > s->rows_in_last_period ? in_period : s->rows_in_last_period);
    return wanted < s->book.capacity ? wanted : s->book.capacity;
}

static void feed(supervisor *s)
{
    job_queue *queue = &s->team.shop->queue;
    const size_t wanted = s->inquest.lone_job == NO_JOB ? jobs_wanted(s) : 0;
    const size_t room = wanted > s->book.open_count ? wanted - s->book.open_count : 0;
    const size_t count = s->coordinator->fetch(s->coordinator, s->fetched, room);
    for (size_t i = 0; i < count; i++)
        job_queue_add(queue, job_book_open(&s->book, s->fetched[i]), s->fetched[i]);
    job_queue_publish(queue);
}

static bool begin_once(supervisor *s, rb_error *error)
{
    if (s->begun)
        return true;
    const size_t count = s->team.shop->ready_workers;
    binding *bindings = RB_NEW(&s->store, binding, count);
    for (size_t i = 0; i < count; i++)
        bindings[i] = s->team.shop->desks[i].binding;
    s->begun = true;
    return s->coordinator->begin(s->coordinator, bindings, count, error);
}

static bool start_feeding(supervisor *s, rb_error *error)
{
    if (!begin_once(s, error))
        return false;
    const uint32_t lone_job = s->inquest.lone_job;
    if (lone_job == NO_JOB)
        job_book_requeue(&s->book, &s->team.shop->queue);
    else
        job_queue_add(&s->team.shop->queue, lone_job, s->book.entries[lone_job].task);
    inquest_begin(&s->inquest);
    s->feeding = true;
    return true;
}

/* ---- After a crash ---- */

static bool write_off(supervisor *s, const verdict *v, rb_error *error)
{
    const task t = s->book.entries[v->job].task;
    finished_trial lost = trial_to_finish(s->plan, t);
    lost.outcome = (rb_outcome){.status = v->status, .seconds = v->seconds};
    lost.never_returned = true;
    char *row = NULL;
    size_t size = 0;
    FILE *stream = open_memstream(&row, &size);
    if (!stream)
        abort();
    trial_write_row(stream, &s->plan->columns, &lost);
    fclose(stream);

    const message about = {.status = v->status, .job = v->job, .task = t, .seconds = v->seconds};
    const message cause = message_saying(about, MESSAGE_CAUSE, v->cause);
    const message result = message_saying(about, MESSAGE_ROW, row);
    const bool passed = pass_on(s, &cause, error) && pass_on(s, &result, error);
    free(row);
    return passed;
}

static bool settle(supervisor *s, rb_error *error)
{
    rb_store scratch = {0};
    const size_t workers = s->plan->placement.worker_count;
    verdict *verdicts = RB_NEW(&scratch, verdict, workers);
    inquest_judge(&s->inquest, verdicts);
    bool settled = true, suspected = false;
    for (const verdict *v = verdicts; settled && v < verdicts + workers; v++) {
        if (v->finding == FOUND_GUILTY)
            settled = write_off(s, v, error);
        if (v->finding == FOUND_SUSPECT)
            s->book.entries[v->job].suspect = suspected = true;
    }
    if (settled && suspected) {
        const char *text =
            rb_store_format(&scratch, "the workers' process %s; its trials run again, each alone",
                            inquest_ending(&s->inquest, &scratch));
        const message warning = message_saying((message){0}, MESSAGE_WARNING, text);
        settled = s->coordinator->deliver(s->coordinator, &warning, error);
    }
    rb_store_free(&scratch);
    return settled;
}

/* ---- The rounds ---- */

static bool all_done(const supervisor *s)
{
    return s->begun && s->coordinator->exhausted && s->book.open_count == 0;
}

static bool team_done(const supervisor *s)
{
    const uint32_t lone_job = s->inquest.lone_job;
    return lone_job == NO_JOB ? all_done(s) : !job_book_is_open(&s->book, lone_job);
}

static bool watch_team(supervisor *s, rb_error *error)
{
    coordinator *c = s->coordinator;
    while (!team_done(s)) {
        team_wait(&s->team, c->tick_milliseconds);
        if (interrupt_received() || inquest_look(&s->inquest)) {
            team_kill(&s->team);
            return collect(s, error) && (interrupt_received() || settle(s, error));
        }
        if (!s->feeding && s->team.shop->ready_workers && !start_feeding(s, error))
            return false;
        if (!collect(s, error))
            return false;
        if (s->feeding)
            feed(s);
        if (s->begun && !c->tick(c, error))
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
    s->inquest = (inquest){
        .plan = s->plan, .team = &s->team, .book = &s->book, .lone_job = job_book_first_suspect(&s->book)};
    s->feeding = false;
    for (size_t i = 0; i < s->plan->placement.worker_count; i++)
        s->unread[i].size = 0;
    const bool watched = watch_team(s, error);
    team_kill(&s->team);
    for (size_t i = 0; i < s->plan->placement.worker_count; i++)
        speed_probe_pool(&s->coordinator->probe, &s->team.shop->desks[i].probe);
    team_close(&s->team);
    if (s->coordinator->given_up)
        job_book_drop_cells(&s->book, s->coordinator->given_up);
    return watched && (!s->begun || s->coordinator->tick(s->coordinator, error));
}

static bool run_teams(supervisor *s, rb_error *error)
{
    for (unsigned fruitless = 0; !all_done(s) && !interrupt_received();) {
        if (fruitless == MOST_FRUITLESS_STARTS)
            return rb_fail(error, "the workers' process %s, and was started %d times in vain",
                           inquest_ending(&s->inquest, &s->store), MOST_FRUITLESS_STARTS);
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
    s.book = job_book_new(&s.store, workers * JOBS_EACH < MOST_JOBS ? workers * JOBS_EACH : MOST_JOBS);
    s.fetched = RB_NEW(&s.store, task, s.book.capacity);
    s.unread = RB_NEW(&s.store, byte_buffer, workers);
    machine_release(plan->machine); /* OMP_PROC_BIND would tie this process to the first worker's core */
    const bool ran = run_teams(&s, error);
    for (size_t i = 0; i < workers; i++)
        byte_buffer_free(&s.unread[i]);
    rb_store_free(&s.store);
    return ran;
}
