#include "planners/mgb/frontier.h"

#include <math.h>

#include "search/tree.h"

rb_frontier rb_frontier_start(rb_tree *tree, rb_goal_states goals, bool memory)
{
    return (rb_frontier){tree, goals, memory, rb_pool_start(tree->trial, sizeof(rb_frontier_node)), 0};
}

static rb_frontier_node *slot(const rb_frontier *frontier, size_t index)
{
    return rb_pool_at(&frontier->heap, index);
}

static bool precedes(const rb_frontier_node *a, const rb_frontier_node *b)
{
    return a->distance < b->distance || (a->distance == b->distance && a->node < b->node);
}

void rb_frontier_add(rb_frontier *frontier, rb_node node)
{
    const rb_trial *trial = frontier->tree->trial;
    rb_frontier_node entry = {.distance = INFINITY, .node = node};
    for (uint32_t goal = 0; goal < frontier->goals.count; goal++) {
        const double distance = rb_distance(trial, rb_tree_state(frontier->tree, node),
                                            rb_goal_state(trial, &frontier->goals, goal));
        if (distance < entry.distance)
            entry = (rb_frontier_node){distance, node, goal};
    }
    if (frontier->count == frontier->heap.count)
        rb_pool_append(&frontier->heap);
    size_t at = frontier->count++;
    for (; at > 0 && precedes(&entry, slot(frontier, (at - 1) / 2)); at = (at - 1) / 2)
        *slot(frontier, at) = *slot(frontier, (at - 1) / 2);
    *slot(frontier, at) = entry;
}

static void drop_nearest(rb_frontier *frontier)
{
    const rb_frontier_node last = *slot(frontier, --frontier->count);
    size_t at = 0;
    for (size_t child = 1; child < frontier->count; at = child, child = 2 * at + 1) {
        child += child + 1 < frontier->count && precedes(slot(frontier, child + 1), slot(frontier, child));
        if (!precedes(slot(frontier, child), &last))
            break;
        *slot(frontier, at) = *slot(frontier, child);
    }
    *slot(frontier, at) = last;
}

rb_frontier_node rb_frontier_pick(rb_frontier *frontier)
{
    while (frontier->count > 0 && rb_tree_link_of(frontier->tree, slot(frontier, 0)->node)->cut)
        drop_nearest(frontier);
    if (frontier->count == 0)
        return (rb_frontier_node){.node = RB_NO_NODE};
    const rb_frontier_node nearest = *slot(frontier, 0);
    if (frontier->memory)
        drop_nearest(frontier);
    return nearest;
}
