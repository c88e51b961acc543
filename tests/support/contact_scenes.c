#include "support/contact_scenes.h"

#include "problems/point/point.h"
#include "problems/problem_reader.h"
#include "support/temp_files.h"

const rb_problem *point_among(const rb_shape *shapes, size_t count)
{
    static const double lower[] = {0, 0}, upper[] = {8, 6}, start[] = {1, 1}, goal[] = {7, 5};
    rb_store *store = planning_store();
    rb_shape *copies = RB_NEW(store, rb_shape, count);
    for (size_t i = 0; i < count; i++) {
        copies[i] = shapes[i];
        copies[i].points = rb_store_copy(store, shapes[i].points, 2 * shapes[i].point_count, sizeof(double));
    }
    return rb_point_create(store, &(rb_point_settings){.dimensions = 2,
                                                       .lower = lower,
                                                       .upper = upper,
                                                       .start = start,
                                                       .goal = goal,
                                                       .obstacles = {copies, count, 2}});
}

const rb_problem *point_at_a_slit(double width)
{
    return point_among((rb_shape[]){BOX(3, -1, 5, 2 - width / 2), BOX(3, 2 + width / 2, 5, 7)}, 2);
}

const rb_problem *problem_from_text(const char *text)
{
    rb_error error = {0};
    rb_loader loader = {.store = planning_store(), .error = &error};
    rb_yaml *map = rb_yaml_load(loader.store, write_file(temp_folder(), "problem.yaml", text), &error);
    const rb_problem *problem = map ? rb_problem_read(&loader, map) : NULL;
    ck_assert_msg(problem != NULL, "%s", error.message);
    return problem;
}

const rb_problem *peg_at_a_hole(void)
{
    return problem_from_text("type: rigid-body\n"
                             "robot: {box: {size: [1, 1, 1.4]}}\n"
                             "obstacles:\n"
                             "  box: {min: [0.65, -5, -0.5], max: [5, 5, 0.5]}\n"
                             "  repeat: {count: 4, yaw: 1.5707963267948966}\n"
                             "rotation_weight: 1.5\n"
                             "bounds: {min: -4, max: 4}\n"
                             "start: {position: [2, 2, -3]}\n"
                             "goal: {position: [-2, 2, 3]}\n");
}

void assert_near(const double *got, const double *wanted, size_t count, double tolerance)
{
    for (size_t i = 0; i < count; i++)
        ck_assert_msg(got[i] >= wanted[i] - tolerance && got[i] <= wanted[i] + tolerance,
                      "number %zu is %.9g, not %.9g", i, got[i], wanted[i]);
}
