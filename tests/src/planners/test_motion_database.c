#include <math.h>
#include <string.h>

#include "planners/control/database.h"
#include "planners/control/local_state.h"
#include "support/suite.h"
#include "support/vehicles.h"

enum { MOTIONS = 2500 };

static rb_database database_for(const rb_problem *problem)
{
    const rb_trial_spec spec = vehicle_spec(problem, "motion-db-rrt", "motions=2500");
    return rb_database_open(open_trial(problem, rb_simd_widest()), spec.settings, spec.prepared);
}

static size_t last_state(const rb_database *database, size_t motion)
{
    const rb_control control = rb_database_control(database, motion);
    return rb_database_state_count(&control) - 1;
}

/* A state at a random pose that has this local state. */
static void state_with(const rb_problem *problem, rb_rng *rng, const double *local, double *state)
{
    const rb_local_frame *frame = problem->dynamics->local;
    double pose[RB_MAX_DYNAMIC_STATE], seen[RB_MAX_DYNAMIC_STATE];
    rb_space_sample(&problem->space, rng, pose);
    frame->relative(pose, pose, seen);
    memcpy(seen + frame->pose_size, local, frame->size * sizeof *local);
    frame->absolute(pose, seen, state);
}

/* How far a stored state, placed after `from` and fitted to the local state `fitted_to`, is from the truth.
 */
static double miss(const rb_database *database, size_t motion, size_t index, const double *from,
                   const double *fitted_to)
{
    double seen[RB_MAX_DYNAMIC_STATE], placed[RB_MAX_DYNAMIC_STATE];
    rb_control control = rb_database_control(database, motion);
    rb_database_state(database, motion, index, fitted_to, seen);
    database->trial->spec.problem->dynamics->local->absolute(from, seen, placed);
    control.steps = rb_database_step_of(&control, index);
    return state_gap(database->trial->spec.problem, placed,
                     simulated_end(database->trial->spec.problem, from, &control));
}

START_TEST(a_stored_motion_at_another_pose_is_what_the_simulator_does_there)
{
    const rb_problem *problem = vehicle_problem(_i, "");
    const rb_database database = database_for(problem);
    rb_rng rng = rb_rng_seeded(1);
    for (size_t motion = 0; motion < MOTIONS; motion += 49) {
        double source[RB_MAX_DYNAMIC_STATE], from[RB_MAX_DYNAMIC_STATE];
        const rb_control stored = rb_database_control(&database, motion), *control = &stored;
        const size_t count = rb_database_state_count(control);
        rb_database_source(&database, motion, source);
        state_with(problem, &rng, source, from);
        ck_assert_uint_eq(rb_database_step_of(control, count - 1), control->steps);
        for (size_t index = 0; index < count; index++)
            ck_assert_double_lt(miss(&database, motion, index, from, source), 2e-6);
    }
}

START_TEST(fitting_removes_most_of_the_error_of_a_nearby_motion)
{
    static const rb_model_kind kinds[] = {RB_UNICYCLE2, RB_DYNAMIC_CAR, RB_DOUBLE_INTEGRATOR, RB_SHUTTLE};
    const rb_problem *problem = vehicle_problem(kinds[_i], "");
    const rb_database database = database_for(problem);
    rb_rng rng = rb_rng_seeded(1);
    double fitted = 0, unfitted = 0;
    for (size_t motion = 0; motion < 200; motion++) {
        double source[RB_MAX_DYNAMIC_STATE], local[RB_MAX_DYNAMIC_STATE], from[RB_MAX_DYNAMIC_STATE];
        rb_database_source(&database, motion, source);
        for (size_t i = 0; i < database.sources.dimensions; i++)
            local[i] = source[i] + rb_rng_between(&rng, -0.05, 0.05);
        state_with(problem, &rng, local, from);
        const size_t last = last_state(&database, motion);
        fitted += miss(&database, motion, last, from, local);
        unfitted += miss(&database, motion, last, from, source);
    }
    ck_assert_double_lt(fitted, unfitted / 3);
}

START_TEST(the_index_finds_what_a_scan_finds)
{
    const rb_problem *problem = vehicle_problem(_i, "");
    const rb_local_frame *frame = problem->dynamics->local;
    const rb_database database = database_for(problem);
    const double radius = rb_database_radius_for(&database, 40);
    rb_rng rng = rb_rng_seeded(1);
    size_t in_all = 0;
    for (int round = 0; round < 30; round++) {
        double centre[RB_MAX_DYNAMIC_STATE], source[RB_MAX_DYNAMIC_STATE];
        uint32_t found[MOTIONS];
        int times[MOTIONS] = {0};
        rb_database_source(&database, round, centre);
        const size_t count = rb_local_index_find(database.index, &database.sources,
                                                 (rb_local_query){centre, radius, MOTIONS, rb_rng_bits(&rng)},
                                                 database.search_scratch, found);
        for (size_t i = 0; i < count; i++)
            times[found[i]]++;
        for (size_t motion = 0; motion < MOTIONS; motion++) {
            rb_database_source(&database, motion, source);
            const double distance = rb_local_distance(frame, source, centre);
            if (fabs(distance - radius) > 1e-5 && times[motion] != (distance < radius))
                ck_abort_msg("motion %zu at %g was found %d times", motion, distance, times[motion]);
        }
        in_all += count;
    }
    /* Near its bounds, a local state has fewer. */
    ck_assert(frame->size ? in_all > 30 * 10 && in_all < 30 * 45 : in_all == 30 * MOTIONS);
}

START_TEST(a_crowded_radius_gives_different_motions_each_time)
{
    const rb_database database = database_for(vehicle_problem(RB_UNICYCLE1, ""));
    rb_rng rng = rb_rng_seeded(1);
    bool seen[MOTIONS] = {false};
    size_t distinct = 0;
    for (int round = 0; round < 1000; round++) {
        uint32_t found[30];
        ck_assert_uint_eq(rb_local_index_find(database.index, &database.sources,
                                              (rb_local_query){NULL, 1, 30, rb_rng_bits(&rng)},
                                              database.search_scratch, found),
                          30);
        for (size_t i = 0; i < 30; i++) {
            distinct += !seen[found[i]];
            seen[found[i]] = true;
        }
    }
    ck_assert_uint_eq(distinct, MOTIONS);
}

START_TEST(retrieval_picks_the_motion_that_ends_nearest_in_the_world)
{
    const rb_problem *problem = vehicle_problem(_i, "");
    const rb_local_frame *frame = problem->dynamics->local;
    const rb_database database = database_for(problem);
    rb_rng rng = rb_rng_seeded(1);
    for (int round = 0; round < 20; round++) {
        double from[RB_MAX_DYNAMIC_STATE], target[RB_MAX_DYNAMIC_STATE], scratch[RB_MAX_DYNAMIC_STATE];
        double seen[RB_MAX_DYNAMIC_STATE], end[RB_MAX_DYNAMIC_STATE], least = INFINITY;
        uint32_t found[30], best = 0;
        rb_space_sample(&problem->space, &rng, from);
        rb_space_sample(&problem->space, &rng, target);
        const double *local = rb_local_state(frame, from, scratch);
        const rb_retrieval result = rb_database_retrieve(
            &database, (rb_local_query){local, 9, 30, rb_rng_bits(&rng)}, from, target, found);
        ck_assert_uint_eq(result.count, 30);
        for (size_t i = 0; i < 30; i++) {
            rb_database_state(&database, found[i], last_state(&database, found[i]), local, seen);
            frame->absolute(from, seen, end);
            const double distance = rb_space_distance(&problem->space, end, target);
            best = distance < least ? found[i] : best;
            least = fmin(least, distance);
        }
        ck_assert_uint_eq(result.best, best);
    }
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("motion database");
    TCase *all = tcase_create("all");
    tcase_add_loop_test(all, a_stored_motion_at_another_pose_is_what_the_simulator_does_there, 0,
                        RB_MODEL_COUNT);
    tcase_add_loop_test(all, fitting_removes_most_of_the_error_of_a_nearby_motion, 0, 4);
    tcase_add_loop_test(all, the_index_finds_what_a_scan_finds, 0, RB_MODEL_COUNT);
    tcase_add_test(all, a_crowded_radius_gives_different_motions_each_time);
    tcase_add_loop_test(all, retrieval_picks_the_motion_that_ends_nearest_in_the_world, 0, RB_MODEL_COUNT);
    suite_add_tcase(suite, all);
    return suite;
}
