/* Our TS-RRT with certified edges against OMPL's TSRRT with sampled ones, on the same arms and seeds. */
#include "problems/planar_arm/planar_arm.h"
#include "speed/peers/ompl_tsrrt.h"
#include "speed/support/peer_work.h"

/* Shorter arms have no goal for their speed. */
enum { LINKS_WITH_A_GOAL = 200, TIMES_FASTER = 20 };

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
        .boxes = peer_boxes(store, &arm->obstacles),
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

static peer_result solve(const void *query, uint64_t seed, rb_store *store)
{
    return ompl_tsrrt_solve(query, seed, store);
}

/* The peer takes its resolution from the same arm with sampled edges. */
static void compare(rb_store *store, const experiment *e, const cell *c)
{
    const size_t links = c->problem->dof;
    const ompl_tsrrt_query query =
        query_like(store, find_cell(e, rb_store_format(store, "sampled[links=%zu]", links)));
    const compared_work work = compare_with_peers(
        store, &(peer_comparison){e, c, solve, .queries = {&query}, .warms_up_peers = true});
    print_speedups(store, rb_store_format(store, "%zu links", links), &work, 0,
                   links >= LINKS_WITH_A_GOAL ? AT_LEAST(TIMES_FASTER) : NO_GOAL);
    print_side(store, "ours, certified", work.ours);
    print_side(store, rb_store_format(store, "OMPL, sampled every %g", query.resolution), work.peers);
    check_same_work(work.ours, work.peers);
}

int main(void)
{
    rb_store store = {0};
    const experiment *e = load_speed_experiment(&store, "reach.yaml");
    print_heading("TS-RRT against OMPL's TSRRT: times faster", round_count(e->trials));
    for (size_t i = 0; i < e->cell_count; i++)
        if (e->cells[i].problem->edges.mode == RB_EDGES_CERTIFIED)
            compare(&store, e, &e->cells[i]);
    rb_store_free(&store);
    return 0;
}
