#include "results/path_file.h"

#include <inttypes.h>
#include <libgen.h>

#include "support/files.h"

const char *path_file_name(rb_store *store, const cell *c, uint64_t trial)
{
    return rb_store_format(store, "paths/%s/%s/%" PRIu64 ".txt", safe_file_name(store, c->problem_label.text),
                           safe_file_name(store, c->planner_label.text), trial);
}

void path_file_write(FILE *stream, const rb_path *path)
{
    for (size_t row = 0; row < path->count; row++)
        for (size_t i = 0; i < path->width; i++)
            fprintf(stream, "%.17g%c", rb_path_row(path, row)[i], i + 1 < path->width ? ' ' : '\n');
}

bool path_file_save(const char *folder, const char *name, const char *text, size_t size, rb_error *error)
{
    rb_store scratch = {0};
    const char *path = path_join(&scratch, folder, name);
    const char *above = dirname(rb_store_text(&scratch, path));
    const bool saved =
        (is_folder(above) || make_folders(above, error)) && write_whole_file(path, text, size, error);
    rb_store_free(&scratch);
    return saved;
}
