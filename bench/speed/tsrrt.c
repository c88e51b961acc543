/* Our TS-RRT with certified edges against OMPL's TSRRT with sampled ones, on the same arms and seeds. */
#include <math.h>

#include "problems/planar_arm/planar_arm.h"
#include "speed/peers/ompl_tsrrt.h"
#include "speed/support/peer_work.h"
#include "speed/support/rows.h"

enum { LINKS_WITH_A_GOAL = 200, TIMES_FASTER = 20 };

typedef struct peer_trials {
    ompl_tsrrt_query query;
    const experiment *experiment;
    const cell *cell; /* ours, for its seeds and its verifier */
    path_tally tally;
    double *nodes;
} peer_trials;

static const peer_box *boxes_of(rb_store *store, const rb_shapes *shapes)
{
    peer_box *boxes = RB_NEW(store, peer_box, shapes->count);
    for (size_t i = 0; i < shapes->count; i++) {
        if (shapes->items[i].kind != RB_SHAPE_BOX)
            give_up("the OMPL driver knows no obstacle but boxes");
        const double *p = shapes->items[i].points;
        boxes[i] = (peer_box){{p[0], p[1], 0}, {p[2], p[3], 0}};
    }
    return boxes;
}

static ompl_tsrrt_query query_like(rb_store *store, const cell *c)
{
    const rb_problem *problem = c->problem;
    const rb_planar_arm_settings *arm = rb_planar_arm_settings_of(problem);
    if (!arm || arm->joint_limit == 0 || arm->self_collision || arm->tip_radius > 0 || arm->goal_count != 1 ||
        arm->goals->joints)
        give_up("the OMPL driver needs limited joints, one tip goal, a bare tip and no self-collision");
    const double tip_step = planner_number(c, "tip_step");
    return (ompl_tsrrt_query){
        .links = arm->links,
        .length = arm->length,
        .joint_limit = arm->joint_limit,
        .start = problem->start,
        .goal = arm->goals->tip,
        .tolerance = arm->goals->tolerance,
        .boxes = boxes_of(store, &arm->obstacles),
        .box_count = arm->obstacles.count,
        .workspace = {problem->workspace.lower, problem->workspace.upper},
        .resolution = problem->edges.resolution,
        .control = {.tip_step = rb_problem_tip_step(problem, &(rb_task_control){.tip_step = tip_step}),
                    .joint_step = planner_number(c, "joint_step"),
                    .null_gain = planner_number(c, "null_gain")},
        .goal_bias = planner_number(c, "goal_bias"),
        .seconds = c->budget.seconds,
        .iterations = c->budget.iterations};
}

static double measure_peer(void *context, size_t round)
{
    peer_trials *peer = context;
    rb_store store = {0};
    const uint64_t seed = experiment_trial(peer->experiment, peer->cell, round, RB_SIMD_BASELINE).seed;
    const ompl_tsrrt_result result = ompl_tsrrt_solve(&peer->query, seed, &store);
    const rb_path path = {result.path, result.path_states, peer->query.links};
    peer->nodes[round] = (double)result.nodes;
    tally_path(&peer->tally, peer->cell->problem, &path);
    rb_store_free(&store);
    return path.count ? result.seconds : INFINITY;
}

/* The peer takes its resolution from the sampled twin of our problem. */
static side open_peer(rb_store *store, peer_trials *peer, const experiment *e, const cell *c, size_t rounds)
{
    const cell *sampled = find_cell(e, rb_store_format(store, "sampled[links=%zu]", c->problem->dof));
    *peer = (peer_trials){.query = query_like(store, sampled),
                          .experiment = e,
                          .cell = c,
                          .nodes = RB_NEW(store, double, rounds)};
    measure_peer(peer, 0);
    peer->tally = (path_tally){0};
    return (side){.measure = measure_peer, .context = peer};
}

static void compare(rb_store *store, const experiment *e, const cell *c, size_t rounds)
{
    const rb_simd levels[] = {chosen_simd(), RB_SIMD_AVX2};
    const size_t level_count = levels[0] > RB_SIMD_AVX2 ? 2 : 1, links = c->problem->dof;
    peer_trials peer;
    cell_trials ours[RB_COUNT_OF(levels)];
    side sides[1 + RB_COUNT_OF(levels)] = {open_peer(store, &peer, e, c, rounds)};
    for (size_t i = 0; i < level_count; i++)
        sides[1 + i] = open_cell_trials(store, &ours[i], e, c, levels[i], rounds);

    measure_sides(store, sides, 1 + level_count, rounds);
    for (size_t i = 0; i < level_count; i++) {
        print_speedup(rb_store_format(store, "%zu links, %s", links, rb_simd_name(levels[i])),
                      sides[1 + i].seconds, sides[0].seconds,
                      links >= LINKS_WITH_A_GOAL ? AT_LEAST(TIMES_FASTER) : NO_GOAL);
        close_cell_trials(&ours[i]);
    }
    print_side(store, "ours, certified", (samples){ours[0].nodes, rounds}, ours[0].tally);
    print_side(store, rb_store_format(store, "OMPL, sampled every %g", peer.query.resolution),
               (samples){peer.nodes, rounds}, peer.tally);
    check_same_work((samples){ours[0].nodes, rounds}, (samples){peer.nodes, rounds});
}

int main(void)
{
    rb_store store = {0};
    const experiment *e = load_speed_experiment(&store, "reach.yaml");
    const size_t rounds = round_count(e->trials);
    print_heading("TS-RRT against OMPL's TSRRT: times faster", rounds);
    for (size_t i = 0; i < e->cell_count; i++)
        if (e->cells[i].problem->edges.mode == RB_EDGES_CERTIFIED)
            compare(&store, e, &e->cells[i], rounds);
    rb_store_free(&store);
    return 0;
}
