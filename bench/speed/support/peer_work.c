#include "speed/support/peer_work.h"

#include <assert.h>
#include <math.h>
#include <string.h>

typedef struct peer_trials {
    const peer_comparison *comparison;
    const void *query;
    path_tally tally;
    double *nodes; /* for each round */
} peer_trials;

size_t planner_number_offset(const cell *c, const char *name)
{
    for (const rb_param *param = c->planner->params; param->name; param++)
        if (strcmp(param->name, name) == 0 && param->type == RB_PARAM_REAL)
            return param->offset;
    give_up("%s has no number called %s", c->planner->name, name);
}

double planner_number(const cell *c, const char *name)
{
    double value;
    memcpy(&value, (const char *)c->settings + planner_number_offset(c, name), sizeof value);
    return value;
}

const peer_box *peer_boxes(rb_store *store, const rb_shapes *shapes)
{
    peer_box *boxes = RB_NEW(store, peer_box, shapes->count);
    for (size_t i = 0; i < shapes->count; i++) {
        if (shapes->items[i].kind != RB_SHAPE_BOX)
            give_up("the OMPL driver knows no obstacle but boxes");
        const double *p = shapes->items[i].points;
        boxes[i] = (peer_box){.min = {p[0], p[1], 0}, .max = {p[2], p[3], 0}};
    }
    return boxes;
}

void tally_path(path_tally *tally, const rb_problem *problem, const double *rows, size_t count)
{
    const rb_path path = {rows, count, .width = problem->space.size + problem->path_extra};
    rb_error why;
    if (count == 0)
        tally->without_path++;
    else if (rb_verify_path(problem, &path, &why))
        tally->solved++;
    else
        tally->invalid++;
}

static double measure_peer(void *context, size_t round)
{
    peer_trials *peer = context;
    const peer_comparison *comparison = peer->comparison;
    const rb_trial_spec ours =
        experiment_trial(comparison->experiment, comparison->cell, round, RB_SIMD_BASELINE);
    rb_store store = {0};
    const peer_result result = comparison->solve(peer->query, ours.seed, &store);
    peer->nodes[round] = (double)result.nodes;
    tally_path(&peer->tally, ours.problem, result.path, result.path_rows);
    rb_store_free(&store);
    return result.path_rows > 0 || comparison->times_failures ? result.seconds : INFINITY;
}

compared_work compare_with_peers(rb_store *store, const peer_comparison *comparison)
{
    assert(comparison->queries[0]);
    const size_t rounds = round_count(comparison->experiment->trials);
    compared_work work = {.levels = levels_to_time(chosen_simd())};
    peer_trials peers[MOST_PEERS];
    cell_trials ours[MOST_LEVELS];
    speed_side sides[MOST_PEERS + MOST_LEVELS];
    size_t peer_count = 0;
    for (; peer_count < MOST_PEERS && comparison->queries[peer_count]; peer_count++) {
        peer_trials *peer = &peers[peer_count];
        *peer = (peer_trials){comparison, comparison->queries[peer_count],
                              .nodes = RB_NEW(store, double, rounds)};
        if (comparison->warms_up_peers)
            measure_peer(peer, 0);
        peer->tally = (path_tally){0};
        sides[peer_count] = (speed_side){measure_peer, peer};
    }
    for (size_t i = 0; i < work.levels.count; i++) {
        sides[peer_count + i] = open_cell_trials(store, &ours[i], comparison->experiment, comparison->cell,
                                                 work.levels.at[i], rounds);
        ours[i].times_failures = comparison->times_failures;
    }

    const samples *seconds = measure_sides(store, sides, peer_count + work.levels.count, rounds);
    for (size_t i = 0; i < peer_count; i++)
        work.peers[i] = (side_work){seconds[i], {peers[i].nodes, rounds}, peers[i].tally};
    for (size_t i = 0; i < work.levels.count; i++) {
        work.ours[i] = (side_work){seconds[peer_count + i], {ours[i].nodes, rounds}, ours[i].tally};
        rb_arena_close(&ours[i].arena);
    }
    return work;
}

void print_speedups(rb_store *store, const char *name, const compared_work *work, size_t peer,
                    speed_goal goal)
{
    for (size_t i = 0; i < work->levels.count; i++)
        print_speedup(rb_store_format(store, "%s, %s", name, rb_simd_name(work->levels.at[i])),
                      work->ours[i].seconds, work->peers[peer].seconds, goal);
}

void print_side(rb_store *store, const char *who, const side_work *work)
{
    print_note("%s: %.0f nodes; %s", who, median_figure(work->nodes).value, tally_text(store, work->tally));
}

void check_same_work(const side_work *ours, const side_work *peer)
{
    const size_t rounds = ours->nodes.count;
    assert(peer->nodes.count == rounds);
    size_t same = 0;
    for (size_t i = 0; i < rounds; i++)
        same += fabs(ours->nodes.values[i] - peer->nodes.values[i]) <= 0.01 * ours->nodes.values[i];
    print_note("both trees have the same size, to 1%%, in %zu of %zu rounds", same, rounds);
    if (rounds >= MIN_ROUNDS_FOR_INTERVAL && 2 * same < rounds)
        give_up("the peer no longer does the same work as our planner, so this ratio means nothing");
}
