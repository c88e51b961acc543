#include "problems/rigid_body/rigid_body.h"
#include "support/suite.h"
#include "support/temp_files.h"
#include "support/yaml_problem.h"

static const char *with_robot(const char *robot)
{
    return text_of("type: rigid-body\nrobot: %s\nstart: {position: [0, 0, 0]}\ngoal: {position: [1, 1, 1]}\n",
                   robot);
}

static const rb_body *body_of(const char *robot)
{
    return rb_rigid_body_settings_of(problem_from_yaml(with_robot(robot)))->robot;
}

static double area_of(rb_mesh mesh)
{
    double area = 0;
    for (size_t i = 0; i < mesh.count; i++)
        area += rb_vec_length(rb_triangle_normal(&mesh.triangles[i])) / 2;
    return area;
}

static size_t triangles_with_edge(rb_mesh mesh, rb_point a, rb_point b)
{
    size_t count = 0;
    for (size_t i = 0; i < mesh.count; i++) {
        bool has_a = false, has_b = false;
        for (int k = 0; k < 3; k++) {
            has_a |= rb_vec_distance(mesh.triangles[i].corner[k], a) < 1e-12;
            has_b |= rb_vec_distance(mesh.triangles[i].corner[k], b) < 1e-12;
        }
        count += has_a && has_b;
    }
    return count;
}

/* The areas are those of the true solids, which flat faces approach from below. */
static const struct {
    const char *shape;
    double area, slack;
} solids[] = {
    {"{box: {size: [1, 2, 3]}}", 22, 1e-12},
    {"{box: {min: [0, 0], max: [2, 3]}}", 22, 1e-12},
    {"{box: {size: 4, radius: 1}}", 24 + 12 * RB_PI + 4 * RB_PI, 0.01},
    {"{sphere: {radius: 2}}", 16 * RB_PI, 0.02},
    {"{cylinder: {radius: 1, length: 3}}", 8 * RB_PI, 0.01},
    {"{circle: {radius: 1, center: [5, 5]}}", 4 * RB_PI, 0.01},
    {"{revolve: {profile: [[0, 0], [3, 0], [0, 4]], sides: 48}}", 24 * RB_PI, 0.01},
    {"{extrude: {points: [[0, 0], [3, 0], [3, 3], [2, 3], [2, 1], [1, 1], [1, 3], [0, 3]], length: 2}}", 46,
     1e-12},
    {"{polygon: [[0, 2], [1, 2], [1, 1], [2, 1], [2, 0], [0, 0], [0, 2]]}", 14, 1e-12},
    {"{tube: {path: [[0, 0, 0], [5, 0, 0], [5, 5, 0], [5, 5, 5]], radius: 1}}", 32 * RB_PI, 0.01},
    {"{tube: {path: [[0, 0, 0], [3, 0, 0], [3, 0, 3]], radius: 1, inner_radius: 0.5, bend_radius: 3}}",
     3 * RB_PI * 1.5 * RB_PI + 1.5 * RB_PI, 0.01},
};

START_TEST(a_solid_is_closed_and_has_its_area)
{
    const rb_mesh mesh = body_of(solids[_i].shape)->mesh;
    const double share = area_of(mesh) / solids[_i].area;
    ck_assert_msg(share <= 1 + 1e-12 && share >= 1 - solids[_i].slack, "%g of its area", share);
    size_t open_edges = 0;
    for (size_t i = 0; i < mesh.count; i++)
        for (int k = 0; k < 3; k++)
            open_edges += triangles_with_edge(mesh, mesh.triangles[i].corner[k],
                                              mesh.triangles[i].corner[(k + 1) % 3]) != 2;
    ck_assert_uint_eq(open_edges, 0);
}

#define BAR "box: {min: [0, 0, 0], max: [2, 1, 0.5]}"

static const struct {
    const char *part;
    rb_bounds bounds;
} placings[] = {
    {"{" BAR ", scale: 2, position: [1, 0, 0]}", {{1, 0, 0}, {5, 2, 1}}},
    {"{" BAR ", scale: [1, 2, 4], axis: [0, 0, 7], degrees: 90}", {{-2, 0, 0}, {0, 2, 2}}},
    {"{" BAR ", quaternion: [0, 0, 3, 3]}", {{-1, 0, 0}, {0, 2, 0.5}}},
    {"{" BAR ", rpy: [1.5707963267949, 0, 1.5707963267949]}", {{0, 0, 0}, {0.5, 2, 1}}},
    {"{" BAR ", origin: box-center, scale: 2}", {{-2, -1, -0.5}, {2, 1, 0.5}}},
    {"{" BAR ", origin: [2, 0, 0], yaw: 3.14159265358979}", {{0, -1, 0}, {2, 0, 0.5}}},
    {"{" BAR ", repeat: {count: 3, position: [0, 0, 1]}}", {{0, 0, 0}, {2, 1, 2.5}}},
    {"{" BAR ", repeat: {count: 2, axis: [0, 0, 1], degrees: 90}}", {{-1, 0, 0}, {2, 2, 0.5}}},
    {"{parts: [{" BAR "}, {sphere: {radius: 1}, position: [0, 0, 3]}], scale: 2}", {{-2, -2, 0}, {4, 2, 8}}},
    {"{revolve: {profile: [[1, 0], [2, 1]], degrees: 90}}", {{0, 0, 0}, {2, 2, 1}}},
    {"{segment: {from: [0, 1], to: [2, 3]}}", {{0, 1, -0.5}, {2, 3, 0.5}}},
    {"{triangles: [[[0, 0, 0], [1, 0, 0], [0, 2, 3]]]}", {{0, 0, 0}, {1, 2, 3}}},
};

START_TEST(a_part_is_scaled_turned_moved_and_repeated_in_that_order)
{
    const rb_bounds bounds = body_of(placings[_i].part)->bounds;
    ck_assert_double_lt(rb_vec_distance(bounds.lower, placings[_i].bounds.lower), 1e-9);
    ck_assert_double_lt(rb_vec_distance(bounds.upper, placings[_i].bounds.upper), 1e-9);
}

static const char *const slips[][2] = {
    {"{}", "needs a shape"},
    {"[]", "no parts"},
    {"{bocks: {size: 1}}", "unknown key 'bocks'"},
    {"{box: {size: 1}, sphere: {radius: 1}}", "one shape"},
    {"{box: {size: 1, min: 0}}", "either"},
    {"{box: {min: 1, max: 0}}", "min is above max"},
    {"{box: {size: 1, radius: 0.6}}", "half of its least side"},
    {"{revolve: {profile: [[0, 0], [0, 1]]}}", "the shape has no surface"},
    {"{box: {size: 1}, scale: 0}", "out of range"},
    {"{box: {size: 1}, quaternion: [0, 0, 0, 0]}", "quaternion is zero"},
    {"{box: {size: 1}, axis: [0, 0, 0], angle: 1}", "axis is zero"},
    {"{box: {size: 1}, axis: [0, 0, 1]}", "needs an `angle`"},
    {"{box: {size: 1}, degrees: 90}", "needs its `axis`"},
    {"{box: {size: 1}, yaw: 1, rpy: [0, 0, 0]}", "one rotation"},
    {"{box: {size: 1}, origin: vertex-mean}", "only a mesh file"},
    {"{box: {size: 1e9}, scale: 1e9}", "beyond"},
    {"{sphere: {radius: 1}, repeat: {count: 1000000}}", "more than 4000000 triangles"},
    {"{polygon: [[0, 0], [2, 2], [2, 0], [0, 1]]}", "crosses itself"},
    {"{revolve: {profile: [[-1, 0], [1, 1]]}}", "negative radius"},
    {"{tube: {path: [[0, 0, 0], [0, 0, 0]], radius: 1}}", "are the same"},
    {"{tube: {path: [[0, 0, 0], [1, 0, 0], [0, 0, 0]], radius: 1}}", "straight back at point 2"},
    {"{tube: {path: [[0, 0, 0], [1, 0, 0], [1, 1, 0]], radius: 1, bend_radius: 2}}",
     "does not fit at point 2"},
    {"nowhere.stl", "cannot open nowhere.stl"},
};

START_TEST(a_slip_is_named_with_its_line)
{
    const char *message = refusal_of_yaml(with_robot(slips[_i][0]));
    assert_contains(message, "scene.yaml:2: ");
    assert_contains(message, slips[_i][1]);
}

/* The mesh is not far for its own size, so only the problem's small bounds call for doubles. */
START_TEST(a_large_mesh_is_as_exact_as_the_problem_needs)
{
    const char *path =
        write_file(temp_folder(), "a.obj", "v 0 0 0\nv 5000000.2 0 0\nv 5000000.2 9 0\nf 1 2 3\n");
    const char *scale = _i ? "0.001" : "1", *bounds = _i ? "1e4" : "9";
    const rb_problem *problem = problem_from_yaml(
        text_of("{type: rigid-body, robot: {box: {size: 1}}, obstacles: {mesh: '%s', scale: %s},"
                "bounds: {min: 0, max: %s}, start: {position: [1, 1, 5]}, goal: {position: [2, 2, 5]}}",
                path, scale, bounds));
    ck_assert_double_eq(rb_rigid_body_settings_of(problem)->world->bounds.upper.x, _i ? 5000 : 5000000.2);
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("body reader");
    TCase *tests = tcase_create("body reader");
    tcase_set_timeout(tests, 30);
    tcase_add_loop_test(tests, a_solid_is_closed_and_has_its_area, 0, RB_COUNT_OF(solids));
    tcase_add_loop_test(tests, a_part_is_scaled_turned_moved_and_repeated_in_that_order, 0,
                        RB_COUNT_OF(placings));
    tcase_add_loop_test(tests, a_slip_is_named_with_its_line, 0, RB_COUNT_OF(slips));
    tcase_add_loop_test(tests, a_large_mesh_is_as_exact_as_the_problem_needs, 0, 2);
    suite_add_tcase(suite, tests);
    return suite;
}
