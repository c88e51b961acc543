#include "run/team/watchdog.h"

#include <assert.h>
#include <math.h>
#include <signal.h>
#include <string.h>
#include <sys/wait.h>

#include "base/memory_checker.h"
#include "run/team/runner.h"

/* A planner is taken to hang once it is this far past its budget. */
static const double GRACE_SECONDS = 1, GRACE_SHARE = 0.1;
/* A longer gap between two checks means that the whole run was suspended, as by Ctrl-Z. */
static const double STANDSTILL_SECONDS = 0.5;
/* Beside the arenas: stacks, verification, and what a library such as ODE keeps for a worker. */
static const size_t SPARE_BYTES = 64 << 20, SPARE_BYTES_EACH = 16 << 20;

static const rb_budget *budget_of(const watchdog *w, uint32_t job)
{
    return &w->plan->experiment->cells[w->pending->entries[job].task.cell].budget;
}

/* Arenas hold built-in planners to `memory_mb`. This limit is for a plug-in that calls malloc. */
void watchdog_begin(watchdog *w)
{
    const size_t workers = w->plan->placement.worker_count;
    const size_t arenas = w->lone_job == NO_JOB ? workers * largest_memory_budget(w->plan->experiment)
                                                : budget_of(w, w->lone_job)->memory_bytes;
    const size_t at_rest = team_memory(w->team);
    /* Under valgrind or a sanitizer there is no limit, since their own memory would count. */
    if (at_rest && !rb_memory_is_checked())
        w->memory_limit = at_rest + arenas + SPARE_BYTES + workers * SPARE_BYTES_EACH;
}

static bool is_overdue(const watchdog *w, const worker_slot *slot)
{
    if (!slot->planning)
        return false;
    const uint32_t job = slot->job;
    const double allowed = job_is_pending(w->pending, job) ? budget_of(w, job)->seconds : 0;
    return allowed > 0 && w->last_check - slot->began > allowed + fmax(GRACE_SECONDS, GRACE_SHARE * allowed);
}

static bool any_is_overdue(const watchdog *w)
{
    for (size_t i = 0; i < w->plan->placement.worker_count; i++)
        if (is_overdue(w, &w->team->shared->slots[i]))
            return true;
    return false;
}

bool watchdog_check(watchdog *w)
{
    assert(w->cause == STOP_NONE);
    const double now = rb_wall_clock();
    /* After a suspension every trial looks overdue, so the workers get a moment to finish or restart theirs.
     * That is not renewed at once, or a supervisor that is always late would never find a hang. */
    if (now - w->last_check > STANDSTILL_SECONDS && now > w->no_timeouts_until + GRACE_SECONDS)
        w->no_timeouts_until = now + STANDSTILL_SECONDS;
    w->last_check = now;

    if (w->team->ended)
        w->cause = STOP_DIED;
    else if (w->memory_limit && team_memory(w->team) > w->memory_limit)
        w->cause = STOP_MEMORY;
    else if (now >= w->no_timeouts_until && any_is_overdue(w))
        w->cause = STOP_OVERDUE;
    return w->cause != STOP_NONE;
}

static const char *signal_name(rb_store *store, int number)
{
    return rb_store_format(store, "signal %d (%s)", number, strsignal(number));
}

const char *watchdog_describe_stop(const watchdog *w, rb_store *store)
{
    const int status = w->team->wait_status;
    if (w->cause == STOP_MEMORY)
        return "took more memory than budget.memory_mb allows";
    if (!WIFSIGNALED(status))
        return rb_store_format(store, "ended with status %d", WEXITSTATUS(status));
    return rb_store_format(store, "was killed by %s%s", signal_name(store, WTERMSIG(status)),
                           WTERMSIG(status) == SIGKILL ? ", perhaps for want of memory" : "");
}

static void set_blame(blame *b, rb_status status, const char *cause)
{
    b->level = BLAME_CERTAIN;
    b->status = status;
    snprintf(b->cause, sizeof b->cause, "%s", cause);
}

static blame blame_for(const watchdog *w, const worker_slot *slot, rb_store *store)
{
    blame b = {.level = BLAME_NONE, .job = slot->job, .seconds = fmax(0, w->last_check - slot->began)};
    if (!slot->busy || !job_is_pending(w->pending, b.job))
        return b;
    if (slot->fault == FAULT_CALLED_EXIT)
        set_blame(&b, RB_CRASHED,
                  rb_store_format(store, "it called exit(%d)", WEXITSTATUS(w->team->wait_status)));
    else if (slot->fault == FAULT_WROTE_TO_PROBLEM)
        set_blame(&b, RB_CRASHED, "it wrote to the problem or to its settings, which are read-only");
    else if (slot->fault != NO_FAULT)
        set_blame(&b, RB_CRASHED, signal_name(store, slot->fault));
    else if (w->cause == STOP_OVERDUE && is_overdue(w, slot))
        set_blame(&b, RB_TIMEOUT, "it ran on past its time budget, and was killed");
    else if (w->cause != STOP_OVERDUE && b.job == w->lone_job)
        set_blame(&b, w->cause == STOP_MEMORY ? RB_OUT_OF_MEMORY : RB_CRASHED,
                  rb_store_format(store, "run alone, its process %s", watchdog_describe_stop(w, store)));
    else if (w->cause != STOP_OVERDUE)
        b.level = BLAME_SUSPECTED;
    return b;
}

void watchdog_assign_blame(const watchdog *w, blame *blames)
{
    const size_t workers = w->plan->placement.worker_count;
    assert(w->team->ended && w->cause != STOP_NONE);
    rb_store scratch = {0};
    bool explained = false;
    for (size_t i = 0; i < workers; i++) {
        blames[i] = blame_for(w, &w->team->shared->slots[i], &scratch);
        explained |= blames[i].level == BLAME_CERTAIN;
    }
    for (size_t i = 0; explained && i < workers; i++)
        if (blames[i].level == BLAME_SUSPECTED)
            blames[i].level = BLAME_NONE;
    rb_store_free(&scratch);
}
