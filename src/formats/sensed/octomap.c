/* OctoMap's .bt: a short header, then an octree depth first, with two bits for each child of a node. */
#include <string.h>

#include "formats/number.h"
#include "formats/sensed/parsing.h"

enum { TREE_DEPTH = 16 };
enum { UNKNOWN, FREE, OCCUPIED, INNER };

typedef struct walk {
    rb_bytes rest;
    rb_cube *cubes; /* NULL while they are only counted */
    size_t count;
    rb_error *error;
} walk;

static bool read_node(walk *w, rb_cube node, int depth)
{
    if (w->rest.size < 2)
        return rb_fail(w->error, "the map is cut short");
    if (depth == TREE_DEPTH)
        return rb_fail(w->error, "the map is damaged: its tree is deeper than %d levels", TREE_DEPTH);
    const unsigned children = (unsigned char)w->rest.data[0] | (unsigned)(unsigned char)w->rest.data[1] << 8;
    w->rest = (rb_bytes){w->rest.data + 2, w->rest.size - 2};
    for (unsigned i = 0; i < 8; i++) {
        const unsigned state = children >> 2 * i & 3;
        const rb_point corner = {i & 1 ? 1 : -1, i & 2 ? 1 : -1, i & 4 ? 1 : -1};
        const rb_cube child = {rb_vec_along(node.centre, corner, node.half / 2), node.half / 2};
        if (state == INNER && !read_node(w, child, depth + 1))
            return false;
        if (state == OCCUPIED && w->cubes)
            w->cubes[w->count] = child;
        w->count += state == OCCUPIED;
    }
    return true;
}

bool rb_octree_parse(rb_store *store, rb_bytes bytes, double resolution, rb_sensed *file, rb_error *error)
{
    const rb_cube root = {{0, 0, 0}, resolution * (1 << (TREE_DEPTH - 1))};
    walk counting = {.rest = bytes, .error = error};
    if (!read_node(&counting, root, 0))
        return false;
    if (counting.count > RB_SENSED_MAX_CUBES)
        return rb_fail(error, "a map may have at most %d occupied leaves", RB_SENSED_MAX_CUBES);
    file->cubes = RB_NEW(store, rb_cube, counting.count);
    file->count = counting.count;
    file->resolution = resolution;
    return read_node(&(walk){.rest = bytes, .cubes = file->cubes, .error = error}, root, 0);
}

bool rb_parse_bt(rb_parsing *p)
{
    static const char SIGNATURE[] = "# Octomap OcTree binary file";
    const char *first = rb_parsing_line(p);
    if (!first || strncmp(first, SIGNATURE, strlen(SIGNATURE)) != 0)
        return rb_parsing_fail(p, "this is no OctoMap .bt file; convert_octree makes one from an .ot file");
    double resolution = 0;
    while (rb_parsing_next(p)) {
        if (rb_parsing_is(p, 0, "res") && p->word_count > 1 &&
            !rb_parse_real(p->words[1], &resolution, p->error))
            return rb_fail_within(p->error, "%s:%zu", p->path, p->line);
        if (rb_parsing_is(p, 0, "size") && rb_parsing_is(p, 1, "0"))
            return true;
        if (!rb_parsing_is(p, 0, "data"))
            continue;
        if (!(resolution >= 1e-9 && resolution <= 1e4))
            return rb_parsing_fail(p, "the header needs a resolution, as in `res 0.05`");
        return rb_octree_parse(p->store, p->rest, resolution, p->file, p->error) ||
               rb_fail_within(p->error, "%s", p->path);
    }
    return rb_parsing_fail(p, "the header has no `data` line");
}
