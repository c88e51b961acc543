/* OctoMap's files: a short header, then an octree depth first. A binary map (.bt) has two bits for each child
 * of a node. A full one (.ot) has each node's log-odds, and a bit for each child that it has. */

#include "base/text/number.h"
#include "base/text/suggest.h"
#include "base/text/text.h"
#include "io/clouds/parser.h"

enum { TREE_DEPTH = 16 };
enum { UNKNOWN, FREE, OCCUPIED, INNER };

typedef struct walk {
    rb_bytes rest;
    rb_cube *cubes; /* NULL while they are only counted */
    size_t count;
    size_t node_bytes; /* of a full map */
    rb_error *error;
} walk;

static rb_cube child_of(rb_cube node, unsigned i)
{
    const rb_point corner = {i & 1 ? 1 : -1, i & 2 ? 1 : -1, i & 4 ? 1 : -1};
    return (rb_cube){rb_vec_along(node.centre, corner, node.half / 2), node.half / 2};
}

static void add_cube(walk *w, rb_cube cube)
{
    if (w->cubes)
        w->cubes[w->count] = cube;
    w->count++;
}

/* The next node's bytes, or NULL. `depth` is that of the deepest cell that they describe. */
static const unsigned char *take_node(walk *w, size_t size, int depth)
{
    if (w->rest.size < size) {
        rb_fail(w->error, "the map is cut short");
        return NULL;
    }
    if (depth > TREE_DEPTH) {
        rb_fail(w->error, "the map is damaged: its tree is deeper than %d levels", TREE_DEPTH);
        return NULL;
    }
    w->rest = (rb_bytes){w->rest.data + size, w->rest.size - size};
    return (const unsigned char *)w->rest.data - size;
}

static bool read_binary_node(walk *w, rb_cube node, int depth)
{
    const unsigned char *bytes = take_node(w, 2, depth + 1);
    if (!bytes)
        return false;
    const unsigned children = bytes[0] | (unsigned)bytes[1] << 8;
    for (unsigned i = 0; i < 8; i++) {
        const unsigned state = children >> 2 * i & 3;
        if (state == INNER && !read_binary_node(w, child_of(node, i), depth + 1))
            return false;
        if (state == OCCUPIED)
            add_cube(w, child_of(node, i));
    }
    return true;
}

/* A leaf is occupied if its log-odds are at least 0, which is OctoMap's default threshold. */
static bool read_full_node(walk *w, rb_cube node, int depth)
{
    const unsigned char *bytes = take_node(w, w->node_bytes, depth);
    if (!bytes)
        return false;
    float log_odds;
    memcpy(&log_odds, bytes, sizeof log_odds);
    const unsigned children = bytes[w->node_bytes - 1];
    if (children == 0 && log_odds >= 0)
        add_cube(w, node);
    for (unsigned i = 0; i < 8; i++)
        if (children >> i & 1 && !read_full_node(w, child_of(node, i), depth + 1))
            return false;
    return true;
}

static bool read_tree(walk *w, rb_octree_header header)
{
    const rb_cube root = {.half = header.resolution * (1 << (TREE_DEPTH - 1))};
    if (!(header.binary ? read_binary_node(w, root, 0) : read_full_node(w, root, 0)))
        return false;
    if (strspn(w->rest.data, " \r\n") < w->rest.size)
        return rb_fail(w->error, "the map is damaged, or is not %s as it says: %zu bytes follow its tree",
                       header.binary ? "binary" : "full", w->rest.size);
    return true;
}

bool rb_octree_parse(rb_store *store, rb_bytes bytes, rb_octree_header header, rb_cloud_file *file,
                     rb_error *error)
{
    enum { COLOUR_BYTES = 3 };
    const char *const *types = RB_NAMES("OcTree", "ColorOcTree", "OcTreeStamped");
    if (!header.binary && !rb_names_include(types, header.type))
        return rb_fail_unknown(error, "type of map", header.type, types);
    const size_t node_bytes =
        sizeof(float) + (strcmp(header.type, "ColorOcTree") == 0 ? COLOUR_BYTES : 0) + 1;
    walk counting = {.rest = bytes, .node_bytes = node_bytes, .error = error};
    if (!read_tree(&counting, header))
        return false;
    if (counting.count > RB_CLOUD_MAX_POINTS)
        return rb_fail(error, "a map may have at most %d occupied leaves", RB_CLOUD_MAX_POINTS);
    file->cubes = RB_NEW(store, rb_cube, counting.count);
    file->count = counting.count;
    file->resolution = header.resolution;
    return read_tree(&(walk){.rest = bytes, .cubes = file->cubes, .node_bytes = node_bytes, .error = error},
                     header);
}

bool rb_parse_octomap(rb_cloud_parser *p)
{
    const char *first = p->bytes.data;
    rb_next_line(&p->tokens);
    rb_octree_header header = {.type = "OcTree",
                               .binary = rb_starts_with(first, "# Octomap OcTree binary file")};
    if (!header.binary && !rb_starts_with(first, "# Octomap OcTree file"))
        return rb_fail(p->error, "this is no OctoMap .bt or .ot file");
    while (rb_cloud_next_row(p)) {
        if (rb_cloud_word_is(p, 0, "res") && p->word_count > 1 &&
            !rb_parse_real(p->words[1], &header.resolution, p->error))
            return false;
        if (rb_cloud_word_is(p, 0, "id") && p->word_count > 1)
            header.type = rb_store_text(p->store, p->words[1]);
        if (rb_cloud_word_is(p, 0, "size") && rb_cloud_word_is(p, 1, "0"))
            return true;
        if (!rb_cloud_word_is(p, 0, "data"))
            continue;
        if (header.resolution < RB_OCTREE_MIN_RESOLUTION || header.resolution > RB_OCTREE_MAX_RESOLUTION)
            return rb_fail(p->error, "the header needs a resolution, as in `res 0.05`");
        p->blames_file = true;
        return rb_octree_parse(p->store, rb_cloud_body(p), header, p->file, p->error);
    }
    return rb_fail(p->error, "the header has no `data` line");
}
