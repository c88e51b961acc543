#include "results/trial_sort.h"

#include <assert.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "support/byte_buffer.h"
#include "support/files.h"

/* Rows that lie this close together on average are read in one call, up to a window at a time. */
enum { NEAR_BYTES = 4096, WINDOW_BYTES = 1 << 20 };

void row_map_add(row_map *map, row_place place)
{
    assert(place.start >= row_map_end(map));
    *RB_APPEND(map->store, map->rows, map->count) = place;
}

uint64_t row_map_end(const row_map *map)
{
    return map->count ? map->rows[map->count - 1].start + map->rows[map->count - 1].size : map->header_size;
}

static file_stamp stamp_of(const char *path)
{
    struct stat s;
    if (stat(path, &s) != 0)
        return (file_stamp){0};
    return (file_stamp){s.st_ino, (uint64_t)s.st_size,
                        (uint64_t)s.st_mtim.tv_sec * 1000000000 + (uint64_t)s.st_mtim.tv_nsec};
}

void row_map_stamp(row_map *map, const char *path)
{
    map->stamp = stamp_of(path);
}

bool row_map_check_stamp(const row_map *map, const char *path, rb_error *error)
{
    const file_stamp now = stamp_of(path);
    if (map->stamp.inode == 0 || memcmp(&now, &map->stamp, sizeof now) == 0)
        return true;
    return rb_fail(error, "another program changed %s just now, so it is left as it is", path);
}

static int by_cell_and_trial(const void *left, const void *right)
{
    const row_place *a = left, *b = right;
    if (a->cell != b->cell)
        return a->cell < b->cell ? -1 : 1;
    return (a->trial > b->trial) - (a->trial < b->trial);
}

static bool is_sorted(const row_map *map)
{
    for (size_t i = 1; i < map->count; i++)
        if (by_cell_and_trial(&map->rows[i - 1], &map->rows[i]) > 0)
            return false;
    return true;
}

/* Reads rows with pread, since mmap would count the whole file as this process's memory. */
typedef struct copier {
    int from;
    FILE *to;
    byte_buffer window;
    uint64_t window_start;
} copier;

static bool read_window(copier *c, uint64_t start, uint64_t end)
{
    const size_t size = end - start;
    c->window.size = 0;
    c->window_start = start;
    return pread(c->from, byte_buffer_extend(&c->window, size), size, (off_t)start) == (ssize_t)size;
}

static bool copy_row(copier *c, const row_place *place)
{
    const uint64_t end = place->start + place->size;
    const bool in_window = place->start >= c->window_start && end <= c->window_start + c->window.size;
    if (!in_window && !read_window(c, place->start, end))
        return false;
    const char *text = c->window.bytes + (place->start - c->window_start);
    fwrite(text, 1, place->size, c->to);
    if (place->size && text[place->size - 1] != '\n')
        putc('\n', c->to);
    return true;
}

/* Copies the first rows that fit one window, and says how many; 0 on failure. */
static size_t copy_batch(copier *c, const row_place *rows, size_t most)
{
    uint64_t start = rows[0].start, end = start + rows[0].size;
    size_t count = 1;
    for (; count < most; count++) {
        const row_place *next = &rows[count];
        const uint64_t new_start = next->start < start ? next->start : start;
        const uint64_t new_end = next->start + next->size > end ? next->start + next->size : end;
        if (new_end - new_start > WINDOW_BYTES)
            break;
        start = new_start;
        end = new_end;
    }
    if (end - start <= count * NEAR_BYTES && !read_window(c, start, end))
        return 0;
    for (size_t i = 0; i < count; i++)
        if (!copy_row(c, &rows[i]))
            return 0;
    return count;
}

static bool copy_all(copier *c, const row_map *map)
{
    if (!read_window(c, 0, map->header_size) ||
        !copy_row(c, &(row_place){.size = (uint32_t)map->header_size}))
        return false;
    for (size_t done = 0, copied = 0; done < map->count; done += copied) {
        copied = copy_batch(c, map->rows + done, map->count - done);
        if (!copied)
            return false;
    }
    return true;
}

bool trials_sort(const char *path, row_map *map, rb_error *error)
{
    if (is_sorted(map))
        return row_map_check_stamp(map, path, error);
    qsort(map->rows, map->count, sizeof *map->rows, by_cell_and_trial);
    atomic_file file;
    if (!atomic_file_open(&file, path, error))
        return false;
    file.durable = true;
    char buffer[1 << 16];
    setvbuf(file.stream, buffer, _IOFBF, sizeof buffer);
    errno = 0;
    copier c = {.from = open(path, O_RDONLY | O_CLOEXEC), .to = file.stream};
    const bool copied = c.from >= 0 && copy_all(&c, map);
    const int cause = errno ? errno : EIO;
    if (c.from >= 0)
        close(c.from);
    byte_buffer_free(&c.window);
    const bool current = row_map_check_stamp(map, path, error);
    if (copied && current)
        return atomic_file_commit(&file, error);
    atomic_file_abandon(&file);
    if (current)
        rb_fail(error, "cannot read %s: %s", path, strerror(cause));
    return false;
}
