/* Adding a kind of problem, which experiments then name as a `type`.
 *
 * A kind is one constant rb_problem_kind. For each problem, the harness fills a struct of the kind's own from
 * the file's keys and passes it to `define`. Afterwards that struct is read-only, and every other function
 * gets it as `data`. Those run on several threads at once, and must give the same answer for the same
 * arguments. As a problem loads, its curves, cost and dynamics are tried on random states, free or not, and
 * it is refused if they break a rule below.
 */
#ifndef RRTBENCH_PROBLEM_H
#define RRTBENCH_PROBLEM_H

#include "drawing.h"
#include "planner.h"
#include "space.h"

RB_BEGIN_API

/* A problem while `define` describes it. */
typedef struct rb_definition rb_definition;

typedef struct rb_problem_kind {
    const char *name;
    const char *summary;
    size_t data_size;
    const rb_param *params; /* its keys, which fill the data; NULL for none. Other fields start as zeros */
    /* Gives the space, the start and the goal by the functions below, and may complete the data. On bad
     * input, it returns rb_define_fail(). */
    bool (*define)(void *data, rb_definition *definition);
    /* True if the robot touches nothing. The state is within bounds. */
    bool (*state_free)(const void *data, const double *state);

    /* ---- All the rest is optional. A goal of any shape: ---- */

    /* It overrules the tolerance of rb_define_goal, whose states are then only examples. Nothing is known of
     * the way to such a goal, so rb_cost_to_goal is 0. */
    bool (*at_goal)(const void *data, const double *state);
    /* One attempt at a state in the goal, with the trial's random numbers. A state that is out of bounds,
     * blocked or not in the goal counts as a failed attempt. Without it, planners get the states of
     * rb_define_goal, or if there are none, uniform samples that pass at_goal. */
    bool (*sample_goal)(const void *data, rb_trial *trial, double *state);

    /* ---- Edges. Without these they are straight, and state_free is sampled along them. ---- */

    /* Checks an edge and its far end, in place of that sampling. The ends are within bounds, and may be
     * equal. It need not be exact, but no solution has an edge that it refuses. */
    bool (*edge_free)(const void *data, const double *from, const double *to);
    /* True only if every state of the edge is free, and for a curve within bounds too. It may be the same
     * function as edge_free. It is asked of a solution's edges, and by planners that rewire of every edge
     * that they keep. Without it, those are sampled ten times finer than the others. */
    bool (*certify_edge)(const void *data, const double *from, const double *to);
    /* Both or neither, for edges that are curves, such as a car's. The length becomes the distance. It must
     * be no less than the metric of the space's parts, by which nearest-neighbour search rules states out:
     * so give a car's heading a weight of 0. `t` is a share of the length, and `state` may be the same array
     * as `from` or `to`. Angles need no wrapping. The ends are never equal. */
    double (*curve_length)(const void *data, const double *from, const double *to);
    void (*curve_interpolate)(const void *data, const double *from, const double *to, double t,
                              double *state);
    /* The edge from a to b is not that from b to a reversed, or is not as free. A cost may differ by
     * direction without this. */
    bool asymmetric;
    /* An edge's cost in place of its length, for optimal planners and for `path_length`. It is never
     * negative or NaN, even for a blocked edge, and it is finite for a free one. The ends are never equal. */
    double (*cost)(const void *data, const double *from, const double *to);

    /* ---- Dynamics, in place of edges. `define` then calls rb_define_controls. ---- */

    /* Writes every number of the state after the control is held for `seconds`: one step, or a part of one,
     * to find the states that are checked between steps. `from` may be blocked or out of bounds, and is never
     * the same array as `to`. Angles need no wrapping, nor quaternions scaling. A step that gives NaN is
     * dropped. */
    void (*propagate)(const void *data, const double *from, const double *control, double seconds,
                      double *to);
    /* True only if every state on the way of one step is free and within bounds. */
    bool (*certify_step)(const void *data, const double *from, const double *control, double seconds);

    /* ---- Drawing, with rb_draw ---- */

    /* The obstacles, and the goal if it is not just the states of rb_define_goal. */
    void (*draw_world)(const void *data, rb_canvas *canvas);
    /* Without it, the robot is a dot. */
    void (*draw_robot)(const void *data, const double *state, rb_canvas *canvas);
    /* As rb_projection. Without it, that is the state's first two numbers, or three in a 3-D workspace. */
    rb_point (*project)(const void *data, const double *state);
} rb_problem_kind;

typedef struct rb_problem_plugin {
    uint32_t abi_version;
    uint32_t kind_size;
    const rb_problem_kind *const *kinds; /* ends with NULL */
} rb_problem_plugin;

extern const rb_problem_plugin rrtbench_problems;

/* Once in a shared object, with or without RB_PLUGIN, to offer its kinds: RB_PROBLEM_PLUGIN(&my_kind); */
#define RB_PROBLEM_PLUGIN(...) \
    static const rb_problem_kind *const rb_plugin_kinds[] = {__VA_ARGS__, NULL}; \
    const rb_problem_plugin rrtbench_problems = {RB_ABI_VERSION, sizeof(rb_problem_kind), rb_plugin_kinds}

/* ---- For `define` ----
 * Each copies its arrays. A mistake in any of them is reported once `define` returns, with the problem's file
 * and line. */

/* These three add a part to the end of the state. The distance is the sum of each part's, times its weight.
 * Checks are spaced by that distance, so a part of little weight can move far between two of them. */
/* Numbers within bounds, at a Euclidean distance. */
void rb_define_vector(rb_definition *definition, size_t size, const double *lower, const double *upper,
                      double weight);
/* Angles that wrap in [-pi, pi], at a Euclidean distance the short way round. */
void rb_define_angles(rb_definition *definition, size_t size, double weight);
/* A unit quaternion x y z w, at a distance of half the angle turned. */
void rb_define_rotation(rb_definition *definition, double weight);

/* Where every trial begins; call it once. `size` is how many numbers the array holds, and must be the
 * state's. */
void rb_define_start(rb_definition *definition, const double *state, size_t size);
/* All that is within this distance of the state, which must itself be free. With curves, that is the length
 * of the curve to the state. Controls all but never reach a tolerance of 0. If it is called several times,
 * any of them will do. */
void rb_define_goal(rb_definition *definition, const double *state, size_t size, double tolerance);

/* Controls of `size` numbers within bounds. A random one is held for min_steps to max_steps steps of so many
 * seconds each. */
void rb_define_controls(rb_definition *definition, size_t size, const double *lower, const double *upper,
                        double step, size_t min_steps, size_t max_steps);
/* The distance between sampled checks, unless the file sets `resolution`. Without it, that is 1% of the
 * space's diameter. */
void rb_define_resolution(rb_definition *definition, double resolution);
/* With `cost`: no edge costs less than its length times this. Without it, heuristics are all 0. */
void rb_define_least_cost_rate(rb_definition *definition, double rate);
/* The box that is drawn. It is needed with `project`. */
void rb_define_workspace(rb_definition *definition, rb_workspace workspace);

/* Zeroed memory that lasts as long as the problem, and becomes read-only with it. Never NULL. */
void *rb_define_alloc(rb_definition *definition, size_t count, size_t size);
/* Refuses the problem with a message as for printf, at the line of this key, or of the problem for NULL.
 * Gives false. */
bool rb_define_fail(rb_definition *definition, const char *key, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

RB_END_API

#endif
