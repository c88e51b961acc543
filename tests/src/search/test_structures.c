/* The containers, trees and graphs of the public headers, against plain arrays. */
#include <math.h>

#include "search/graph.h"
#include "support/planning.h"
#include "support/suite.h"
#include "support/yaml_problem.h"

enum { ITEMS = 300 };

/* A wall at x = 0.5 with a gap above y = 0.8. */
static rb_trial *wall_trial(void)
{
    return open_trial(
        problem_from_yaml(
            "{type: point, dimensions: 2, bounds: {min: 0, max: 1}, start: [0.1, 0.1], goal: [0.9, 0.1], "
            "obstacles: [box: {min: [0.45, 0], max: [0.55, 0.8]}]}"),
        rb_simd_widest());
}

START_TEST(an_arrays_items_stay_in_place_and_dropped_room_is_used_again)
{
    rb_trial *trial = wall_trial();
    rb_array array = rb_array_start(trial, 24);
    int *first = rb_array_extend_to(&array, 0);
    *first = 7;
    for (int i = 1; i < 5000; i++)
        *(int *)rb_array_append(&array) = i;
    ck_assert(rb_array_at(&array, 0) == first && *first == 7 && *(int *)rb_array_at(&array, 4321) == 4321);
    const size_t used = trial->search.arena->used;
    array.count = 1;
    ck_assert_int_eq(*(int *)rb_array_extend_to(&array, 4321), 0);
    ck_assert(array.count == 4322 && *first == 7 && trial->search.arena->used == used);
}

START_TEST(the_heap_keeps_its_order_as_keys_change)
{
    rb_trial *trial = wall_trial();
    rb_heap *heap = rb_heap_new(trial);
    bool held[ITEMS] = {false};
    double keys[ITEMS][2] = {{0}};
    for (int round = 0; round < 20000; round++) {
        const size_t item = rb_random_below(trial, ITEMS);
        if (rb_chance(trial, 0.2)) {
            ck_assert(rb_heap_remove(heap, item) == held[item]);
            held[item] = false;
        } else {
            keys[item][0] = (double)rb_random_below(trial, 20);
            keys[item][1] = (double)rb_random_below(trial, 3);
            rb_heap_set(heap, item, keys[item][0], keys[item][1]);
            held[item] = true;
        }
        size_t count = 0, least = ITEMS;
        for (size_t i = 0; i < ITEMS; i++) {
            count += held[i];
            if (held[i] &&
                (least == ITEMS || 3 * keys[i][0] + keys[i][1] < 3 * keys[least][0] + keys[least][1]))
                least = i;
        }
        if (rb_heap_size(heap) != count || (count > 0 && rb_heap_least(heap).item != least))
            ck_abort_msg("round %d", round);
        if (count > 0 && round % 3 == 0)
            held[rb_heap_pop(heap).item] = false;
    }
}

START_TEST(union_find_agrees_with_labels)
{
    rb_trial *trial = wall_trial();
    rb_union_find *sets = rb_union_find_new(trial);
    size_t labels[ITEMS];
    for (size_t i = 0; i < ITEMS; i++)
        labels[i] = i;
    for (int round = 0; round < 400; round++) {
        const size_t a = rb_random_below(trial, ITEMS), b = rb_random_below(trial, ITEMS), lost = labels[b];
        ck_assert(rb_union_find_join(sets, a, b) == (labels[a] != labels[b]));
        for (size_t i = 0; i < ITEMS; i++)
            labels[i] = labels[i] == lost ? labels[a] : labels[i];
        for (size_t i = 0; i < ITEMS; i++)
            if ((rb_union_find_root(sets, i) == rb_union_find_root(sets, a)) != (labels[i] == labels[a]))
                ck_abort_msg("round %d, item %zu", round, i);
    }
}

static bool is_below(const rb_tree *tree, rb_node node, rb_node top)
{
    while (node != RB_NO_NODE && node != top)
        node = rb_tree_parent(tree, node);
    return node == top;
}

START_TEST(a_walk_meets_each_descendant_once_after_its_parent_however_the_tree_was_rewired)
{
    rb_trial *trial = wall_trial();
    rb_tree *tree = rb_tree_from_start(trial);
    for (int round = 1; round < ITEMS; round++) {
        rb_tree_add(tree, (rb_node)rb_random_below(trial, round), rb_start(trial));
        const rb_node node = (rb_node)rb_random_below(trial, round + 1),
                      parent = (rb_node)rb_random_below(trial, round + 1);
        if (round % 4 == 0 && !is_below(tree, parent, node))
            rb_tree_set_parent(tree, node, parent);
    }
    for (rb_node top = 0; top < ITEMS; top++) {
        int times[ITEMS] = {0};
        for (rb_node at = top; at != RB_NO_NODE; at = rb_tree_walk(tree, top, at, true))
            times[at] += at == top || times[rb_tree_parent(tree, at)] == 1 ? 1 : 100;
        for (rb_node node = 0; node < ITEMS; node++)
            if (times[node] != is_below(tree, node, top))
                ck_abort_msg("node %d under %d", node, top);
    }
}

START_TEST(a_graph_agrees_with_a_matrix)
{
    enum { VERTICES = 80 };
    rb_problem problem = *wall_trial()->spec.problem;
    const bool directed = problem.space.asymmetric = _i;
    rb_trial *trial = open_trial(&problem, rb_simd_widest());
    rb_graph *graph = rb_graph_new(trial);
    static bool joined[VERTICES][VERTICES];
    for (rb_node node = 0; node < VERTICES; node++)
        ck_assert_int_eq(rb_graph_add(graph, rb_start(trial)), node);
    for (int round = 0; round < 20000; round++) {
        const rb_node a = (rb_node)rb_random_below(trial, VERTICES),
                      b = (rb_node)rb_random_below(trial, VERTICES);
        const bool joins = a != b && !joined[a][b];
        if (joins)
            rb_graph_connect(graph, a, b, round % 2);
        else if (rb_graph_disconnect(graph, a, b) != joined[a][b])
            ck_abort_msg("round %d", round);
        joined[a][b] = joins;
        joined[b][a] = directed ? joined[b][a] : joins;
    }
    for (rb_node node = 0; node < VERTICES; node++) {
        bool found[VERTICES] = {false};
        size_t expected = 0;
        for (size_t i = 0; i < rb_graph_degree(graph, node); i++)
            found[rb_graph_neighbour(graph, node, i)] = true;
        for (size_t i = 0; i < VERTICES; i++)
            expected += joined[node][i];
        ck_assert_mem_eq(found, joined[node], sizeof found);
        ck_assert_uint_eq(rb_graph_degree(graph, node), expected);
    }
    ck_assert_uint_eq(trial->search.nodes, VERTICES);
}

START_TEST(a_graph_checks_an_unchecked_edge_once_and_loses_it_if_it_is_blocked)
{
    rb_trial *trial = wall_trial();
    rb_graph *graph = rb_graph_new(trial);
    const rb_node start = rb_graph_add(graph, rb_start(trial)), goal = rb_graph_add(graph, NUMBERS(0.9, 0.1));
    const rb_node gap = rb_graph_add(graph, NUMBERS(0.5, 0.95));
    rb_graph_connect(graph, start, goal, false);
    rb_graph_connect(graph, start, gap, true);
    ck_assert(!rb_graph_solves(graph, (rb_node[]){start, gap, goal}, 3));
    rb_graph_connect(graph, goal, gap, false);
    const uint64_t digest = rb_graph_digest(graph, 0);

    ck_assert(!rb_graph_solves(graph, (rb_node[]){start, goal}, 2));
    ck_assert(rb_graph_degree(graph, start) == 1 && rb_graph_degree(graph, goal) == 1);
    ck_assert(rb_graph_digest(graph, 0) != digest);
    for (int i = 0; i < 2; i++)
        ck_assert(rb_graph_solves(graph, (rb_node[]){start, gap, goal}, 3));
    ck_assert_uint_eq(trial->checker->checks, 2);
    const rb_path path = rb_trial_path(trial);
    rb_error why;
    ck_assert(path.count == 3 && rb_verify_path(trial->spec.problem, &path, &why));
}

START_TEST(a_store_of_its_own_is_no_part_of_the_nodes)
{
    rb_trial *trial = wall_trial();
    rb_vertices *samples = rb_vertices_new(trial);
    rb_vertices_add(samples, NUMBERS(0.2, 0.2));
    ck_assert_uint_eq(trial->search.nodes, 0);
    ck_assert_int_eq(rb_vertices_nearest(samples, NUMBERS(0.2, 0.3), 0.11).node, 0);
    ck_assert_int_eq(rb_vertices_nearest(samples, NUMBERS(0.2, 0.3), 0.09).node, RB_NO_NODE);
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("structures");
    TCase *all = tcase_create("all");
    tcase_set_timeout(all, 120);
    tcase_add_test(all, an_arrays_items_stay_in_place_and_dropped_room_is_used_again);
    tcase_add_test(all, the_heap_keeps_its_order_as_keys_change);
    tcase_add_test(all, union_find_agrees_with_labels);
    tcase_add_test(all, a_walk_meets_each_descendant_once_after_its_parent_however_the_tree_was_rewired);
    tcase_add_loop_test(all, a_graph_agrees_with_a_matrix, 0, 2);
    tcase_add_test(all, a_graph_checks_an_unchecked_edge_once_and_loses_it_if_it_is_blocked);
    tcase_add_test(all, a_store_of_its_own_is_no_part_of_the_nodes);
    suite_add_tcase(suite, all);
    return suite;
}
