/* The nearest-neighbour index for many points, in any space: a k-d tree whose binary splits are
 * gathered into nodes of 16 bounding boxes, which a vector tests at once. Boxes are floats and only rule
 * points out. Pruning uses no triangle inequality, so it holds for sums of squares too. */
#ifndef RB_SEARCH_KD_TREE_H
#define RB_SEARCH_KD_TREE_H

#include "base/dispatch.h"
#include "search/neighbours.h"

typedef struct rb_kd_tree rb_kd_tree;

rb_kd_tree *rb_kd_tree_new(rb_arena *arena, const rb_space *space, rb_simd simd);
void rb_kd_tree_add(rb_kd_tree *index, rb_node node, const double *state);
/* The state must be the one that was added. */
void rb_kd_tree_remove(rb_kd_tree *index, rb_node node, const double *state);
void rb_kd_tree_search(rb_kd_tree *index, rb_neighbour_query *query);

#endif
