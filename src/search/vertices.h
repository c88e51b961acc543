/* The inside of rrtbench/vertices.h.
 *
 * A linear scan serves searches while it is the faster, and then a k-d tree. Both only rule points out, and
 * the rest are measured by rb_space_distance, so the answer does not depend on which is in use. */
#ifndef RB_SEARCH_VERTICES_H
#define RB_SEARCH_VERTICES_H

#include <assert.h>

#include "search/containers.h"
#include "search/context.h"

struct rb_vertices {
    const rb_search_context *context;
    const rb_space *space;
    bool reversed; /* distances are from the query to the vertices */
    rb_array states;
    rb_array hidden; /* a bool by vertex, up to the last that was ever hidden */

    /* The index takes in new vertices only at a search, so a planner pays for no search that it skips. */
    size_t indexed;
    size_t scan_limit;
    struct rb_linear_scan *scan;
    struct rb_kd_tree *kd_tree; /* takes over from the scan */
    rb_neighbour *found;
    size_t found_capacity;
};

/* The space must outlast the store, and its states have at most 65,535 numbers. */
rb_vertices rb_vertices_start(const rb_search_context *context, const rb_space *space);
void rb_vertex_move(rb_vertices *vertices, rb_node node, const double *state);

static inline double *rb_vertex_at(const rb_vertices *vertices, rb_node node)
{
    assert(node >= 0 && (size_t)node < vertices->states.count);
    return rb_array_at(&vertices->states, (size_t)node);
}

#endif
