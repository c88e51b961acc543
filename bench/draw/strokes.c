#include "draw/strokes.h"

#include <assert.h>
#include <math.h>
#include <string.h>

#include "base/hash.h"

enum { FINEST_GRID = 2048 }; /* cells along a side; an index fits 16 bits */

/* Thinning snaps strokes to a grid over their bounds, and keeps the first that joins each pair of cells. */
typedef struct grid {
    rb_point origin;
    double extent, cells;
    uint64_t *taken; /* a hash table with linear probing; 0 is a free slot */
    size_t slots;
} grid;

void strokes_add(strokes *list, rb_store *store, rb_point from, rb_point to)
{
    *RB_APPEND(store, list->items, list->count) = (stroke){from, to};
}

void strokes_simplify(strokes *list, double detail)
{
    size_t kept = 0;
    for (size_t i = 0; i < list->count; i++) {
        const stroke next = list->items[i];
        stroke *last = kept > 0 ? &list->items[kept - 1] : NULL;
        if (last && rb_vec_equal(last->to, next.from) &&
            hypot(next.to.x - last->from.x, next.to.y - last->from.y) < detail &&
            hypot(last->to.x - last->from.x, last->to.y - last->from.y) < detail)
            last->to = next.to;
        else
            list->items[kept++] = next;
    }
    list->count = kept;
}

static grid grid_over(const strokes *list)
{
    rb_point low = list->items[0].from, high = low;
    for (size_t i = 0; i < list->count; i++) {
        const stroke *s = &list->items[i];
        low = (rb_point){fmin(low.x, fmin(s->from.x, s->to.x)), fmin(low.y, fmin(s->from.y, s->to.y)), 0};
        high = (rb_point){fmax(high.x, fmax(s->from.x, s->to.x)), fmax(high.y, fmax(s->from.y, s->to.y)), 0};
    }
    return (grid){.origin = low, .extent = fmax(high.x - low.x, high.y - low.y), .cells = FINEST_GRID};
}

static uint64_t cell_along(const grid *g, double offset)
{
    return (uint64_t)fmin(fmax(offset / g->extent * g->cells, 0), g->cells); /* fmax turns NaN into 0 */
}

static uint64_t cell_of(const grid *g, rb_point p)
{
    return cell_along(g, p.x - g->origin.x) << 16 | cell_along(g, p.y - g->origin.y);
}

/* False if an earlier stroke joins the same two cells. */
static bool take_cells(grid *g, const stroke *s)
{
    const uint64_t key = (cell_of(g, s->from) << 32 | cell_of(g, s->to)) + 1;
    size_t slot = rb_hash_word(0, key) % g->slots;
    while (g->taken[slot] != 0 && g->taken[slot] != key)
        slot = (slot + 1) % g->slots;
    const bool fresh = g->taken[slot] == 0;
    g->taken[slot] = key;
    return fresh;
}

static bool fits(grid *g, const strokes *list, size_t limit)
{
    size_t kept = 0;
    for (size_t i = 0; i < list->count && kept <= limit; i++)
        kept += take_cells(g, &list->items[i]);
    memset(g->taken, 0, g->slots * sizeof *g->taken);
    return kept <= limit;
}

void strokes_thin(strokes *list, size_t limit)
{
    assert(limit >= 16);
    if (list->count <= limit)
        return;
    rb_store scratch = {0};
    grid g = grid_over(list);
    g.slots = 3 * limit;
    g.taken = RB_NEW(&scratch, uint64_t, g.slots);
    while (!fits(&g, list, limit))
        g.cells *= 0.85; /* coarsen the grid until few enough remain */

    size_t kept = 0;
    for (size_t i = 0; i < list->count; i++)
        if (take_cells(&g, &list->items[i]))
            list->items[kept++] = list->items[i];
    list->count = kept;
    rb_store_free(&scratch);
}
