#include "run/recorder.h"

#include <inttypes.h>
#include <string.h>

#include "report/display_text.h"
#include "support/files.h"

static void warn(recorder *r, const char *text)
{
    progress_clear(&r->progress);
    fprintf(stderr, "warning: %s\n", display_text(r->store, text));
    record_add_warning(&r->record, text);
}

static void record_workers(recorder *r, const binding *bindings, size_t count)
{
    const placement *p = &r->plan->placement;
    const char *failure = NULL;
    size_t unbound = 0;
    for (size_t i = 0; i < count; i++) {
        record_add_worker(&r->record, &p->seats[i], &bindings[i]);
        if (bindings[i].failure && p->pin != PIN_NONE) {
            failure = bindings[i].failure;
            unbound++;
        }
    }
    if (unbound)
        warn(r,
             rb_store_format(r->store, "%zu of %zu workers run unpinned, since %s", unbound, count, failure));
    if (count < p->worker_count)
        warn(r, rb_store_format(r->store, "OpenMP started only %zu of %zu workers", count, p->worker_count));
}

static bool open_journal(recorder *r, rb_error *error)
{
    const char *path = path_join(r->store, r->plan->folder, TRIALS_FILE);
    uint64_t size = r->before->whole_bytes;
    if (size == 0) {
        atomic_file file;
        if (!atomic_file_open(&file, path, error))
            return false;
        file.durable = true;
        trial_write_header(file.stream, &r->plan->columns);
        size = (uint64_t)ftello(file.stream);
        if (!atomic_file_commit(&file, error))
            return false;
    }
    return journal_open(&r->journal, path, size, error);
}

/* The record goes first: rows without one would look like somebody else's files. */
static bool begin(trial_sink *sink, const binding *bindings, size_t worker_count, rb_error *error)
{
    recorder *r = (recorder *)sink;
    record_workers(r, bindings, worker_count);
    if (!record_save(&r->record, false, error) || !open_journal(r, error))
        return false;
    r->recording = monitor_start(&r->monitor, &r->journal, r->progress, r->plan->machine, error);
    if (!r->recording)
        journal_close(&r->journal, error);
    return r->recording;
}

static void tell_invalid(recorder *r, const finished_trial *t, const char *cause)
{
    bool *told = &r->told_invalid[t->cell - r->plan->experiment->cells];
#pragma omp critical(tell_invalid)
    if (!*told) {
        *told = true;
        warn(r, rb_store_format(r->store, "%s on %s returned an invalid path in trial %" PRIu64 ": %s",
                                t->cell->planner_label.text, t->cell->problem_label.text, t->trial, cause));
    }
}

static bool take(trial_sink *sink, const finished_trial *t, const char *row, size_t row_size,
                 const char *cause, rb_error *error)
{
    recorder *r = (recorder *)sink;
    if (t->outcome.status == RB_INVALID)
        tell_invalid(r, t, cause);
    return journal_append(&r->journal, row, row_size, error);
}

void recorder_init(recorder *r, rb_store *store, const run_plan *plan, const folder_state *before,
                   progress shown)
{
    const experiment *e = plan->experiment;
    *r = (recorder){.sink = {begin, take},
                    .store = store,
                    .plan = plan,
                    .before = before,
                    .record = record_begin(store, plan, before->record),
                    .progress = shown,
                    .told_invalid = RB_NEW(store, bool, e->cell_count)};
    for (size_t i = 0; i < e->warning_count; i++)
        record_add_warning(&r->record, e->warnings[i]);
    for (size_t i = 0; i < plan->placement.warning_count; i++)
        warn(r, plan->placement.warnings[i]);

    const run_record *old = before->record;
    const char *simd = rb_simd_name(plan->simd);
    if (old && (strcmp(old->cpu, plan->machine->cpu) != 0 || strcmp(old->simd, simd) != 0))
        warn(r, rb_store_format(store, "times from %s (%s) and from %s (%s) are mixed in this folder",
                                old->cpu, old->simd, plan->machine->cpu, simd));
}

bool recorder_close(recorder *r, rb_error *error)
{
    if (!r->recording)
        return true;
    r->recording = false;
    monitor_stop(&r->monitor);
    return journal_close(&r->journal, error) && record_save(&r->record, false, error);
}
