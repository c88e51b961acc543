/* The inside of rrtbench/tree.h: the structure alone. trial/ adds all that involves the problem. */
#ifndef RB_SEARCH_TREE_H
#define RB_SEARCH_TREE_H

#include "search/vertices.h"

typedef struct rb_tree_link {
    rb_node parent;
    bool cut;
    bool certified; /* the edge from its parent is */
} rb_tree_link;

struct rb_tree {
    rb_vertices vertices;
    rb_array links;
    rb_array children; /* lists that are brought up to date only when they are asked for */
    rb_search_context *context;
    rb_tree *next;

    /* These are trial/'s. */
    rb_trial *trial;
    bool reversed;
    double *scratch;
    rb_vertices *tips; /* NULL, or the tips of the first so many nodes */
    rb_array controls; /* empty unless its edges are motions */
};

/* The members that are trial/'s start as zeros. */
rb_tree *rb_tree_in(rb_search_context *context);
uint64_t rb_tree_digest(const rb_tree *tree, uint64_t hash);

static inline rb_tree_link *rb_tree_link_of(const rb_tree *tree, rb_node node)
{
    assert(node >= 0 && (size_t)node < tree->links.count);
    return rb_array_at(&tree->links, (size_t)node);
}

#endif
