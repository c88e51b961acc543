/* Planning with controls (RB_DYNAMICS). The problem's simulator is a black box that moves a state in steps of
 * a fixed length, and a path's cost is its duration. */
#ifndef RRTBENCH_DYNAMICS_H
#define RRTBENCH_DYNAMICS_H

#include "tree.h"

RB_BEGIN_API

enum { RB_MAX_CONTROL_STEPS = 10000 };

/* A control, and for how many of the simulator's steps it is held. */
typedef struct rb_control {
    const double *value; /* control_size numbers, which the control does not own */
    size_t steps;        /* at most RB_MAX_CONTROL_STEPS */
} rb_control;

/* For dynamics that are the same wherever the robot stands and whichever way it faces (RB_LOCAL_FRAME). A
 * state is a pose and then other numbers; seen from the robot's own frame, those are its local state. No
 * function's output may overlap an input. */
typedef struct rb_local_frame {
    size_t pose_size, size; /* numbers in a pose, and in a local state, which may have none */
    const double *scales;   /* the local distance is the Euclidean one after each number is scaled by these */
    /* The state as seen from the anchor's frame, and back. Both keep distances. */
    void (*relative)(const double *anchor, const double *state, double *seen);
    void (*absolute)(const double *anchor, const double *seen, double *state);
    /* `seen` came `seconds` after the local state `recorded`. Corrects it, to first order, to what the same
     * control would have made of the local state `actual`. NULL where a local state has no numbers. */
    void (*refit)(const rb_trial *trial, const double *recorded, const double *actual, double seconds,
                  double *seen);
} rb_local_frame;

typedef struct rb_dynamics {
    size_t control_size;
    const double *control_lower, *control_upper;
    const char *const *control_names;
    double step;                 /* seconds */
    size_t min_steps, max_steps; /* of a random control */
    double goal_tolerance;       /* in the measure of rb_goal_distance */
    uint64_t hash;               /* of all that shapes a random motion, for a preparation's key */
    const rb_local_frame *local; /* NULL without RB_LOCAL_FRAME */
} rb_dynamics;

/* The problem's own. NULL if it has none. */
const rb_dynamics *rb_dynamics_of(const rb_trial *trial);

/* Draws controls that are uniform in value and in steps. Their values go into `values`, which has room for
 * count * control_size numbers. */
void rb_sample_controls(rb_trial *trial, size_t count, double *values, rb_control *controls);
/* Writes the state after each step, one after another, and checks nothing. Gives their number, which falls
 * short of the control's steps if the numbers blow up. */
size_t rb_simulate(rb_trial *trial, const double *from, const rb_control *control, double *states);
/* The index of the first of the controls that end nearest the target, whatever they hit on the way. There is
 * at least one, and none has more than max_steps. It is often faster than simulating each. */
size_t rb_best_control(rb_trial *trial, const double *from, const rb_control *controls, size_t count,
                       const double *target);
/* How many of these states, which are within bounds, are reached from the free state `from` before anything
 * is touched. The control made them, one in each step. If it is NULL they are only estimates, and are joined
 * straight. 0 once time is up. */
size_t rb_free_steps(rb_trial *trial, const double *from, const rb_control *control, const double *states,
                     size_t count);
/* RB_LOCAL_FRAME: true if an obstacle is within this length of the robot. It counts one check. */
bool rb_near_obstacle(rb_trial *trial, const double *state, double within);
/* How far the state is from the goal's centre. It is in the goal if this is within goal_tolerance. Where a
 * kind gives `at_goal`, it is 0 in the goal and infinite outside. */
double rb_goal_distance(const rb_trial *trial, const double *state);

/* As rb_tree_add, for a state to which the control leads from the parent. It copies the control's values, and
 * rb_tree_solves hands them in with the path. */
rb_node rb_tree_add_motion(rb_tree *tree, rb_node parent, const rb_control *control, const double *state);
/* The control that leads to the node. A root's is all zeros. */
rb_control rb_tree_control(rb_tree *tree, rb_node node);

RB_END_API

#endif
