/* The problem as a planner sees it: a space of states, costs, collision checks and a goal. */
#ifndef RRTBENCH_SPACE_H
#define RRTBENCH_SPACE_H

#include "common.h"

RB_BEGIN_API

/* ---- The space ---- */

typedef enum rb_part_kind {
    RB_PART_VECTOR,   /* Euclidean */
    RB_PART_ROTATION, /* a unit quaternion x y z w */
} rb_part_kind;

/* Some consecutive numbers of a state. The parts follow one another and cover the state. */
typedef struct rb_part {
    rb_part_kind kind;
    size_t size;
    double weight;
} rb_part;

typedef enum rb_metric {
    RB_METRIC_SUM,     /* sum of weight * |a - b|; for a rotation, weight * acos|a.b| */
    RB_METRIC_SQUARES, /* sum of weight * |a - b|^2; for a rotation, weight * (1 - |a.b|)^2 */
} rb_metric;

/* A space is plain data, so that one sampler and one nearest-neighbour search serve every robot. */
typedef struct rb_space {
    size_t size; /* numbers in a state */
    const rb_part *parts;
    size_t part_count;
    rb_metric metric;
    const double *lower, *upper; /* -pi and pi where a number wraps; -1 and 1 in a rotation */
    const bool *wraps;           /* which numbers are angles in [-pi, pi]; NULL for none */
    const double *scales;        /* by number: what its change counts for within a vector; NULL for all 1 */
    /* NULL unless edges are curves, such as a car's. Their length is then the distance, and the metric of the
     * parts is a lower bound on it. */
    const struct rb_curves *curves;
    bool asymmetric; /* the edge from a to b is not that from b to a, reversed */
} rb_space;

/* Read-only, as is all of the problem and the settings: a write is a crash. */
const rb_space *rb_space_of(const rb_trial *trial);
/* The numbers in a state. */
size_t rb_state_size(const rb_trial *trial);
/* The space's dimension, in which a quaternion counts as 3. */
size_t rb_dimension(const rb_trial *trial);
/* Room for one state, uninitialised. */
double *rb_state_new(rb_trial *trial);
/* Wraps the state's angles and scales its quaternions to length 1. False if a quaternion is zero. An angle
 * that is not finite is left alone. */
bool rb_normalise(const rb_trial *trial, double *state);
/* Of `count` states, one after another, how many come before the first that is out of bounds or NaN. */
size_t rb_states_in_bounds(const rb_trial *trial, const double *states, size_t count);

/* What nearest-neighbour searches and `step` measure. It is a square under RB_METRIC_SQUARES. */
double rb_distance(const rb_trial *trial, const double *from, const double *to);
/* The state at a share t in [0, 1] of the edge: the short way round for angles, and along the great arc for
 * rotations. A curve may leave the bounds, and its edge is then not free. `state` may be either end. */
void rb_interpolate(const rb_trial *trial, const double *from, const double *to, double t, double *state);
/* Moves at most `step` (a distance, or RB_AUTO) toward the target. True if that reaches it. */
bool rb_steer(const rb_trial *trial, const double *from, const double *target, double step, double *state);

/* ---- The problem's scale ---- */

/* A length in the workspace that scales tolerances: an arm's reach, or the scene's diagonal. For a plug-in's
 * kind it is the diameter of the space. */
double rb_problem_size(const rb_trial *trial);
/* An edge's size in the unit of the next two. For an arm it bounds how far any point moves, so that one step
 * suits any number of links. For most other robots it is the distance. */
double rb_step_measure(const rb_trial *trial, const double *from, const double *to);
/* The step that RB_AUTO stands for. With dynamics, the mean distance that a random control covers. */
double rb_default_step(const rb_trial *trial);
/* How far apart sampled collision checks are. */
double rb_resolution(const rb_trial *trial);

/* ---- Costs, in the unit of `path_length` ---- */

/* The cost of an edge: its length, which is never a square, unless the problem has a cost of its own. A
 * path's cost is the sum of its edges'. With dynamics, a path costs its duration instead. */
double rb_cost(const rb_trial *trial, const double *from, const double *to);
/* True if rb_cost equals rb_distance, so that a neighbour's distance need not be measured again. */
bool rb_cost_is_distance(const rb_trial *trial);
/* An admissible heuristic: no path between the two states costs less. */
double rb_cost_bound(const rb_trial *trial, const double *from, const double *to);
/* The same from a state to the goal. It is 0 where the goal is not given as states, as for a tip's position.
 */
double rb_cost_to_goal(rb_trial *trial, const double *state);

/* ---- Sampling. Each state is within bounds, but may be in collision. ---- */

/* Uniform, rotations included. */
void rb_sample(rb_trial *trial, double *state);
/* Uniform in the ball of this radius, a length, round the centre. What falls out of bounds is mirrored back.
 * With curves, the ball is that of the parts' metric. A part of no weight is drawn from its whole range. */
void rb_sample_near(rb_trial *trial, const double *centre, double radius, double *state);
/* The same, but Gaussian, with this standard deviation along each axis. */
void rb_sample_gaussian(rb_trial *trial, const double *centre, double deviation, double *state);
/* Uniform in the informed set (Gammell et al., 2014): the states whose rb_cost_bound from the start plus
 * rb_cost_to_goal is below `cost`, which may be infinite. False if 100 draws all miss, as when it is empty.
 */
bool rb_sample_informed(rb_trial *trial, double cost, double *state);
/* The natural logarithm of an upper bound on that set's volume, in lengths to the power of the dimension. For
 * an infinite cost it is the space's, exactly. A part of no weight is left out. */
double rb_log_volume(rb_trial *trial, double cost);

/* The Halton sequence covers the space more evenly than chance. Each is shifted by a random offset, so that
 * trials stay independent. */
typedef struct rb_halton rb_halton;
rb_halton *rb_halton_new(rb_trial *trial);
/* The sequence's next state. */
void rb_halton_sample(rb_halton *halton, double *state);

/* ---- Collision checks, which count toward `checks`. Once time is up, they may give false at once. ---- */

/* True if the robot touches nothing. The bounds are not checked. */
bool rb_state_free(rb_trial *trial, const double *state);
/* RB_EDGES: checks the edge and its far end, in the problem's edge mode. `from` must be free. On a plug-in's
 * kind it is no proof in either mode, so a path of such edges may be refused when it is handed in. */
bool rb_edge_free(rb_trial *trial, const double *from, const double *to);
/* Some problems certify an edge only when it is part of a solution. This checks the edge and certifies it at
 * once, so that no path is refused for it later. That may take ten times as many checks. */
bool rb_edge_certified(rb_trial *trial, const double *from, const double *to);

/* ---- The start and the goal ---- */

/* With several goals in turn, `solve` runs once for each, and starts where the last path ended. */
const double *rb_start(const rb_trial *trial);
/* How many of those goals come after the present one. */
size_t rb_later_goals(const rb_trial *trial);
/* True if a path may end at this state. */
bool rb_at_goal(rb_trial *trial, const double *state);
/* One attempt to find a free state in the goal; a tip goal takes inverse kinematics from a random pose. */
bool rb_goal_sample(rb_trial *trial, double *state);
/* The goal is a union of this many regions, at least 1, which rb_goal_sample takes in turn. */
size_t rb_goal_regions(const rb_trial *trial);

/* Hands in a path of `count` states, one after another, from the start to the goal; tree.h and graph.h have
 * easier ways. With dynamics, each state is followed by the control that leaves it and that control's
 * seconds. False if the path is empty or fails certification: go on searching. On true, return RB_SOLVED, or
 * go on and hand in a better path later. The last path is the result, even if it is worse. */
bool rb_path_solves(rb_trial *trial, const double *states, size_t count);

/* ---- The workspace ---- */

/* The box in which the robot works: what is drawn, and where projections and task-space samples fall. */
typedef struct rb_workspace {
    size_t dimensions; /* 2 or 3 */
    rb_point lower, upper;
} rb_workspace;

/* The problem's own. */
const rb_workspace *rb_workspace_of(const rb_trial *trial);
/* The point that stands for a state in KPIECE's grid or in a drawing: an arm's tip, or a body's centre. */
rb_point rb_projection(const rb_trial *trial, const double *state);

RB_END_API

#endif
