#include "results/trial_sort.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "results/trial_reader.h"
#include "support/files.h"

typedef struct row_place {
    uint32_t cell, size;
    uint64_t trial, start;
} row_place;

typedef struct file_map {
    row_place header;
    row_place *rows;
    size_t count;
    bool sorted;
} file_map;

static int by_cell_and_trial(const void *left, const void *right)
{
    const row_place *a = left;
    const row_place *b = right;
    if (a->cell != b->cell)
        return a->cell < b->cell ? -1 : 1;
    return (a->trial > b->trial) - (a->trial < b->trial);
}

static bool map_rows(rb_store *store, trial_reader *reader, const label_index *cells, file_map *map,
                     rb_error *error)
{
    *map = (file_map){.header.size = (uint32_t)reader->whole_end, .sorted = true};
    trial_row row;
    csv_step step;
    while ((step = trial_reader_next(reader, &row, error)) == CSV_ROW) {
        row_place *place = RB_APPEND(store, map->rows, map->count);
        *place = (row_place){.cell = (uint32_t)label_index_find(cells, row.problem, row.planner),
                             .size = (uint32_t)(row.source.end - row.source.start),
                             .trial = row.trial,
                             .start = row.source.start};
        if (map->count > 1 && by_cell_and_trial(place - 1, place) > 0)
            map->sorted = false;
    }
    return step == CSV_END;
}

/* Reads each row where it lies: mapping the file would count all of it as this process's memory. */
static bool copy_row(int from, const row_place *place, FILE *to)
{
    char buffer[4096];
    char last = '\n';
    for (size_t done = 0; done < place->size;) {
        const size_t wanted = place->size - done < sizeof buffer ? place->size - done : sizeof buffer;
        const ssize_t got = pread(from, buffer, wanted, (off_t)(place->start + done));
        if (got <= 0)
            return false;
        fwrite(buffer, 1, (size_t)got, to);
        done += (size_t)got;
        last = buffer[got - 1];
    }
    if (last != '\n')
        putc('\n', to);
    return true;
}

static bool rewrite(const char *path, const file_map *map, rb_error *error)
{
    atomic_file file;
    if (!atomic_file_open(&file, path, error))
        return false;
    file.durable = true;
    errno = 0;
    const int from = open(path, O_RDONLY | O_CLOEXEC);
    bool copied = from >= 0 && copy_row(from, &map->header, file.stream);
    for (size_t i = 0; copied && i < map->count; i++)
        copied = copy_row(from, &map->rows[i], file.stream);
    const int cause = errno ? errno : EIO;
    if (from >= 0)
        close(from);
    if (copied)
        return atomic_file_commit(&file, error);
    atomic_file_abandon(&file);
    return rb_fail(error, "cannot read %s: %s", path, strerror(cause));
}

bool trials_sort(const char *path, const label_index *cells, rb_error *error)
{
    rb_store store = {0};
    trial_reader reader;
    file_map map;
    bool done =
        trial_reader_open(&reader, &store, path, error) && map_rows(&store, &reader, cells, &map, error);
    trial_reader_close(&reader);
    if (done && !map.sorted) {
        qsort(map.rows, map.count, sizeof *map.rows, by_cell_and_trial);
        done = rewrite(path, &map, error);
    }
    rb_store_free(&store);
    return done;
}
