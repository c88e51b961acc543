#include "run/team/inquest.h"

#include <math.h>
#include <signal.h>
#include <string.h>
#include <sys/wait.h>

#include "base/memory_checker.h"
#include "run/team/runner.h"

/* A planner is taken to hang once it is this far past its budget. */
static const double GRACE_SECONDS = 1, GRACE_SHARE = 0.1;
/* A longer gap between two looks means that the whole run stood still. */
static const double STANDSTILL_SECONDS = 0.5;
/* Beside the arenas: stacks, verification, and what a library such as ODE keeps for a worker. */
static const size_t SPARE_BYTES = 64 << 20, SPARE_BYTES_EACH = 16 << 20;

static const rb_budget *budget_of(const inquest *q, uint32_t job)
{
    return &q->plan->experiment->cells[q->book->entries[job].task.cell].budget;
}

/* Arenas hold built-in planners to `memory_mb`. This limit is for a plug-in that calls malloc. */
void inquest_begin(inquest *q)
{
    const size_t workers = q->plan->placement.worker_count;
    const size_t arenas = q->lone_job == NO_JOB ? workers * largest_memory_budget(q->plan->experiment)
                                                : budget_of(q, q->lone_job)->memory_bytes;
    const size_t at_rest = team_memory(q->team);
    q->memory_limit = at_rest ? at_rest + arenas + SPARE_BYTES + workers * SPARE_BYTES_EACH : 0;
    if (rb_memory_is_checked())
        q->memory_limit = 0; /* the checker's own memory would count */
}

static bool is_overdue(const inquest *q, const desk *d)
{
    if (!d->planning)
        return false;
    const uint32_t job = d->job;
    const double allowed = job_book_is_open(q->book, job) ? budget_of(q, job)->seconds : 0;
    return allowed > 0 && q->last_look - d->began > allowed + fmax(GRACE_SECONDS, GRACE_SHARE * allowed);
}

bool inquest_look(inquest *q)
{
    const double now = rb_wall_clock();
    if (now - q->last_look > STANDSTILL_SECONDS && now > q->calm_until + GRACE_SECONDS)
        q->calm_until = now + STANDSTILL_SECONDS;
    q->last_look = now;

    if (q->team->ended)
        q->cause = STOP_DIED;
    else if (q->memory_limit && team_memory(q->team) > q->memory_limit)
        q->cause = STOP_MEMORY;
    for (size_t i = 0; q->cause == STOP_NONE && now >= q->calm_until && i < q->plan->placement.worker_count;
         i++)
        if (is_overdue(q, &q->team->shop->desks[i]))
            q->cause = STOP_OVERDUE;
    return q->cause != STOP_NONE;
}

static const char *signal_name(rb_store *store, int number)
{
    return rb_store_format(store, "signal %d (%s)", number, strsignal(number));
}

const char *inquest_ending(const inquest *q, rb_store *store)
{
    const int status = q->team->wait_status;
    if (q->cause == STOP_MEMORY)
        return "took more memory than budget.memory_mb allows";
    if (!WIFSIGNALED(status))
        return rb_store_format(store, "ended with status %d", WEXITSTATUS(status));
    return rb_store_format(store, "was killed by %s%s", signal_name(store, WTERMSIG(status)),
                           WTERMSIG(status) == SIGKILL ? ", perhaps for want of memory" : "");
}

static void convict(verdict *v, rb_status status, const char *cause)
{
    v->finding = FOUND_GUILTY;
    v->status = status;
    snprintf(v->cause, sizeof v->cause, "%s", cause);
}

static verdict judge_desk(const inquest *q, const desk *d, rb_store *store)
{
    verdict v = {.finding = FOUND_INNOCENT, .job = d->job, .seconds = fmax(0, q->last_look - d->began)};
    if (!d->busy || !job_book_is_open(q->book, v.job))
        return v;
    if (d->fault == FAULT_CALLED_EXIT)
        convict(&v, RB_CRASHED,
                rb_store_format(store, "it called exit(%d)", WEXITSTATUS(q->team->wait_status)));
    else if (d->fault == FAULT_WROTE_TO_PROBLEM)
        convict(&v, RB_CRASHED, "it wrote to the problem or to its settings, which are read-only");
    else if (d->fault != NO_FAULT)
        convict(&v, RB_CRASHED, signal_name(store, d->fault));
    else if (q->cause == STOP_OVERDUE && is_overdue(q, d))
        convict(&v, RB_TIMEOUT, "it ran on past its time budget, and was killed");
    else if (q->cause != STOP_OVERDUE && v.job == q->lone_job)
        convict(&v, q->cause == STOP_MEMORY ? RB_OUT_OF_MEMORY : RB_CRASHED,
                rb_store_format(store, "run alone, its process %s", inquest_ending(q, store)));
    else if (q->cause != STOP_OVERDUE)
        v.finding = FOUND_SUSPECT;
    return v;
}

void inquest_judge(const inquest *q, verdict *verdicts)
{
    const size_t workers = q->plan->placement.worker_count;
    rb_store scratch = {0};
    bool explained = false;
    for (size_t i = 0; i < workers; i++) {
        verdicts[i] = judge_desk(q, &q->team->shop->desks[i], &scratch);
        explained |= verdicts[i].finding == FOUND_GUILTY;
    }
    for (size_t i = 0; explained && i < workers; i++)
        if (verdicts[i].finding == FOUND_SUSPECT)
            verdicts[i].finding = FOUND_INNOCENT;
    rb_store_free(&scratch);
}
