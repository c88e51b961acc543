#include "run/cluster/merge.h"

#include "base/text/bytes.h"
#include "base/yaml/yaml.h"
#include "results/path_file.h"
#include "run/differences.h"
#include "run/record_writer.h"
#include "run/stale_report.h"
#include "support/files.h"
#include "support/notice.h"

static record_writer merged_record(rb_store *store, const shard_set *set, const char *folder)
{
    static const char *const of_one_shard[] = {"earlier", "other_ranks", "merged", "inflation"};
    const run_record *first = set->folders->state.record;
    record_writer w = {store, folder, rb_yaml_copy(store, first->root)};
    for (size_t i = 0; i < RB_COUNT_OF(of_one_shard); i++)
        rb_yaml_remove(w.root, of_one_shard[i]);
    rb_yaml *whole = rb_yaml_set(store, w.root, "shard", rb_yaml_new(store, RB_YAML_MAP));
    whole->flow = true;
    rb_yaml_set(store, whole, "index", rb_yaml_new_count(store, 1));
    rb_yaml_set(store, whole, "count", rb_yaml_new_count(store, 1));
    rb_yaml_set(store, w.root, "warnings", rb_yaml_new(store, RB_YAML_LIST));

    for (const shard_folder *f = set->folders; f < set->folders + set->count; f++) {
        const run_record *record = f->state.record;
        rb_yaml *start = record_add_start(&w, "merged", record->root);
        if (rb_yaml_given(record->root, "earlier"))
            rb_yaml_set(store, start, "earlier", rb_yaml_copy(store, rb_yaml_get(record->root, "earlier")));
        for (size_t i = 0; i < record->warning_count; i++)
            record_add_warning(&w, record->warnings[i]);
        const char *mixed = mixed_times_warning(store, first, record->cpu, record->simd);
        if (mixed && record_add_warning(&w, mixed))
            notice_warning("%s", mixed);
    }
    return w;
}

/* A partial merge may be replaced by the whole set of the same run's shards, since that loses no row. */
static bool may_write(rb_store *store, const record_writer *merged, bool is_whole, rb_error *error)
{
    if (!path_exists(path_join(store, merged->folder, RUN_FILE)))
        return true;
    const run_record *there = run_record_read(store, merged->folder, error);
    const run_record *ours = there ? run_record_of(store, merged->root, RUN_FILE, error) : NULL;
    if (!ours)
        return false;
    const bool is_partial_merge = rb_yaml_get(there->root, "merged") && !there->finished;
    if (is_whole && is_partial_merge && there->trials <= ours->trials &&
        !record_differences(store, there, ours))
        return true;
    return rb_fail(error, "%s holds results already; remove it, or " OTHER_FOLDER_ADVICE, merged->folder);
}

static bool copy_path_file(rb_store *scratch, const char *from, const char *to, const char *name,
                           rb_error *error)
{
    enum { MOST_MEGABYTES = 4096 }; /* what a worker's message can hold */
    const char *source = path_join(scratch, from, name);
    if (!path_exists(source))
        return true;
    rb_bytes text;
    return rb_bytes_read(scratch, source, "a path file", MOST_MEGABYTES, &text, error) &&
           path_file_save(to, name, text.data, text.size, error);
}

static bool copy_paths(const shard_set *set, const shard_folder *f, const char *folder, rb_error *error)
{
    bool copied = true;
    for (size_t i = 0; copied && i < f->state.rows.count; i++) {
        const row_place *row = &f->state.rows.rows[i];
        rb_store scratch = {0};
        const char *name = path_file_name(&scratch, &set->cells[row->cell], row->trial);
        copied = copy_path_file(&scratch, f->path, folder, name, error);
        rb_store_free(&scratch);
    }
    return copied;
}

/* Appends a shard's rows to the file and to its map. Only the first shard's header is kept. */
static bool append_rows(const char *source, const row_map *rows, FILE *file, row_map *merged)
{
    const uint64_t offset = (uint64_t)ftello(file), start = offset == 0 ? 0 : rows->header_size;
    if (offset == 0)
        merged->header_size = rows->header_size;
    for (size_t i = 0; i < rows->count; i++) {
        row_place place = rows->rows[i];
        place.start = place.start - start + offset;
        row_map_add(merged, place);
    }
    return copy_file_part(source, start, row_map_end(rows), file);
}

static bool write_rows(rb_store *store, const shard_set *set, const char *path, rb_error *error)
{
    atomic_file file;
    if (!atomic_file_open(&file, path, error))
        return false;
    file.durable = true;
    row_map merged = {.store = store};
    for (const shard_folder *f = set->folders; f < set->folders + set->count; f++) {
        const char *source = path_join(store, f->path, TRIALS_FILE);
        if (f->state.rows.header_size && !append_rows(source, &f->state.rows, file.stream, &merged)) {
            rb_fail(error, "cannot read %s: %m", source);
            atomic_file_abandon(&file);
            return false;
        }
    }
    return atomic_file_commit(&file, error) && trials_sort(path, &merged, error);
}

/* The record is saved first, as in a run, so that a stopped merge leaves a folder known to be unfinished. */
static bool write_folder(rb_store *store, const shard_set *set, record_writer *record, bool is_whole,
                         rb_error *error)
{
    const char *path = path_join(store, record->folder, TRIALS_FILE);
    stale_report_remove(record->folder);
    if (!record_save(record, false, error))
        return false;
    for (const shard_folder *f = set->folders; f < set->folders + set->count; f++)
        if (f->state.record->save_paths && !copy_paths(set, f, record->folder, error))
            return false;
    return write_rows(store, set, path, error) && record_save(record, is_whole, error);
}

exit_status merge_shards(rb_store *store, const shard_set *set, const char *folder, rb_error *error)
{
    folder_lock lock = {0};
    exit_status result = folder_lock_take(&lock, store, folder, error);
    if (result != EXIT_DONE)
        return result;
    const bool is_whole = !shard_set_gaps(store, set);
    record_writer record = merged_record(store, set, folder);
    if (!may_write(store, &record, is_whole, error))
        result = EXIT_BAD_INPUT;
    else if (!write_folder(store, set, &record, is_whole, error))
        result = EXIT_FAILED;
    folder_lock_release(&lock);
    return result;
}
