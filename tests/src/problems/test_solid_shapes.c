/* Shapes are solids and mesh files are surfaces, for rigid bodies and for vehicles. */
#include "problems/rigid_body/rigid.h"
#include "support/planning.h"
#include "support/suite.h"
#include "support/temp_files.h"
#include "support/yaml_problem.h"

#define SPECK "{box: {size: 0.02}}"

/* A closed tetrahedron round the origin, as a mesh file. */
static const char *closed_mesh(double size)
{
    const char *file =
        write_file(temp_folder(), "shell.obj",
                   "v 1 1 1\nv 1 -1 -1\nv -1 1 -1\nv -1 -1 1\nf 1 2 3\nf 1 2 4\nf 1 3 4\nf 2 3 4\n");
    return text_of("{mesh: %s, scale: %g}", file, size);
}

static const char *scene(bool vehicle, const char *robot, const char *obstacles, const char *start)
{
    return text_of("{type: %s, robot: %s, obstacles: %s, bounds: {min: -30, max: 30}, start: [%s, 0, 0, 0, "
                   "1], goal: [20, 21, 20, 0, 0, 0, 1]}",
                   vehicle ? "vehicle, model: shuttle" : "rigid-body", robot, obstacles, start);
}

/* With the robot unturned at the origin. */
static void assert_collides(bool vehicle, const char *robot, const char *obstacles, bool collides)
{
    const rb_problem *problem = problem_from_yaml(scene(vehicle, robot, obstacles, "20, 20, 20"));
    const double state[13] = {[6] = 1};
    ck_assert_msg(rb_state_collides(problem, state) == collides, "the verifier, on %s in %s", robot,
                  obstacles);
    ck_assert_msg(rb_state_free(open_trial(problem, rb_simd_widest()), state) != collides,
                  "the checker, on %s in %s", robot, obstacles);
    if (collides)
        assert_contains(refusal_of_yaml(scene(vehicle, robot, obstacles, "0, 0, 0")), "solid shape");
}

/* Each keeps its surface well away from the origin. */
static const struct {
    const char *shape;
    bool holds_origin;
} shapes[] = {
    {"{box: {size: 2}}", true},
    {"{box: {size: [2, 2]}}", true},
    {"{box: {size: 2, radius: 0.3}}", true},
    {"{box: {size: 2}, scale: [1, 2, 0.5], rpy: [0.3, 0.5, 0.7]}", true},
    {"{box: {min: -0.01, max: 1}, position: [-0.5, -0.5, -0.5]}", true},
    {"{sphere: {radius: 1}}", true},
    {"{sphere: {radius: 1, center: [0.8, 0.8, 0]}}", false},
    {"{cylinder: {radius: 1, length: 1}}", true},
    {"{circle: {radius: 1}}", true},
    {"{polygon: [[-1, -1], [0, -1], [1, -1], [1, 1], [-1, 1]]}", true},
    {"{extrude: {length: 1, points: [[-1, 1], [1, 1], [1, -1], [-1, -1]]}}", true},
    {"{extrude: {length: 1, points: [[-1, -1], [1, -1], [1, 1], [0, -0.5], [-1, 1]]}}", false},
    {"{tube: {radius: 0.5, path: [[-2, 0, 0], [2, 0, 0]]}}", true},
    {"{tube: {radius: 0.5, inner_radius: 0.3, path: [[-2, 0, 0], [2, 0, 0]]}}", false},
    {"{tube: {radius: 1.5, inner_radius: 0.5, path: [[-2, 0, 1], [2, 0, 1]]}}", true},
    {"{tube: {radius: 0.3, path: [[-2, 0, 0], [2, 0, 0], [2, 2, 0], [0, 2, 0], [0, -2, 0]]}}", true},
    {"{revolve: {profile: [[0, -1], [1, 0], [0, 1]]}}", true},
    {"{revolve: {profile: [[1, -1], [3, -1], [2, 1], [1, -1]]}, position: [2, 0, 0]}", true},
    {"{revolve: {profile: [[1, -1], [3, -1], [2, 1], [1, -1]]}}", false},
    {"{revolve: {profile: [[1, -1], [1, 1], [0, 1]]}}", false},
    {"{revolve: {profile: [[0, -1], [1, 0], [0, 1]], degrees: 300}, position: [0.3, -0.1, 0]}", false},
    {"[{box: {size: 2}}, {box: {size: 2}}]", true},
    {"[{box: {size: 2}}, {box: {size: 3}}]", true},
    {"[{segment: [[5, 5], [6, 6]]}, {parts: [{sphere: {radius: 1, center: [0, 5, 0]}}, {box: {size: 1}}]}]",
     true},
    {"{box: {size: 1, center: [-4, 0, 0]}, repeat: {count: 4, position: [2, 0, 0]}}", true},
    {"{box: {size: 1, center: [-3, 0, 0]}, repeat: {count: 4, position: [2, 0, 0]}}", false},
};

START_TEST(a_shape_holds_what_is_inside_it_as_obstacle_or_as_robot)
{
    for (int vehicle = 0; vehicle < 2; vehicle++) {
        assert_collides(vehicle, SPECK, shapes[_i].shape, shapes[_i].holds_origin);
        assert_collides(vehicle, shapes[_i].shape, SPECK, shapes[_i].holds_origin);
    }
}

START_TEST(a_mesh_file_holds_nothing_but_can_be_held)
{
    assert_collides(_i, SPECK, closed_mesh(2), false);
    assert_collides(_i, closed_mesh(2), SPECK, false);
    assert_collides(_i, closed_mesh(0.1), "{box: {size: 1}}", true);
    assert_collides(_i, "{box: {size: 1}}", closed_mesh(0.1), true);
}

START_TEST(every_loose_piece_counts)
{
    const char *pieces = "{triangles: [[[5, 0, 0], [6, 0, 0], [5, 1, 0]], [[0, 0, 0], [0.1, 0, 0], [0, 0.1, "
                         "0]], [[-5, 0, 0], [-6, 0, 0], [-5, 1, 0]]]}";
    assert_collides(_i, pieces, "{box: {size: 1}}", true);
    assert_collides(_i, "{box: {size: 1}}", pieces, true);
}

/* On a grid, rays pass right through sides and corners. */
START_TEST(the_checker_agrees_with_the_verifier_all_round_a_shape)
{
    const char *point = "{triangles: [[[0, 0, 0], [0.01, 0, 0], [0, 0.01, 0.01]]]}",
               *shape = shapes[_i / 2].shape;
    const rb_problem *problem =
        problem_from_yaml(scene(false, _i % 2 ? shape : point, _i % 2 ? point : shape, "20, 20, 20"));
    rb_trial *trial = open_trial(problem, rb_simd_widest());
    for (int round = 0; round < 1500; round++) {
        double state[RB_SE3_SIZE];
        rb_sample(trial, state);
        for (size_t i = 0; i < RB_SE3_SIZE; i++)
            if (round % 2)
                state[i] = i < 3 ? rint(state[i] / 5) / 4 : i == 6;
            else if (i < 3)
                state[i] /= 20;
        rb_error why;
        const bool free = rb_state_free(trial, state);
        ck_assert_msg(free ? !rb_state_collides(problem, state) : !rb_verify_endpoint(problem, state, &why),
                      "round %d", round);
    }
}

/* The samples lie 4 apart, and none of them touches a face. */
START_TEST(a_sampled_edge_sees_the_inside_of_a_thick_wall)
{
    const rb_problem *problem =
        problem_from_yaml("{type: rigid-body, robot: " SPECK
                          ", obstacles: {box: {size: 6}}, bounds: {min: -9, max: 9}, edges: sampled,"
                          "resolution: 4, start: {position: [-8, 0, 0]}, goal: {position: [8, 0, 0]}}");
    ck_assert(!rb_edge_free(open_trial(problem, 0), problem->start, NUMBERS(8, 0, 0, 0, 0, 0, 1)));
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("solid shapes");
    TCase *all = tcase_create("all");
    tcase_set_timeout(all, 60);
    tcase_add_loop_test(all, a_shape_holds_what_is_inside_it_as_obstacle_or_as_robot, 0, RB_COUNT_OF(shapes));
    tcase_add_loop_test(all, a_mesh_file_holds_nothing_but_can_be_held, 0, 2);
    tcase_add_loop_test(all, every_loose_piece_counts, 0, 2);
    tcase_add_loop_test(all, the_checker_agrees_with_the_verifier_all_round_a_shape, 0,
                        2 * RB_COUNT_OF(shapes));
    tcase_add_test(all, a_sampled_edge_sees_the_inside_of_a_thick_wall);
    suite_add_tcase(suite, all);
    return suite;
}
