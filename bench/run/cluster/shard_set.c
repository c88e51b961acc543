#include "run/cluster/shard_set.h"

#include <assert.h>
#include <inttypes.h>
#include <stdlib.h>

#include "results/trial_reader.h"
#include "run/differences.h"
#include "support/files.h"

static shard shard_of(const shard_folder *f)
{
    return f->state.record->shard;
}

static int by_index(const void *left, const void *right)
{
    const uint64_t a = shard_of(left).index, b = shard_of(right).index;
    return (a > b) - (a < b);
}

static bool read_record(rb_store *store, shard_folder *f, rb_error *error)
{
    const run_record *record = run_record_read(store, f->path, error);
    f->state.record = record;
    if (!record)
        return false;
    const shard part = record->shard;
    if (!record->experiment || record->cell_count == 0 || part.index < 1 || part.index > part.count)
        return rb_fail(error, "%s: not a shard: it has no " RUN_FILE " that `rrtbench run` wrote", f->path);
    return true;
}

static bool check_alike(rb_store *store, const shard_folder *first, const shard_folder *f, rb_error *error)
{
    const run_record *model = first->state.record;
    run_record other = *f->state.record;
    other.shard = model->shard;
    const char *differences = record_differences(store, model, &other);
    if (differences)
        return rb_fail(error, "%s is a shard of a different experiment or build than %s:%s", f->path,
                       first->path, differences);
    if (shard_of(f).count != model->shard.count)
        return rb_fail(error, "%s is one of %" PRIu64 " shards, but %s is one of %" PRIu64, f->path,
                       shard_of(f).count, first->path, model->shard.count);
    if (other.trials != model->trials)
        return rb_fail(error,
                       "%s was run with %" PRIu64 " trials, but %s with %" PRIu64
                       "; extend the shorter with --trials",
                       f->path, other.trials, first->path, model->trials);
    return true;
}

/* The columns of the first shard that has any, which all must share. */
static bool read_columns(rb_store *store, const shard_set *set, column_layout *columns, rb_error *error)
{
    *columns = (column_layout){0};
    for (const shard_folder *f = set->folders; f < set->folders + set->count; f++) {
        const char *path = path_join(store, f->path, TRIALS_FILE);
        if (!path_exists(path))
            continue;
        trial_reader reader;
        const bool opened = trial_reader_open(&reader, store, path, error);
        extra_column *extras = NULL;
        for (size_t i = FIXED_COLUMN_COUNT; opened && i < reader.name_count; i++)
            RB_APPEND(store, extras, columns->extra_count)->name = reader.names[i];
        columns->extras = extras;
        trial_reader_close(&reader);
        return opened;
    }
    return rb_fail(error, "%s: no " TRIALS_FILE " here or in any other shard", set->folders->path);
}

static bool read_rows(rb_store *store, shard_set *set, rb_error *error)
{
    const run_record *model = set->folders->state.record;
    cell *cells = RB_NEW(store, cell, model->cell_count);
    for (size_t i = 0; i < model->cell_count; i++)
        cells[i] = (cell){.problem_label = model->cells[i].problem, .planner_label = model->cells[i].planner};
    set->cells = cells;
    const experiment outline = {.trials = model->trials, .cells = cells, .cell_count = model->cell_count};
    const label_index labels = index_cells(store, &outline);
    column_layout columns;
    bool read = read_columns(store, set, &columns, error);
    for (shard_folder *f = set->folders; read && f < set->folders + set->count; f++) {
        rb_store scratch = {0};
        schedule s;
        f->state.cells = labels;
        f->state.rows.store = store;
        f->state.advice = "merge needs the file as `run` wrote it";
        read = schedule_init(&s, &scratch, &outline, shard_of(f), error) &&
               folder_survey_rows(store, f->path, &columns, &s, &f->state, error);
        f->trials_left = schedule_left(&s);
        rb_store_free(&scratch);
    }
    return read;
}

bool shard_set_read(rb_store *store, const char *const *paths, size_t count, shard_set *set, rb_error *error)
{
    assert(count > 0);
    *set = (shard_set){.folders = RB_NEW(store, shard_folder, count), .count = count};
    for (size_t i = 0; i < count; i++) {
        set->folders[i].path = paths[i];
        if (!read_record(store, &set->folders[i], error) ||
            !check_alike(store, set->folders, &set->folders[i], error))
            return false;
    }
    qsort(set->folders, count, sizeof *set->folders, by_index);
    for (const shard_folder *f = set->folders + 1; f < set->folders + count; f++)
        if (by_index(f - 1, f) == 0)
            return rb_fail(error, "shard " SHARD_FORMAT " is given twice: %s and %s", shard_of(f).index,
                           shard_of(f).count, f[-1].path, f->path);
    return read_rows(store, set, error);
}

/* Adds a line for the shards from `first` up to but not including `end`, if there are any. */
static const char *add_missing(rb_store *store, const char *text, uint64_t first, uint64_t end, uint64_t all)
{
    if (first == end)
        return text;
    if (first + 1 == end)
        return rb_store_format(store, "%s\n  shard " SHARD_FORMAT " is missing", text, first, all);
    return rb_store_format(store, "%s\n  shards " SHARD_FORMAT " to " SHARD_FORMAT " are missing", text,
                           first, all, end - 1, all);
}

const char *shard_set_gaps(rb_store *store, const shard_set *set)
{
    const uint64_t all = shard_of(set->folders).count;
    const char *text = "";
    uint64_t expected = 1;
    for (const shard_folder *f = set->folders; f < set->folders + set->count; f++) {
        text = add_missing(store, text, expected, shard_of(f).index, all);
        if (f->trials_left)
            text = rb_store_format(store,
                                   "%s\n  shard " SHARD_FORMAT " (%s) is unfinished; trials left: %" PRIu64,
                                   text, shard_of(f).index, all, f->path, f->trials_left);
        expected = shard_of(f).index + 1;
    }
    text = add_missing(store, text, expected, all + 1, all);
    return *text ? text : NULL;
}
