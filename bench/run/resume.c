#include "run/resume.h"

#include <inttypes.h>
#include <string.h>

#include "results/trial_reader.h"
#include "run/differences.h"
#include "run/folder_lock.h"
#include "run/record_writer.h"
#include "support/files.h"

/* New rows are appended as they are, so the columns must stand where this run puts them. */
static bool check_header(const trial_reader *reader, const column_layout *columns, const char *advice,
                         rb_error *error)
{
    if (csv_reader_is_recoded(reader->csv))
        return rb_fail(error, "%s:1: rows can be added only to UTF-8; %s", reader->path, advice);
    bool same = reader->separator == ',' && reader->name_count == FIXED_COLUMN_COUNT + columns->extra_count;
    for (size_t i = 0; same && i < FIXED_COLUMN_COUNT; i++)
        same = strcmp(reader->names[i], fixed_column_names[i]) == 0;
    for (size_t i = 0; same && i < columns->extra_count; i++)
        same = strcmp(reader->names[FIXED_COLUMN_COUNT + i], columns->extras[i].name) == 0;
    if (same)
        return true;
    return rb_fail(error, "%s:1: the columns are not as this run writes them; %s", reader->path, advice);
}

static bool mark_row(const trial_row *row, folder_state *state, schedule *s, rb_error *error)
{
    const task t = {label_index_find(&state->cells, row->problem, row->planner), row->trial};
    if (t.cell == LABEL_ABSENT)
        return rb_fail(error, "the experiment does not run %s on %s", row->planner, row->problem);
    if (t.trial >= s->trials)
        return rb_fail(error,
                       "trial %" PRIu64 " is past the %" PRIu64 " now asked for; use --trials %" PRIu64
                       ", or " OTHER_FOLDER_ADVICE,
                       t.trial, s->trials, state->record->trials);
    if (!schedule_owns(s, t))
        return rb_fail(error, "trial %" PRIu64 " belongs to another shard", t.trial);
    if (!schedule_mark_done(s, t))
        return rb_fail(error, "a second row for trial %" PRIu64 " of %s on %s", t.trial, row->planner,
                       row->problem);
    if (row->status == RB_CRASHED)
        schedule_note_crash(s, t);
    const uint64_t start = row->source.start;
    const uint32_t size = (uint32_t)(row->source.end - start);
    row_map_add(&state->rows,
                (row_place){.cell = (uint32_t)t.cell, .size = size, .trial = t.trial, .start = start});
    return true;
}

static bool mark_rows(trial_reader *reader, folder_state *state, schedule *s, rb_error *error)
{
    reader->may_be_torn = true;
    state->rows.header_size = reader->whole_end;
    trial_row row;
    csv_step step;
    while ((step = trial_reader_next(reader, &row, error)) == CSV_ROW)
        if (!mark_row(&row, state, s, error))
            return rb_fail_within(error, "%s:%zu", reader->path, row.source.line);
    state->torn_line = reader->torn_line;
    return step == CSV_END;
}

bool folder_survey_rows(rb_store *store, const char *folder, const column_layout *columns, schedule *s,
                        folder_state *state, rb_error *error)
{
    const char *path = path_join(store, folder, TRIALS_FILE);
    if (!path_exists(path))
        return true;
    row_map_stamp(&state->rows, path);
    trial_reader reader;
    const bool read = trial_reader_open(&reader, store, path, error) &&
                      check_header(&reader, columns, state->advice, error) &&
                      mark_rows(&reader, state, s, error);
    trial_reader_close(&reader);
    return read;
}

label_index index_cells(rb_store *store, const experiment *e)
{
    label_index index = {.store = store};
    for (size_t i = 0; i < e->cell_count; i++)
        label_index_add(&index, e->cells[i].problem_label.text, e->cells[i].planner_label.text);
    return index;
}

bool folder_survey(rb_store *store, const run_plan *plan, schedule *s, folder_state *state, rb_error *error)
{
    *state = (folder_state){
        .cells = index_cells(store, plan->experiment), .rows.store = store, .advice = OTHER_FOLDER_ADVICE};
    if (!path_exists(path_join(store, plan->folder, RUN_FILE)))
        return folder_check_not_foreign(store, plan->folder, error);

    state->record = run_record_read(store, plan->folder, error);
    const run_record *now =
        state->record ? run_record_of(store, record_begin(store, plan, NULL).root, RUN_FILE, error) : NULL;
    if (!now)
        return false;
    const char *differences = record_differences(store, state->record, now);
    if (differences)
        return rb_fail(error,
                       "%s holds other results; remove it, or " OTHER_FOLDER_ADVICE ". What differs:%s",
                       plan->folder, differences);
    return folder_survey_rows(store, plan->folder, &plan->columns, s, state, error);
}
