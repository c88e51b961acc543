/* Figures of a made-up problem: a brick that slides through a bent tube. */
#include <math.h>

#include "draw/motion.h"
#include "draw/scene.h"
#include "replay/controls.h"
#include "support/figure_files.h"
#include "support/suite.h"

static rb_store store;
static rb_error error;
static int tube_sides;

static void free_store(void)
{
    rb_store_free(&store);
}

static void add(rb_canvas *canvas, rb_mark_kind kind, rb_mark_role role, const rb_point *points, size_t count)
{
    canvas->add(canvas, &(rb_mark){kind, role, NULL, points, count, 0.3});
}

static rb_point on_tube(int ring, int side)
{
    const double x = 1 + 8.0 * ring / tube_sides, angle = 2 * M_PI * (side % tube_sides) / tube_sides;
    return (rb_point){x, 3 + sin(x * 0.7) + cos(angle), 2 + sin(angle)};
}

static void draw_tube(const rb_problem *problem, rb_canvas *canvas)
{
    for (int ring = 0; ring < tube_sides; ring++) {
        for (int side = 0; side < tube_sides; side++) {
            const rb_point quad[] = {on_tube(ring, side), on_tube(ring + 1, side),
                                     on_tube(ring + 1, side + 1), on_tube(ring, side + 1),
                                     on_tube(ring, side)};
            add(canvas, RB_MARK_POLYGON, RB_ROLE_OBSTACLE, quad, 3);
            add(canvas, RB_MARK_POLYGON, RB_ROLE_OBSTACLE, quad + 2, 3);
        }
    }
    add(canvas, RB_MARK_DISC, RB_ROLE_GOAL, &(rb_point){problem->workspace.upper.x - 0.4, 3, 2}, 1);
}

static rb_point centre(const rb_problem *problem, const double *state)
{
    (void)problem;
    return (rb_point){state[0], state[1], state[2]};
}

static void draw_brick(const rb_problem *problem, const double *state, rb_canvas *canvas)
{
    static const int faces[6][4] = {{0, 1, 3, 2}, {4, 5, 7, 6}, {0, 1, 5, 4},
                                    {2, 3, 7, 6}, {0, 2, 6, 4}, {1, 3, 7, 5}};
    const rb_point c = centre(problem, state);
    for (int face = 0; face < 6; face++) {
        rb_point corners[4];
        for (int i = 0; i < 4; i++) {
            const int bits = faces[face][i];
            corners[i] = (rb_point){c.x + (bits & 1 ? 0.4 : -0.4), c.y + (bits & 2 ? 0.2 : -0.2),
                                    c.z + (bits & 4 ? 0.3 : -0.3)};
        }
        add(canvas, RB_MARK_POLYGON, RB_ROLE_ROBOT, corners, 4);
    }
}

/* x y z, two controls, a duration */
static const double rows[] = {0.4, 3.4, 2, 1,  -2, 1, 2.2, 4, 2, 0.5, -2, 3,
                              6.7, 2,   2, -1, 3,  4, 9.6, 3, 2, 0,   0,  0};
static const rb_path path = {rows, 4, 6};
static const rb_checker_ops no_planning;
static const rb_problem brick = {
    .space = {.size = 3, .parts = &(rb_part){RB_PART_VECTOR, 3, 1}, .part_count = 1},
    .start = rows,
    .path_extra = 3,
    .workspace = {3, {0, 0, 0}, {10, 6, 4}},
    .size = 12,
    .checker_ops = &no_planning,
    .drawing = &(rb_drawing_ops){.world = draw_tube, .robot = draw_brick, .locate = centre},
};
static const scene_request request = {"brick", "a_brick `in` a tube", &brick};

START_TEST(bare_scene_needs_no_trial)
{
    figure_set figures = temp_figure_set();
    tube_sides = 20;
    ck_assert_msg(scene_draw_bare(&figures, request, &error), "%s", error.message);
    const char *svg = figure_file(&figures, "brick.svg"), *data = figure_file(&figures, "brick.dat");
    assert_contains(svg, ">a_brick `in` a tube<");
    assert_contains(svg, ">obstacles<");
    assert_lacks(svg, ">path<");
    assert_lacks(svg, "thinned");
    ck_assert_uint_eq(read_layer(&store, data, "obstacle faces", 0).count, 3 * 2 * 20 * 20);
    ck_assert_uint_eq(read_layer(&store, data, "start edges", 0).count, 12);
}

START_TEST(flat_views_show_the_path_from_above_and_from_the_side)
{
    figure_set figures = temp_figure_set();
    tube_sides = 20;
    ck_assert_msg(scene_draw_trial(&figures, request, &(rb_outcome){.path = path}, &error), "%s",
                  error.message);
    const char *data = figure_file(&figures, "brick.dat");
    const rb_point expected[] = {{2.2, 4, 0}, {2.2, 2, 0}, {4, 2, 0}};
    for (size_t plan = 0; plan < 3; plan++) {
        const strokes line = read_layer(&store, data, "path lines", plan + 1);
        ck_assert_uint_eq(line.count, 3);
        ck_assert(rb_vec_equal(line.items[0].to, expected[plan]));
    }
}

START_TEST(a_large_mesh_is_outlined_and_says_so)
{
    figure_set figures = temp_figure_set();
    tube_sides = 262; /* 137,288 faces */
    ck_assert_msg(scene_draw_trial(&figures, request, &(rb_outcome){.path = path}, &error), "%s",
                  error.message);
    const char *svg = figure_file(&figures, "brick.svg");
    assert_contains(svg, "thinned: obstacles");
    ck_assert_uint_lt(strlen(svg), 2000000);
    ck_assert_uint_gt(read_layer(&store, figure_file(&figures, "brick.dat"), "obstacle edges", 0).count,
                      2 * 262);
}

START_TEST(motion_with_controls_runs_in_their_time)
{
    const motion m = motion_of(&store, &brick, &path);
    double state[3];
    motion_state(&m, 0.125, state);
    ck_assert_double_eq_tol(state[0], 2.2, 1e-12);
    motion_state(&m, 0.75, state);
    ck_assert_double_eq_tol(state[0], (6.7 + 9.6) / 2, 1e-12);
}

START_TEST(animation_moves_the_robot_from_start_to_end)
{
    figure_set figures = temp_figure_set();
    tube_sides = 12;
    ck_assert_msg(scene_draw_motion(&figures, request, &path, &error), "%s", error.message);
    ck_assert_mem_eq(figure_file(&figures, "brick.gif"), "GIF89a", 6);
    const char *data = figure_file(&figures, "brick.dat");
    const strokes first = read_layer(&store, data, "robot faces", 0),
                  last = read_layer(&store, data, "robot faces", 59);
    const double azimuth = 32 * M_PI / 180;
    ck_assert_double_eq_tol(last.items[0].from.x - first.items[0].from.x,
                            9.2 * cos(azimuth) - 0.4 * sin(azimuth), 1e-5);
}

START_TEST(controls_are_steps_held_to_the_end)
{
    figure_set figures = temp_figure_set();
    ck_assert(path_has_controls(&brick, &path));
    ck_assert_msg(controls_draw(&figures, request, &path, &error), "%s", error.message);
    assert_contains(figure_file(&figures, "brick.dat"), "\n0 1 -2\n1 0.5 -2\n4 -1 3\n8 -1 3\n");
    assert_contains(figure_file(&figures, "brick.svg"), ">control 2<");
}

START_TEST(notes_are_listed_once_by_title)
{
    rb_problem flat = brick;
    flat.workspace.dimensions = 2;
    tube_sides = 8;
    sketch notes = sketch_new(&store);
    rb_rng rng = rb_rng_seeded(1);
    for (int i = 0; i < 3; i++) {
        const rb_point region[] = {{3 * i, -2, 0}, {3 * i + 4, 1, 0}, {3 * i + 2, 2, 0}, {3 * i + 2, 9, 0}};
        notes.canvas.add(&notes.canvas,
                         &(rb_mark){RB_MARK_POLYGON, RB_ROLE_NOTE, "`x`_\"regions\"", region, 4, 0});
        notes.canvas.add(&notes.canvas,
                         &(rb_mark){RB_MARK_LINE, RB_ROLE_NOTE, "base line", region + 1, 2, 0});
    }
    for (int i = 0; i < 300; i++) {
        const rb_point sample = {10 * rb_rng_unit(&rng), 6 * rb_rng_unit(&rng), 0};
        notes.canvas.add(&notes.canvas, &(rb_mark){RB_MARK_DOTS, RB_ROLE_NOTE, "samples", &sample, 1, 0});
    }
    figure_set figures = temp_figure_set();
    ck_assert_msg(scene_draw_notes(&figures, (scene_request){"notes", "", &flat}, &notes, &error), "%s",
                  error.message);
    const char *svg = figure_file(&figures, "notes.svg"), *data = figure_file(&figures, "notes.dat");
    assert_contains(svg, ">`x`_\"regions\"<");
    assert_contains(svg, ">base line<");
    assert_lacks(strstr(svg, ">base line<") + 1, ">base line<");
    ck_assert_uint_eq(read_layer(&store, data, "note areas", 0).count, 12);
    ck_assert_uint_eq(read_layer(&store, data, "note dots", 0).count, 300);
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("scene");
    TCase *tests = tcase_create("scene");
    tcase_add_checked_fixture(tests, NULL, free_store);
    tcase_add_test(tests, bare_scene_needs_no_trial);
    tcase_add_test(tests, flat_views_show_the_path_from_above_and_from_the_side);
    tcase_add_test(tests, a_large_mesh_is_outlined_and_says_so);
    tcase_add_test(tests, motion_with_controls_runs_in_their_time);
    tcase_add_test(tests, animation_moves_the_robot_from_start_to_end);
    tcase_add_test(tests, controls_are_steps_held_to_the_end);
    tcase_add_test(tests, notes_are_listed_once_by_title);
    suite_add_tcase(suite, tests);
    return suite;
}
