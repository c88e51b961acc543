/* Roadmaps, for problems with RB_EDGES. Their vertices count toward the trial's `nodes`, they and their edges
 * are in its digest, and a replay draws them. An edge can be travelled both ways, unless the space is
 * asymmetric: then it leads only from `from` to `to`. */
#ifndef RRTBENCH_GRAPH_H
#define RRTBENCH_GRAPH_H

#include "vertices.h"

RB_BEGIN_API

typedef struct rb_graph rb_graph;

/* An empty graph. */
rb_graph *rb_graph_new(rb_trial *trial);
/* Copies the state, and checks nothing. */
rb_node rb_graph_add(rb_graph *graph, const double *state);
/* The graph's vertices: their count, their states, and searches among them. */
rb_vertices *rb_graph_vertices(rb_graph *graph);

/* Adds an edge between two vertices that have none. `checked` says that the planner has found it free. If it
 * has not, rb_graph_solves checks it when a path uses it, as in Lazy PRM. */
void rb_graph_connect(rb_graph *graph, rb_node from, rb_node to, bool checked);
/* Removes the edge, which may reorder its ends' neighbours. False if there is none. */
bool rb_graph_disconnect(rb_graph *graph, rb_node from, rb_node to);
/* How many edges leave the vertex. */
size_t rb_graph_degree(const rb_graph *graph, rb_node node);
/* Where one of those leads. The index is below the degree. */
rb_node rb_graph_neighbour(const rb_graph *graph, rb_node node, size_t index);

/* Hands in the path through these vertices, from the start to the goal. It checks the edges that are not
 * checked yet, and certifies them all. At the first that fails or is missing, it removes that edge and gives
 * false: go on searching. On true, return RB_SOLVED, or go on and hand in a better path later. */
bool rb_graph_solves(rb_graph *graph, const rb_node *path, size_t count);

RB_END_API

#endif
