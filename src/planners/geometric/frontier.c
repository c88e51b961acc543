#include "planners/geometric/frontier.h"

#include <math.h>

#include "search/tree.h"

rb_frontier rb_frontier_start(rb_tree *tree, rb_goal_states goals, bool memory)
{
    return (rb_frontier){tree, goals, memory, rb_heap_start(tree->trial)};
}

void rb_frontier_add(rb_frontier *frontier, rb_node node)
{
    const rb_trial *trial = frontier->tree->trial;
    rb_heap_entry entry = {.key = INFINITY, .item = (uint32_t)node};
    for (uint32_t goal = 0; goal < frontier->goals.count; goal++) {
        const double distance = rb_distance(trial, rb_tree_state(frontier->tree, node),
                                            rb_goal_state(trial, &frontier->goals, goal));
        if (distance < entry.key)
            entry = (rb_heap_entry){distance, (uint32_t)node, goal};
    }
    rb_heap_push(&frontier->heap, entry);
}

rb_frontier_node rb_frontier_pick(rb_frontier *frontier)
{
    rb_heap *heap = &frontier->heap;
    while (heap->count > 0 && rb_tree_link_of(frontier->tree, (rb_node)rb_heap_least(heap).item)->cut)
        rb_heap_pop(heap);
    if (heap->count == 0)
        return (rb_frontier_node){.node = RB_NO_NODE};
    const rb_heap_entry nearest = frontier->memory ? rb_heap_pop(heap) : rb_heap_least(heap);
    return (rb_frontier_node){(rb_node)nearest.item, nearest.tag};
}
