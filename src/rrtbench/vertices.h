/* The store of states under every tree and graph, with exact nearest-neighbour search. Of equally near
 * vertices, the oldest comes first. The index is built as it is needed, so it costs nothing until a search.
 */
#ifndef RRTBENCH_VERTICES_H
#define RRTBENCH_VERTICES_H

#include "common.h"

RB_BEGIN_API

typedef struct rb_vertices rb_vertices;

/* Vertices are numbered from 0, in the order in which they were added, and keep their numbers. */
typedef int32_t rb_node;
#define RB_NO_NODE ((rb_node)-1)

typedef struct rb_neighbour {
    rb_node node;
    double distance; /* from the vertex to the query; the other way round in a reversed tree */
} rb_neighbour;

typedef struct rb_neighbours {
    const rb_neighbour *items; /* nearest first */
    size_t count;
} rb_neighbours;

/* An empty store of its own, for samples or witnesses. These are no part of `nodes`, the digest or a replay.
 */
rb_vertices *rb_vertices_new(rb_trial *trial);
/* Copies the state. Not for the store of a tree or a graph, which has its own function to add with. */
rb_node rb_vertices_add(rb_vertices *vertices, const double *state);
/* Hidden ones included. */
size_t rb_vertices_count(const rb_vertices *vertices);
/* The address holds until the trial ends. */
const double *rb_vertex_state(const rb_vertices *vertices, rb_node node);

/* The nearest vertex within the radius, which may be infinite. Its node is RB_NO_NODE if there is none. */
rb_neighbour rb_vertices_nearest(rb_vertices *vertices, const double *state, double radius);
/* The `most` nearest within the radius, or with SIZE_MAX all of them. The answer holds until this function is
 * next called on this store. */
rb_neighbours rb_vertices_near(rb_vertices *vertices, const double *state, double radius, size_t most);

/* Removes a vertex from those searches, or with false puts it back. Its edges stay. A node that was cut from
 * its tree must not be put back. */
void rb_vertex_hide(rb_vertices *vertices, rb_node node, bool hidden);
/* True if searches pass over it. */
bool rb_vertex_is_hidden(const rb_vertices *vertices, rb_node node);

RB_END_API

#endif
