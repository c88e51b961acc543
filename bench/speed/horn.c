/* RRT and RRT-Connect on the horn against OMPL's, with the same samples, metric and resolution. A round takes
 * the time to a path or to the end of the iterations, which is the same work on both sides. */
#include <string.h>

#include "problems/planar_arm/planar_arm.h"
#include "speed/peers/ompl_chain.h"
#include "speed/support/peer_work.h"
#include "speed/support/rows.h"

enum { TIMES_FASTER = 10 };

typedef struct peer_trials {
    ompl_chain_query query;
    const experiment *experiment;
    const cell *cell;
    path_tally tally;
    double *nodes;
} peer_trials;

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

static double measure_peer(void *context, size_t round)
{
    peer_trials *peer = context;
    rb_store store = {0};
    const uint64_t seed = experiment_trial(peer->experiment, peer->cell, round, RB_SIMD_BASELINE).seed;
    const ompl_chain_result result = ompl_chain_solve(&peer->query, seed, &store);
    peer->nodes[round] = (double)result.nodes;
    tally_path(&peer->tally, peer->cell->problem,
               &(rb_path){result.path, result.path_states, peer->query.links});
    rb_store_free(&store);
    return result.seconds;
}

static void compare(rb_store *store, const experiment *e, const cell *c, size_t rounds)
{
    const rb_simd levels[] = {chosen_simd(), RB_SIMD_AVX2};
    const size_t level_count = levels[0] > RB_SIMD_AVX2 ? 2 : 1;
    peer_trials peer = {query_like(store, c), e, c, {0}, RB_NEW(store, double, rounds)};
    cell_trials ours[RB_COUNT_OF(levels)];
    side sides[1 + RB_COUNT_OF(levels)] = {{.measure = measure_peer, .context = &peer}};
    for (size_t i = 0; i < level_count; i++) {
        sides[1 + i] = open_cell_trials(store, &ours[i], e, c, levels[i], rounds);
        ours[i].times_failures = true;
    }
    measure_sides(store, sides, 1 + level_count, rounds);
    for (size_t i = 0; i < level_count; i++) {
        print_speedup(rb_store_format(store, "%s, %zu links, %s", c->planner->name, c->problem->dof,
                                      rb_simd_name(levels[i])),
                      sides[1 + i].seconds, sides[0].seconds, AT_LEAST(TIMES_FASTER));
        close_cell_trials(&ours[i]);
    }
    print_side(store, "ours", (samples){ours[0].nodes, rounds}, ours[0].tally);
    print_side(store, "OMPL", (samples){peer.nodes, rounds}, peer.tally);
    check_same_work((samples){ours[0].nodes, rounds}, (samples){peer.nodes, rounds});
}

int main(void)
{
    rb_store store = {0};
    const experiment *e = load_speed_experiment(&store, "horn.yaml");
    const size_t rounds = round_count(e->trials);
    print_heading("The horn against OMPL, both with sampled edges: times faster", rounds);
    for (size_t i = 0; i < e->cell_count; i++)
        compare(&store, e, &e->cells[i], rounds);
    rb_store_free(&store);
    return 0;
}
