/* RRT and RRT-Connect on the horn against OMPL's, with the same samples, metric and resolution. A round takes
 * the time to a path or to the end of the iterations, which is the same work on both sides. */
#include <string.h>

#include "problems/planar_arm/planar_arm.h"
#include "speed/peers/ompl_chain.h"
#include "speed/support/peer_work.h"

enum { TIMES_FASTER = 10 };

static ompl_chain_query query_like(rb_store *store, const cell *c)
{
    const rb_planar_arm_settings *arm = rb_planar_arm_settings_of(c->problem);
    const bool connect = strcmp(c->planner->name, "rrt-connect") == 0;
    peer_segment *walls = RB_NEW(store, peer_segment, arm->obstacles.count);
    for (size_t i = 0; i < arm->obstacles.count; i++)
        walls[i] = (peer_segment){rb_shape_corner(&arm->obstacles.items[i], 2, 0),
                                  rb_shape_corner(&arm->obstacles.items[i], 2, 1)};
    return (ompl_chain_query){.links = arm->links,
                              .length = arm->length,
                              .start = c->problem->start,
                              .goal = arm->goals->joints,
                              .walls = walls,
                              .wall_count = arm->obstacles.count,
                              .resolution = c->problem->edges.resolution,
                              .connect = connect,
                              .range = planner_number(c, "step"),
                              .goal_bias = connect ? 0 : planner_number(c, "goal_bias"),
                              .iterations = c->budget.iterations};
}

static peer_result solve(const void *query, uint64_t seed, rb_store *store)
{
    return ompl_chain_solve(query, seed, store);
}

static void compare(rb_store *store, const experiment *e, const cell *c)
{
    const ompl_chain_query query = query_like(store, c);
    const compared_work work = compare_with_peers(
        store, &(peer_comparison){e, c, solve, .queries = {&query}, .times_failures = true});
    print_speedups(store, rb_store_format(store, "%s, %zu links", c->planner->name, c->problem->dof), &work,
                   0, AT_LEAST(TIMES_FASTER));
    print_side(store, "ours", work.ours);
    print_side(store, "OMPL", work.peers);
    check_same_work(work.ours, work.peers);
}

int main(void)
{
    rb_store store = {0};
    const experiment *e = load_speed_experiment(&store, "horn.yaml");
    print_heading("The horn against OMPL, both with sampled edges: times faster", round_count(e->trials));
    for (size_t i = 0; i < e->cell_count; i++)
        compare(&store, e, &e->cells[i]);
    rb_store_free(&store);
    return 0;
}
