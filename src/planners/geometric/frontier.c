#include "planners/geometric/frontier.h"

rb_frontier rb_frontier_start(rb_trial *trial, rb_tree *tree, rb_goal_states goals, bool memory)
{
    rb_frontier frontier = {
        .trial = trial, .tree = tree, .goals = goals, .memory = memory, .heap = rb_heap_new(trial)};
    frontier.nearest_goals = rb_array_start(trial, sizeof(const double *));
    return frontier;
}

void rb_frontier_add(rb_frontier *frontier, rb_node node)
{
    const double *state = rb_tree_state(frontier->tree, node);
    const double **nearest = rb_array_extend_to(&frontier->nearest_goals, (size_t)node);
    double least = INFINITY;
    for (size_t i = 0; i < frontier->goals.count; i++) {
        const double *goal = rb_goal_state(frontier->trial, &frontier->goals, i);
        const double distance = rb_distance(frontier->trial, state, goal);
        if (i == 0 || distance < least) {
            least = distance;
            *nearest = goal;
        }
    }
    rb_heap_set(frontier->heap, (uint32_t)node, least, 0);
}

rb_node rb_frontier_pick(rb_frontier *frontier)
{
    while (rb_heap_size(frontier->heap) > 0) {
        const rb_node node = (rb_node)rb_heap_least(frontier->heap).item;
        const bool cut = rb_tree_is_cut(frontier->tree, node);
        if (cut || frontier->memory)
            rb_heap_pop(frontier->heap);
        if (!cut)
            return node;
    }
    return RB_NO_NODE;
}

const double *rb_frontier_goal_of(const rb_frontier *frontier, rb_node node)
{
    const double *const *goal = rb_array_at(&frontier->nearest_goals, (size_t)node);
    return *goal;
}
