/* What all the search structures of one trial share. */
#ifndef RB_SEARCH_CONTEXT_H
#define RB_SEARCH_CONTEXT_H

#include "base/arena.h"
#include "base/dispatch.h"
#include "rrtbench/graph.h"
#include "rrtbench/tree.h"
#include "space/space.h"

typedef struct rb_search_context {
    rb_arena *arena;
    const rb_space *space;
    rb_simd simd;
    uint64_t nodes; /* added to all trees and graphs so far */
    /* In the order in which they were made. */
    rb_tree *first_tree, *last_tree;
    rb_graph *first_graph, *last_graph;
} rb_search_context;

#endif
