/* The mistakes that a user may make in a kind of problem, each refused as the problem loads. */
#include <math.h>

#include "support/kinds.h"
#include "support/planning.h"
#include "support/suite.h"
#include "support/temp_files.h"

static int mistake;

static bool define_wrongly(void *data, rb_definition *d)
{
    if (mistake == 0)
        return true;
    if (mistake == 1)
        return false;
    if (mistake == 2)
        return rb_define_fail(d, "radius", "%d is too %s", 3, "round");
    if (mistake == 3)
        rb_define_vector(d, 1, NUMBERS(1), NUMBERS(0), 1);
    if (mistake == 4)
        rb_define_angles(d, 1, -1);
    if (mistake == 5)
        rb_define_rotation(d, 1);
    if (mistake == 6)
        rb_define_controls(d, 1, NUMBERS(0), NUMBERS(1), 0.1, 1, 2);
    if (mistake == 7)
        rb_define_controls(d, 1, NUMBERS(0), NUMBERS(1), 0.1, 0, 2);
    if (mistake == 8)
        rb_define_goal(d, NUMBERS(0.5, 0.5), 2, 0);
    if (mistake == 9)
        rb_define_goal(d, NUMBERS(0.9, 0.1), 2, NAN);
    if (mistake == 10)
        rb_define_resolution(d, 1e-9);
    if (mistake == 11)
        rb_define_least_cost_rate(d, 2);
    if (mistake == 12)
        rb_define_workspace(d, (rb_workspace){.dimensions = 4});
    if (mistake == 14)
        rb_define_start(d, NUMBERS(0.2, 0.1), 2);
    if (mistake == 15)
        rb_define_start(d, NUMBERS(0.2, 0.1), SIZE_MAX);
    if (mistake == 16)
        rb_define_start(d, NUMBERS(0.2, NAN), 2);
    if (mistake == 17)
        rb_define_goal(d, NUMBERS(INFINITY, 0.1), 2, 0);
    for (int i = 0; mistake == 18 && i < 2; i++)
        rb_define_controls(d, 1, NUMBERS(0), NUMBERS(1), 0.1, 1, 2);
    if (mistake == 13) {
        rb_define_vector(d, 2, NUMBERS(0, 0), NUMBERS(1, 1), 1);
        rb_define_start(d, NUMBERS(0.1, 0.1), 2);
        return true;
    }
    return disc_kind.define(data, d);
}

static const char *refusal(const rb_problem_kind *kind, const char *keys)
{
    rb_error error;
    const char *file =
        write_file(temp_folder(), "p.yaml", text_of("type: %s\n%s\n", kind->name ? kind->name : "x", keys));
    ck_assert_ptr_null(rb_problem_load(file, offer_of(kind), &error));
    return text_of("%s", error.message);
}

static const char *const definition_errors[] = {
    "p.yaml:1: disc: 'define' gave no space",
    "p.yaml:1: disc: 'define' returned false",
    "p.yaml:2: radius: 3 is too round",
    "number 1 of a vector has bounds of 1 to 0",
    "part 1 has a weight of -1",
    "the start has 2 numbers, but a state has 6",
    "dynamics need both",
    "a control lasts 0 to 2 steps",
    "the goal is in collision",
    "a goal has a tolerance of nan",
    "at least a millionth",
    "needs 'cost'",
    "the workspace has 4 dimensions",
    "there is no goal",
    "rb_define_start is called twice",
    "but a state may have at most 10000",
    "number 2 of the start is nan",
    "number 1 of a goal is inf",
    "rb_define_controls is called twice",
};

START_TEST(a_mistake_in_a_definition_is_named_with_its_place)
{
    rb_problem_kind kind = disc_kind;
    kind.define = define_wrongly;
    mistake = _i;
    const char *message = refusal(&kind, "radius: 0.2");
    assert_contains(message, definition_errors[_i]);
    assert_contains(message, "p.yaml:");
}

static const char *const key_errors[][2] = {
    {"radious: 1", "p.yaml:2: unknown key 'radious'; did you mean 'radius'?"},
    {"radius: 2", "p.yaml:2: radius"},
    {"start: [0.5, 0.5]", "p.yaml:2: the start is in collision"},
    {"start: [2, 0.5]", "p.yaml:2: the start is out of bounds"},
    {"start: [0.1]", "p.yaml:2: the start has 1 numbers, but a state has 2"},
    {"start: [[0.1], [0.1, 0.2]]", "p.yaml:2: start"},
    {"start: [0.1, 9]", "p.yaml:2: start"},
    {"start: here", "p.yaml:2: start"},
    {"notes: absent.txt", "p.yaml:2: cannot open"},
};

START_TEST(a_kinds_keys_are_validated)
{
    assert_contains(refusal(&disc_kind, key_errors[_i][0]), key_errors[_i][1]);
}

static double too_short(const void *data, const double *from, const double *to)
{
    return car_kind.curve_length(data, from, to) / 10;
}

static void stays_put(const void *data, const double *from, const double *to, double t, double *state)
{
    (void)data, (void)to, (void)t;
    memmove(state, from, 3 * sizeof *from);
}

static double toll(const void *data, const double *from, const double *to)
{
    (void)data;
    return 2 * hypot(to[0] - from[0], to[1] - from[1]);
}

static bool passes_any_step(const void *data, const double *from, const double *control, double seconds)
{
    (void)data, (void)from, (void)control, (void)seconds;
    return true;
}

static double rebate(const void *data, const double *from, const double *to)
{
    return -toll(data, from, to);
}

static void drifts(const void *data, const double *from, const double *control, double seconds, double *to)
{
    static double wind;
    puck_kind.propagate(data, from, control, seconds, to);
    to[0] += wind += 1e-9;
}

static const char *break_descriptor(int which, rb_problem_kind *kind)
{
    static const rb_param reserved[] = {{"budget", RB_PARAM_BOOL, 0, "true", 0, 0, "", NULL}, {0}};
    static const rb_param bad_list[] = {{"list", RB_PARAM_NUMBERS, 0, "[1, x]", 0, 1, "", NULL}, {0}};
    static const rb_param required[] = {{"size", RB_PARAM_REAL, 0, NULL, 0, 1, "", NULL}, {0}};
    *kind = which < 8 ? disc_kind : which < 12 ? car_kind : puck_kind;
    switch (which) {
    case 0:
        kind->name = NULL;
        return "needs a 'name'";
    case 1:
        kind->state_free = NULL;
        return "kind of problem 'disc': it needs a 'summary', a 'define' and a 'state_free'";
    case 2:
        kind->data_size = 8;
        return "parameter 'tolerance': its field lies outside the settings; check 'data_size'";
    case 3:
        kind->params = reserved;
        return "parameter 'budget': experiments use that key";
    case 4:
        kind->params = bad_list;
        return "parameter 'list'";
    case 5:
        kind->params = required;
        return "'size'";
    case 6:
        kind->cost = rebate;
        return "cost gives -";
    case 7:
        kind->certify_step = passes_any_step;
        return "'certify_step' needs 'propagate'";
    case 8:
        kind->curve_interpolate = NULL;
        return "both 'curve_length' and 'curve_interpolate'";
    case 9:
        kind->asymmetric = false;
        return "back; set 'asymmetric'";
    case 10:
        kind->curve_length = too_short;
        return "nearest neighbours would be wrong";
    case 11:
        kind->curve_interpolate = stays_put;
        return "does not give an edge's end";
    case 12:
        kind->cost = toll;
        return "with 'propagate' it has no edges";
    default:
        kind->propagate = drifts;
        return "propagate gives two answers";
    }
}

START_TEST(a_broken_descriptor_is_refused_with_its_cause)
{
    rb_problem_kind kind;
    const char *cause = break_descriptor(_i, &kind);
    assert_contains(refusal(&kind, ""), cause);
}

/* A bound on most long curves, but not on a short arc. */
static bool define_with_heavy_heading(void *data, rb_definition *d)
{
    (void)data;
    rb_define_vector(d, 2, NUMBERS(0, 0), NUMBERS(1, 1), 1);
    rb_define_angles(d, 1, 0.0002);
    rb_define_start(d, NUMBERS(0.1, 0.1, 0), 3);
    rb_define_goal(d, NUMBERS(0.9, 0.9, 0), 3, 0);
    return true;
}

static void forgets_heading(const void *data, const double *from, const double *to, double t, double *state)
{
    const double heading = from[2];
    car_kind.curve_interpolate(data, from, to, t, state);
    state[2] = heading;
}

static void heading_is_nan(const void *data, const double *from, const double *to, double t, double *state)
{
    const bool inside = t > 0 && t < 1;
    car_kind.curve_interpolate(data, from, to, t, state);
    state[2] = inside ? NAN : state[2];
}

static void writes_too_soon(const void *data, const double *from, const double *to, double t, double *state)
{
    memmove(state, from, 3 * sizeof *from);
    car_kind.curve_interpolate(data, state, to, t, state);
}

static double rebate_if_short(const void *data, const double *from, const double *to)
{
    return toll(data, from, to) - 0.01;
}

static void takes_whole_steps(const void *data, const double *from, const double *control, double seconds,
                              double *to)
{
    (void)seconds;
    puck_kind.propagate(data, from, control, 0.1, to);
}

/* Each of these would run without complaint, and give wrong results. */
static const char *break_quietly(int which, rb_problem_kind *kind)
{
    *kind = car_kind;
    switch (which) {
    case 0:
        kind->define = define_with_heavy_heading;
        return "lower the parts' weights; the edge is from [";
    case 1:
        kind->curve_interpolate = forgets_heading;
        return "does not give an edge's end";
    case 2:
        kind->curve_interpolate = heading_is_nan;
        return "curve_interpolate gives nan for number 3";
    case 3:
        kind->curve_interpolate = writes_too_soon;
        return "is the same array as one of the ends";
    case 4:
        *kind = disc_kind;
        kind->cost = rebate_if_short;
        return "cost gives -";
    default:
        *kind = puck_kind;
        kind->propagate = takes_whole_steps;
        return "propagate ignores 'seconds'";
    }
}

START_TEST(a_function_that_would_spoil_results_quietly_is_refused)
{
    rb_problem_kind kind;
    const char *cause = break_quietly(_i, &kind);
    assert_contains(refusal(&kind, ""), cause);
}

START_TEST(an_offer_from_another_header_is_refused)
{
    rb_problem_plugin offer = *offer_of(&disc_kind);
    offer.abi_version += _i == 0;
    offer.kind_size += _i == 1 ? 8 : _i == 2 ? -8 : 0;
    rb_error error;
    ck_assert_ptr_null(rb_problem_parse("{type: disc}", &offer, &error));
    assert_contains(error.message, ((const char *[]){"ABI version 2", "a newer rrtbench",
                                                     "rb_problem_kind is not laid out"})[_i]);
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("custom_mistakes");
    TCase *all = tcase_create("all");
    tcase_add_loop_test(all, a_mistake_in_a_definition_is_named_with_its_place, 0,
                        RB_COUNT_OF(definition_errors));
    tcase_add_loop_test(all, a_kinds_keys_are_validated, 0, RB_COUNT_OF(key_errors));
    tcase_add_loop_test(all, a_broken_descriptor_is_refused_with_its_cause, 0, 14);
    tcase_add_loop_test(all, a_function_that_would_spoil_results_quietly_is_refused, 0, 6);
    tcase_add_loop_test(all, an_offer_from_another_header_is_refused, 0, 3);
    suite_add_tcase(suite, all);
    return suite;
}
