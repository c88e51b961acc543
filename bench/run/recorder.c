#include "run/recorder.h"

#include <assert.h>
#include <inttypes.h>

#include "results/path_file.h"
#include "run/stale_report.h"
#include "support/files.h"
#include "support/notice.h"
#include "support/shell_words.h"

static const double SHOW_SECONDS = 0.2, SYNC_SECONDS = 5;

void recorder_warn(recorder *r, const char *text)
{
    if (!record_add_warning(&r->record, text))
        return;
    r->record_changed = true;
    progress_clear(&r->progress);
    notice_warning("%s", text);
}

const char *given_up_warning(rb_store *store, const cell *c)
{
    return rb_store_format(store,
                           "%s on %s is given up: its first %d trials all crashed, so the rest are not run",
                           c->planner_label.text, c->problem_label.text, CRASHES_TO_GIVE_UP);
}

/* ---- Beginning ---- */

static bool open_journal(recorder *r, rb_error *error)
{
    const char *path = path_join(r->store, r->plan->folder, TRIALS_FILE);
    row_map *map = &r->state->rows;
    if (map->header_size == 0) {
        atomic_file file;
        if (!atomic_file_open(&file, path, error))
            return false;
        file.durable = true;
        trial_write_header(file.stream, &r->plan->columns);
        map->header_size = (uint64_t)ftello(file.stream);
        if (!atomic_file_commit(&file, error))
            return false;
        row_map_stamp(map, path);
    }
    return journal_open(&r->journal, path, map, error);
}

/* The record goes first: rows without one would look like somebody else's files. */
static bool begin(coordinator *c, const binding *bindings, size_t worker_count, rb_error *error)
{
    recorder *r = (recorder *)c;
    const placement p = placement_as_bound(r->store, r->plan->placement, bindings, worker_count);
    for (size_t i = 0; i < p.warning_count; i++)
        recorder_warn(r, p.warnings[i]);
    record_set_workers(&r->record, &p, bindings);
    /* Old warnings are added after the new ones, so that one that holds again is printed again. */
    for (size_t i = 0; r->state->record && i < r->state->record->warning_count; i++)
        record_add_warning(&r->record, r->state->record->warnings[i]);
    stale_report_remove(r->plan->folder);
    r->recording = record_save(&r->record, false, error) && open_journal(r, error);
    r->record_changed = false;
    r->began = r->last_shown = r->last_synced = rb_wall_clock();
    return r->recording;
}

/* ---- Trials ---- */

static size_t fetch(coordinator *c, task *tasks, size_t room)
{
    const recorder *r = (const recorder *)c;
    size_t count = 0;
    while (count < room && schedule_take(r->schedule, &tasks[count]))
        count++;
    c->exhausted |= count < room;
    return count;
}

static const char *replay_command_for(const recorder *r, task t)
{
    const cell *c = &r->plan->experiment->cells[t.cell];
    const char *folder =
        r->plan->folder[0] == '-' ? path_join(r->store, ".", r->plan->folder) : r->plan->folder;
    const char *problem = c->problem_label.text, *planner = c->planner_label.text;
    const char *trial = rb_store_format(r->store, "%" PRIu64, t.trial);
    const char *const words[] = {"rrtbench",  "replay", folder,    "--problem", problem,
                                 "--planner", planner,  "--trial", trial};
    return shell_line(r->store, RB_COUNT_OF(words), words);
}

static void warn_of_cause_once(recorder *r, const message *m)
{
    static const char *const events[RB_CRASHED + 1] = {[RB_TIMEOUT] = "hung",
                                                       [RB_OUT_OF_MEMORY] = "ran out of memory",
                                                       [RB_NO_PATH] = "gave up",
                                                       [RB_INVALID] = "returned an invalid path",
                                                       [RB_CRASHED] = "crashed"};
    assert(m->status <= RB_CRASHED);
    const uint8_t bit = (uint8_t)(1 << m->status);
    if (r->warned[m->task.cell] & bit || !events[m->status])
        return;
    r->warned[m->task.cell] |= bit;
    const cell *c = &r->plan->experiment->cells[m->task.cell];
    recorder_warn(r, rb_store_format(r->store, "%s on %s %s in trial %" PRIu64 ": %.*s. To repeat it: %s",
                                     c->planner_label.text, c->problem_label.text, events[m->status],
                                     m->task.trial, (int)m->size, m->text, replay_command_for(r, m->task)));
}

static void take_row(recorder *r, const message *m)
{
    if (!schedule_mark_done(r->schedule, m->task))
        return;
    journal_add(&r->journal, m->task.cell, m->task.trial, m->text, m->size);
    if (m->status == RB_CRASHED && schedule_note_crash(r->schedule, m->task))
        recorder_warn(r, given_up_warning(r->store, &r->plan->experiment->cells[m->task.cell]));
}

static bool take_path(const recorder *r, const message *m, rb_error *error)
{
    rb_store scratch = {0};
    const char *name = path_file_name(&scratch, &r->plan->experiment->cells[m->task.cell], m->task.trial);
    const bool saved = path_file_save(r->plan->folder, name, m->text, m->size, error);
    rb_store_free(&scratch);
    return saved;
}

static bool deliver(coordinator *c, const message *m, rb_error *error)
{
    recorder *r = (recorder *)c;
    if (m->kind == MESSAGE_PATH)
        return take_path(r, m, error);
    if (m->kind == MESSAGE_ROW)
        take_row(r, m);
    else if (m->kind == MESSAGE_CAUSE)
        warn_of_cause_once(r, m);
    else
        recorder_warn(r, rb_store_format(r->store, "%.*s", (int)m->size, m->text));
    return true;
}

static bool save_changes(recorder *r, rb_error *error)
{
    const bool changed = r->record_changed || r->record_is_urgent;
    r->record_changed = r->record_is_urgent = false;
    return !changed || record_save(&r->record, false, error);
}

static void pass_on_journal_warning(recorder *r)
{
    if (r->journal.warning)
        recorder_warn(r, r->journal.warning);
    r->journal.warning = NULL;
}

static bool tick(coordinator *c, rb_error *error)
{
    recorder *r = (recorder *)c;
    const double now = rb_wall_clock();
    if (now - r->last_shown >= SHOW_SECONDS) {
        r->last_shown = now;
        r->progress.total = r->schedule->total - r->schedule->abandoned;
        progress_show(&r->progress, r->schedule->done - r->progress.done_before, now - r->began);
    }
    pass_on_journal_warning(r);
    if (r->record_is_urgent && !save_changes(r, error))
        return false;
    if (now - r->last_synced < SYNC_SECONDS)
        return journal_flush(&r->journal, error);
    r->last_synced = now;
    return journal_sync(&r->journal, error) && save_changes(r, error);
}

void recorder_init(recorder *r, rb_store *store, const run_plan *plan, schedule *s, folder_state *state)
{
    const experiment *e = plan->experiment;
    *r = (recorder){.coordinator = {begin, fetch, deliver, tick, .tick_milliseconds = USUAL_TICK_MILLISECONDS,
                                    .given_up = s->given_up},
                    .store = store,
                    .plan = plan,
                    .schedule = s,
                    .state = state,
                    .record = record_begin(store, plan, state->record),
                    .progress = progress_start(stderr, s->done, s->total),
                    .warned = RB_NEW(store, uint8_t, e->cell_count)};
    for (size_t i = 0; i < e->warning_count; i++)
        record_add_warning(&r->record, e->warnings[i]);
    for (size_t i = 0; i < e->cell_count; i++)
        if (s->given_up[i])
            recorder_warn(r, given_up_warning(store, &e->cells[i]));

    const run_record *old = state->record;
    const char *mixed =
        old ? mixed_times_warning(store, old, plan->machine->cpu, rb_simd_name(plan->simd)) : NULL;
    if (mixed)
        recorder_warn(r, mixed);
}

bool recorder_close(recorder *r, rb_error *error)
{
    if (!r->recording)
        return true;
    r->recording = false;
    progress_clear(&r->progress);
    const bool closed = journal_close(&r->journal, error);
    pass_on_journal_warning(r);
    return closed && save_changes(r, error);
}
