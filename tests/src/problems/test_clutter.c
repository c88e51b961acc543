/* Generated scenes: the motion that their construction promises is built here, and put to the verifier. */
#include "base/hash.h"
#include "base/vec3.h"
#include "problems/planar_arm/clutter.h"
#include "support/planning.h"
#include "support/suite.h"

enum { MOST_LINKS = 40, STEPS_PER_LINK = 12 };

typedef struct lane {
    const rb_point *points;
    size_t count;
} lane;

static rb_point lane_at(lane l, double place)
{
    const size_t i = place < l.count - 1 ? (size_t)place : l.count - 2;
    return rb_vec_along(l.points[i], rb_vec_sub(l.points[i + 1], l.points[i]), place - i);
}

/* The place on the lane that lies this far back from another, in a straight line. */
static double chord_back(lane l, double place, double chord)
{
    double near = place, far = place;
    while (far > 0 && rb_vec_distance(lane_at(l, far), lane_at(l, place)) < chord)
        near = far, far = fmax(0, far - 0.25);
    for (int i = 0; i < 50; i++) {
        const double middle = (near + far) / 2;
        if (rb_vec_distance(lane_at(l, middle), lane_at(l, place)) < chord)
            near = middle;
        else
            far = middle;
    }
    return near;
}

/* The tip at a place on the lane, the outer joints on the lane behind it, the two links before them bent to
 * fit, and the rest folded flat on the first of those two. */
static void pose_on_lane(lane l, double place, size_t links, double *state)
{
    const double link = 1.0 / links;
    rb_point joints[MOST_LINKS + 1];
    size_t k = links;
    joints[k] = lane_at(l, place);
    while (k > 2 && (k % 2 || rb_vec_length(joints[k]) > 2 * link)) {
        place = chord_back(l, place, link);
        joints[--k] = lane_at(l, place);
    }
    /* An odd link out stays on the lane, so the tip never comes nearer the base than one link. */
    const double along = atan2(l.points[1].y, l.points[1].x);
    const double bend = acos(fmin(1, rb_vec_length(joints[k]) / (2 * link)));
    const double elbow = along + bend;
    for (size_t j = 0; j < k; j++) {
        const double angle = j + 1 == k ? elbow : along + RB_PI / 2;
        joints[j] = j % 2 ? (rb_point){link * cos(angle), link * sin(angle), 0} : (rb_point){0};
    }
    double heading = 0;
    for (size_t j = 0; j < links; j++) {
        const double next = atan2(joints[j + 1].y - joints[j].y, joints[j + 1].x - joints[j].x);
        state[j] = rb_wrap_angle(next - heading);
        heading = next;
    }
}

/* Appends the poses from the folded arm out to the lane's end, or back. Steps are even in length. */
static size_t feed(lane l, size_t links, bool outward, double *rows)
{
    double places[MOST_LINKS * STEPS_PER_LINK + 2];
    size_t count = 0;
    const double nearest = (links % 2 + 0.01) / links;
    for (double place = l.count - 1; rb_vec_length(lane_at(l, place)) > nearest;) {
        places[count++] = place;
        place = chord_back(l, place, 1.0 / (links * STEPS_PER_LINK));
    }
    for (size_t i = 0; i < count; i++)
        pose_on_lane(l, places[outward ? count - 1 - i : i], links, rows + i * links);
    return count;
}

static rb_clutter dense_scene(uint64_t seed)
{
    const rb_clutter_settings settings = {
        .seed = seed, .kind = seed % 3, .count = 40, .size = 0.1, .gap = 0.04, .length = 1, .min_links = 8};
    rb_clutter clutter;
    rb_error error;
    ck_assert_msg(rb_clutter_generate(planning_store(), &settings, &clutter, &error), "%s", error.message);
    return clutter;
}

START_TEST(every_arm_can_reach_the_goal)
{
    static const size_t sizes[] = {8, 9, 20, 33};
    static double rows[2 * (MOST_LINKS * STEPS_PER_LINK + 2) * MOST_LINKS];
    const rb_clutter clutter = dense_scene(_i);
    for (size_t s = 0; s < RB_COUNT_OF(sizes); s++) {
        const size_t links = sizes[s];
        rb_planar_arm_settings settings = reach_settings(links);
        settings.joint_limit = 0;
        settings.obstacles = clutter.obstacles;
        settings.goals = &(rb_arm_goal){.tip = clutter.lane[RB_CLUTTER_LANE_POINTS - 1], .tolerance = 1e-6};
        size_t count = feed((lane){(const rb_point[]){{0, 0, 0}, {1, 0, 0}}, 2}, links, false, rows);
        count += feed((lane){clutter.lane, RB_CLUTTER_LANE_POINTS}, links, true, rows + count * links);
        rb_error why;
        const rb_problem *problem = rb_planar_arm_create(planning_store(), &settings);
        ck_assert_msg(rb_verify_path(problem, &(rb_path){rows, count, links}, &why), "%zu links: %s", links,
                      why.message);
    }
}

/* Stored experiments name their scenes by seed. */
START_TEST(a_seed_gives_the_same_scene_in_every_release)
{
    uint64_t hash = 0;
    for (uint64_t seed = 1; seed <= 3; seed++) {
        const rb_clutter clutter = dense_scene(seed);
        hash = rb_hash_bytes(hash, clutter.lane, sizeof clutter.lane);
        hash = rb_hash_bytes(hash, clutter.obstacles.items[0].points,
                             4 * clutter.obstacles.count * sizeof(double));
    }
    ck_assert_uint_eq(hash, 13792211679213092319U);
}

START_TEST(too_many_obstacles_are_refused)
{
    rb_clutter clutter;
    rb_error error;
    const rb_clutter_settings crowded = {
        .seed = 1, .count = 99, .size = 0.3, .gap = 0.3, .length = 1, .min_links = 8};
    ck_assert(!rb_clutter_generate(planning_store(), &crowded, &clutter, &error));
    ck_assert_ptr_nonnull(strstr(error.message, "of 99 obstacles fit"));
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("clutter");
    TCase *all = tcase_create("all");
    tcase_add_loop_test(all, every_arm_can_reach_the_goal, 0, 6);
    tcase_add_test(all, a_seed_gives_the_same_scene_in_every_release);
    tcase_add_test(all, too_many_obstacles_are_refused);
    suite_add_tcase(suite, all);
    return suite;
}
