#include "results/path_file.h"

#include <inttypes.h>

#include "support/files.h"

static void write_states(FILE *stream, const rb_path *path)
{
    for (size_t row = 0; row < path->count; row++)
        for (size_t i = 0; i < path->width; i++)
            fprintf(stream, "%.17g%c", rb_path_row(path, row)[i], i + 1 < path->width ? ' ' : '\n');
}

const char *path_file_save(rb_store *store, const char *folder, const finished_trial *t, rb_error *error)
{
    const char *cell_folder =
        rb_store_format(store, "paths/%s/%s", safe_file_name(store, t->cell->problem_label.text),
                        safe_file_name(store, t->cell->planner_label.text));
    const char *name = rb_store_format(store, "%s/%" PRIu64 ".txt", cell_folder, t->trial);
    const char *above = path_join(store, folder, cell_folder);
    atomic_file file;
    if ((!is_folder(above) && !make_folders(above, error)) ||
        !atomic_file_open(&file, path_join(store, folder, name), error))
        return NULL;
    write_states(file.stream, &t->outcome.path);
    return atomic_file_commit(&file, error) ? name : NULL;
}
