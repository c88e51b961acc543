#include "planners/control/lazy_tree.h"
#include "support/suite.h"
#include "support/vehicles.h"

static rb_node living_node(rb_trial *trial, const rb_tree *tree)
{
    for (;;) {
        const rb_node node = (rb_node)rb_random_below(trial, rb_tree_size(tree));
        if (!rb_tree_is_cut(tree, node))
            return node;
    }
}

static bool hangs_from(const rb_tree *tree, rb_node node, rb_node top)
{
    while (node != RB_NO_NODE && node != top)
        node = rb_tree_parent(tree, node);
    return node == top;
}

static void cut_and_check(rb_tree *nodes, rb_node top)
{
    size_t expected = 0, before = 0, after = 0;
    for (rb_node node = 0; (size_t)node < rb_tree_size(nodes); node++) {
        before += rb_tree_is_cut(nodes, node);
        expected += !rb_tree_is_cut(nodes, node) && hangs_from(nodes, node, top);
    }
    ck_assert_uint_eq(rb_tree_cut(nodes, top), expected);
    for (rb_node node = 0; (size_t)node < rb_tree_size(nodes); node++)
        after += rb_tree_is_cut(nodes, node);
    ck_assert_uint_eq(after, before + expected);
}

START_TEST(after_cuts_and_moves_the_index_is_as_good_as_a_rebuilt_one)
{
    rb_trial *trial = open_trial(vehicle_problem(_i ? RB_SHUTTLE : RB_UNICYCLE2, ""), rb_simd_widest());
    rb_tree *tree = rb_tree_from_start(trial);
    double *state = rb_state_new(trial);
    for (int round = 1; round <= 3000; round++) {
        rb_sample(trial, state);
        const rb_node node = living_node(trial, tree);
        if (round % 20 == 0 && node != 0)
            cut_and_check(tree, node);
        else if (round % 5 == 0)
            rb_tree_set_state(tree, node, state);
        else
            rb_tree_add_motion(tree, round % 2 ? node : rb_tree_nearest(tree, state),
                               &(rb_control){NUMBERS(0, 0, 0), 1}, state);
    }
    rb_vertices *rebuilt = rb_vertices_new(trial);
    for (rb_node node = 0; (size_t)node < rb_tree_size(tree); node++)
        rb_vertex_hide(rebuilt, rb_vertices_add(rebuilt, rb_tree_state(tree, node)),
                       rb_tree_is_cut(tree, node));
    for (rb_node node = 0; (size_t)node < rb_tree_size(tree); node++) {
        rb_sample(trial, state);
        const double *own = rb_tree_state(tree, node);
        ck_assert_int_eq(rb_tree_nearest(tree, state), rb_vertices_nearest(rebuilt, state, INFINITY).node);
        ck_assert_int_eq(rb_tree_nearest(tree, own), rb_vertices_nearest(rebuilt, own, INFINITY).node);
    }
}

/* A double integrator at rest at (0.5, 1), with a wall at x = 1.4 that its nose meets at x = 1.15. */
static rb_lazy_tree *open_tree(void)
{
    static const rb_kino_settings settings = {.controls = 1};
    static rb_kino_growth growth;
    static rb_lazy_tree tree;
    growth = rb_kino_growth_start(open_trial(vehicle_problem(RB_DOUBLE_INTEGRATOR, ""), 0), &settings);
    tree = rb_lazy_tree_start(&growth);
    return &tree;
}

static void assert_at(const rb_lazy_tree *tree, rb_node node, const double *state)
{
    ck_assert_double_lt(state_gap(tree->growth->trial->spec.problem, rb_tree_state(tree->nodes, node), state),
                        1e-12);
}

static const rb_control push = {NUMBERS(0.4, 0), 10}, coast = {NUMBERS(0, 0), 10};

START_TEST(validation_moves_a_node_and_all_that_hangs_from_it)
{
    rb_lazy_tree *tree = open_tree();
    /* The push really ends at (0.18, 0) with a speed of 0.4. */
    const rb_node wrong =
        rb_lazy_tree_add_stored(tree, 0, &push, NUMBERS(0, 0.1), NUMBERS(0.1, 0.1, 0.3, 0.1));
    const rb_node child =
        rb_lazy_tree_add_stored(tree, wrong, &coast, NUMBERS(0.1, 0), NUMBERS(0.1, 0, 0.1, 0));
    const rb_node grandchild =
        rb_lazy_tree_add_simulated(tree, child, &(rb_control){NUMBERS(0, 0), 1}, NUMBERS(0.93, 1, 0.3, 0));
    assert_at(tree, child, NUMBERS(0.9, 1, 0.3, 0));
    ck_assert_double_eq_tol(rb_estimate_of(tree, grandchild)->error, 0.5 * 0.1 + 0.5 * 0.2, 1e-12);

    ck_assert(rb_lazy_tree_validate(tree, wrong));
    assert_at(tree, wrong, NUMBERS(0.68, 1, 0.4, 0));
    assert_at(tree, child, NUMBERS(1.08, 1, 0.4, 0));
    assert_at(tree, grandchild, NUMBERS(1.12, 1, 0.4, 0));
    ck_assert(rb_estimate_of(tree, wrong)->exact && !rb_estimate_of(tree, grandchild)->exact);
    ck_assert_double_eq_tol(rb_estimate_of(tree, child)->error, 0.5 * 0.3, 1e-12);

    ck_assert(rb_lazy_tree_validate(tree, grandchild));
    ck_assert(tree->validated == 3 && tree->removed == 0 && rb_estimate_of(tree, grandchild)->error == 0);
}

START_TEST(a_motion_that_really_collides_takes_its_subtree_with_it)
{
    rb_lazy_tree *tree = open_tree();
    const double *still = NUMBERS(0, 0), *pushed = NUMBERS(0.4, 0);
    const rb_node first = rb_lazy_tree_add_stored(tree, 0, &push, still, NUMBERS(0.18, 0, 0.4, 0));
    const rb_node second = rb_lazy_tree_add_stored(tree, first, &coast, pushed, NUMBERS(0.4, 0, 0.4, 0));
    const rb_node hits = rb_lazy_tree_add_stored(tree, second, &coast, pushed, NUMBERS(0.01, 0, 0.4, 0));
    const rb_node beyond = rb_lazy_tree_add_stored(tree, hits, &coast, pushed, NUMBERS(0.01, 0, 0.4, 0));
    const rb_node aside = rb_lazy_tree_add_stored(tree, second, &coast, pushed, NUMBERS(0, 0.5, 0.4, 0));
    const rb_node inside = rb_lazy_tree_add_stored(tree, second, &coast, pushed, NUMBERS(0.4, 0, 0.4, 0));

    ck_assert(!rb_lazy_tree_validate(tree, beyond));
    for (rb_node node = 0; node <= inside; node++)
        ck_assert(rb_tree_is_cut(tree->nodes, node) == (node == hits || node == beyond || node == inside));
    ck_assert(tree->removed == 3 && rb_estimate_of(tree, second)->exact &&
              !rb_estimate_of(tree, aside)->exact);
    ck_assert_int_eq(rb_tree_nearest(tree->nodes, NUMBERS(1.2, 1, 0.4, 0)), second);
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("trees of motions");
    TCase *all = tcase_create("all");
    tcase_add_loop_test(all, after_cuts_and_moves_the_index_is_as_good_as_a_rebuilt_one, 0, 2);
    tcase_add_test(all, validation_moves_a_node_and_all_that_hangs_from_it);
    tcase_add_test(all, a_motion_that_really_collides_takes_its_subtree_with_it);
    suite_add_tcase(suite, all);
    return suite;
}
