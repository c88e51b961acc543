#include "run/run.h"

#include <inttypes.h>

#include "results/trial_sort.h"
#include "run/cluster/remote_rank.h"
#include "run/cluster/root_rank.h"
#include "run/inflation.h"
#include "run/interrupt.h"
#include "run/machine/cpu_usage.h"
#include "run/recorder.h"
#include "run/team/supervisor.h"
#include "support/display_text.h"
#include "support/files.h"
#include "support/notice.h"

#define HOW_TO_RESUME "To resume, run the same command again:\n  "

static void announce(rb_store *store, const run_plan *plan, const schedule *s, const folder_state *state)
{
    const size_t workers = plan->placement.worker_count;
    if (state->torn_line)
        notice_warning("line %zu of " TRIALS_FILE " is cut short; its trial will run again",
                       state->torn_line);
    if (state->record)
        fprintf(stderr, "Resuming %s: %" PRIu64 " of %" PRIu64 " trials are done.\n", plan->folder, s->done,
                s->total);
    const size_t ranks = plan->cluster->size;
    fprintf(stderr, "Running %" PRIu64 " trial%s of %s on %zu worker%s (%s)%s, into %s\n", schedule_left(s),
            plural(schedule_left(s)), display_text(store, plan->experiment->name), workers, plural(workers),
            rb_simd_name(plan->simd),
            ranks > 1 ? rb_store_format(store, " and %zu more MPI rank%s", ranks - 1, plural(ranks - 1)) : "",
            plan->folder);
}

static exit_status time_alone(rb_store *store, const run_plan *plan, const folder_state *state,
                              record_writer *record, rb_error *error)
{
    time_inflation found;
    if (!inflation_measure(store, plan, &state->cells, &found, error))
        return EXIT_FAILED;
    if (!found.trials)
        return EXIT_DONE;
    record_set_inflation(record, &found);
    return record_save(record, true, error) ? EXIT_DONE : EXIT_FAILED;
}

/* The folder is marked finished only once it is sorted, so that resuming sorts one that was stopped here. */
static exit_status finish(rb_store *store, const run_plan *plan, folder_state *state, record_writer *record,
                          rb_error *error)
{
    if (!trials_sort(path_join(store, plan->folder, TRIALS_FILE), &state->rows, error) ||
        !record_save(record, true, error))
        return EXIT_FAILED;
    cluster_leave(plan->cluster);
    return plan->repeat_alone ? time_alone(store, plan, state, record, error) : EXIT_DONE;
}

static exit_status run_missing(rb_store *store, const run_plan *plan, schedule *s, folder_state *state,
                               rb_error *error)
{
    announce(store, plan, s, state);
    recorder r;
    recorder_init(&r, store, plan, s, state);
    const uint64_t done_before = s->done;
    const double began = rb_wall_clock();
    const cpu_usage usage = cpu_usage_now();
    interrupt_defer(true);
    rb_error later;
    const bool ran =
        plan->cluster->size > 1 ? root_rank_supervise(&r, error) : supervise(plan, &r.coordinator, error);
    /* Other ranks on this host would be mistaken for other programs. */
    if (plan->cluster->ranks_on_host <= 1) {
        record_set_load(&r.record, cpu_share_of_others(usage, cpu_usage_now()),
                        speed_probe_seconds(&r.coordinator.probe));
        r.record_changed |= interrupt_received();
    }
    const bool closed = recorder_close(&r, ran ? error : &later);
    interrupt_defer(false);
    if (!ran || !closed)
        return EXIT_FAILED;

    const uint64_t added = s->done - done_before;
    if (interrupt_received()) {
        rb_fail(error, "interrupted; %" PRIu64 " of %" PRIu64 " trials are kept in %s", s->done, s->total,
                plan->folder);
        return EXIT_INTERRUPTED;
    }
    fprintf(stderr, "Ran %" PRIu64 " trial%s in %s.\n", added, plural(added),
            duration_of(rb_wall_clock() - began).text);
    return finish(store, plan, state, &r.record, error);
}

static exit_status run_nothing(rb_store *store, const run_plan *plan, const schedule *s, folder_state *state,
                               rb_error *error)
{
    fprintf(stderr, "Nothing to run: %s already holds %s%" PRIu64 " trials.\n", plan->folder,
            s->abandoned ? "" : "all ", s->done);
    record_writer record = record_amend(store, plan, state->record);
    for (size_t i = 0; i < s->cell_count; i++) {
        if (!s->given_up[i])
            continue;
        const char *warning = given_up_warning(store, &plan->experiment->cells[i]);
        record_add_warning(&record, warning);
        notice_warning("%s", warning);
    }
    return finish(store, plan, state, &record, error);
}

static bool prepare(const run_plan *plan, preparations *prepared, rb_error *error)
{
    const experiment *e = plan->experiment;
    const prepare_request request = {.workers = plan->placement.worker_count, .messages = stderr};
    return preparations_make(prepared, e->cells, e->cell_count, request, error);
}

static exit_status complete_folder(rb_store *store, const run_plan *plan, schedule *s, folder_state *state,
                                   rb_error *error)
{
    const bool lacks_rows = schedule_left(s) > 0 || state->rows.header_size == 0 || state->torn_line;
    cluster_agree(plan->cluster, lacks_rows);
    preparations prepared = {0};
    run_plan ready = *plan;
    ready.prepared = &prepared;
    exit_status result = EXIT_FAILED;
    const bool runs_trials = lacks_rows || plan->repeat_alone;
    if (!runs_trials || prepare(plan, &prepared, error))
        result = lacks_rows ? run_missing(store, &ready, s, state, error)
                            : run_nothing(store, &ready, s, state, error);
    preparations_close(&prepared);
    return result;
}

bool run_as_remote_rank(rb_store *store, const run_plan *plan, rb_error *error)
{
    preparations prepared = {0};
    run_plan ready = *plan;
    ready.prepared = &prepared;
    ready.folder = NULL;
    const bool ran = prepare(plan, &prepared, error) && remote_rank_supervise(store, &ready, error);
    preparations_close(&prepared);
    return ran;
}

exit_status run_trials(rb_store *store, const run_plan *plan, folder_lock *lock, uint64_t *rows,
                       rb_error *error)
{
    schedule s;
    if (!schedule_init(&s, store, plan->experiment, plan->shard, error))
        return EXIT_BAD_INPUT;
    *rows = s.total;
    exit_status result = folder_lock_take(lock, store, plan->folder, error);
    if (result != EXIT_DONE)
        return result;
    folder_state state;
    if (!folder_survey(store, plan, &s, &state, error))
        return EXIT_BAD_INPUT;

    interrupt_set_message(
        rb_store_format(store, "rrtbench: interrupted; finished trials are kept in %s. " HOW_TO_RESUME "%s\n",
                        plan->folder, plan->command));
    result = complete_folder(store, plan, &s, &state, error);
    if (result != EXIT_DONE) {
        const rb_error cause = *error;
        rb_fail(error, "%s. " HOW_TO_RESUME "%s", cause.message, plan->command);
    }
    return result;
}
