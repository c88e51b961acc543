#include "search/nearest.h"

#include <math.h>

#include "search/kd_tree.h"
#include "search/linear_scan.h"
#include "trial/trial.h"

struct rb_nearest {
    rb_trial *trial;
    const rb_space *space;
    const rb_array *points;
    size_t scan_limit;
    rb_linear_scan *scan; /* NULL once the tree has taken over */
    rb_kd_tree *tree;
};

rb_nearest *rb_nearest_new(rb_trial *trial, const rb_space *space, const rb_array *points)
{
    rb_nearest *index = RB_ALLOC(trial, rb_nearest, 1);
    *index = (rb_nearest){
        .trial = trial, .space = space, .points = points, .scan_limit = rb_linear_scan_limit(space)};
    if (index->scan_limit > 0)
        index->scan = rb_linear_scan_new(trial, space);
    else
        index->tree = rb_kd_tree_new(trial, space);
    return index;
}

static const double *point_of(const rb_nearest *index, rb_node node)
{
    return rb_array_at(index->points, (size_t)node);
}

static void change_to_tree(rb_nearest *index)
{
    index->tree = rb_kd_tree_new(index->trial, index->space);
    for (rb_node node = 0; (size_t)node < index->scan_limit; node++)
        if (rb_linear_scan_holds(index->scan, node))
            rb_kd_tree_add(index->tree, node, point_of(index, node));
    index->scan = NULL;
}

void rb_nearest_add(rb_nearest *index, rb_node node)
{
    if (index->scan && (size_t)node >= index->scan_limit)
        change_to_tree(index);
    if (index->scan)
        rb_linear_scan_add(index->scan, node, point_of(index, node));
    else
        rb_kd_tree_add(index->tree, node, point_of(index, node));
}

void rb_nearest_remove(rb_nearest *index, rb_node node)
{
    if (index->scan)
        rb_linear_scan_remove(index->scan, node);
    else
        rb_kd_tree_remove(index->tree, node, point_of(index, node));
}

size_t rb_nearest_several(rb_nearest *index, const double *query, double radius, size_t most,
                          rb_neighbour *found)
{
    rb_neighbours best = {index->space, index->points, query, radius, found, .most = most};
    if (most == 0)
        return 0;
    if (index->scan)
        rb_linear_scan_search(index->scan, &best);
    else
        rb_kd_tree_search(index->tree, &best);
    return best.count;
}

rb_node rb_nearest_one(rb_nearest *index, const double *query)
{
    rb_neighbour found = {.node = RB_NO_NODE};
    rb_nearest_several(index, query, INFINITY, 1, &found);
    return found.node;
}
