/* The inside of rrtbench/graph.h: adjacency lists. */
#ifndef RB_SEARCH_GRAPH_H
#define RB_SEARCH_GRAPH_H

#include "search/vertices.h"

struct rb_graph {
    rb_vertices vertices;
    rb_array lists;                   /* of each vertex's edges */
    struct rb_spare_list *spares[32]; /* outgrown lists, by the logarithm of their capacity */
    rb_search_context *context;
    rb_graph *next;
    rb_trial *trial; /* trial/'s */
};

typedef enum rb_edge_status { RB_EDGE_MISSING, RB_EDGE_UNCHECKED, RB_EDGE_CHECKED } rb_edge_status;

rb_graph *rb_graph_in(rb_search_context *context);
rb_edge_status rb_graph_edge_status(const rb_graph *graph, rb_node from, rb_node to);
/* The edge must exist. */
void rb_graph_mark_checked(rb_graph *graph, rb_node from, rb_node to);
uint64_t rb_graph_digest(const rb_graph *graph, uint64_t hash);

#endif
