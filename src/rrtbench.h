/* rrtbench: all that a planner may use, built in or plug-in.
 *
 * A planner is one constant rb_planner. Its solve function gets a trial, which holds the problem, the
 * random numbers, the budget and the memory, and shares nothing with other trials. A state is an array of
 * rb_state_size() doubles.
 */
#ifndef RRTBENCH_H
#define RRTBENCH_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#pragma GCC visibility push(default)

typedef struct rb_trial rb_trial;
typedef struct rb_tree rb_tree;

typedef enum rb_status {
    RB_SOLVED,
    RB_TIMEOUT,   /* out of seconds */
    RB_EXHAUSTED, /* out of iterations or nodes */
    RB_OUT_OF_MEMORY,
    RB_NO_PATH, /* the planner gave up with budget left */
    RB_INVALID, /* set by the harness: the path failed verification */
    RB_CRASHED, /* set by the harness */
} rb_status;

/* ---- Describing a planner ---- */

/* What a planner needs of a problem. */
typedef enum rb_capability {
    RB_EDGES = 1 << 0, /* any two states can be joined by interpolation */
    RB_TASK_SPACE = 1 << 1,
    RB_SKELETON = 1 << 2,
    RB_CONTACTS = 1 << 3,
    RB_DYNAMICS = 1 << 4,
    RB_SCENE = 1 << 5,
} rb_capability;

/* Each names the C type of the field that it fills. */
typedef enum rb_param_type {
    RB_PARAM_REAL,    /* double */
    RB_PARAM_INTEGER, /* int64_t */
    RB_PARAM_BOOL,    /* bool */
    RB_PARAM_CHOICE,  /* an enum, which gets the index of the choice */
} rb_param_type;

/* A number whose default is "auto" may be set to `auto`, and then holds this: the problem decides. */
#define RB_AUTO 0

typedef struct rb_param {
    const char *name;
    rb_param_type type;
    size_t offset;        /* of its field in the planner's settings */
    const char *fallback; /* the default, as a user would write it */
    double min, max;      /* inclusive, for numbers */
    const char *help;
    const char *const *choices; /* ends with NULL */
} rb_param;

enum { RB_MAX_COUNTERS = 24 };

/* A column of trials.csv. The name of one that depends on the clock ends in `_seconds`. */
typedef struct rb_counter {
    const char *name;
    const char *help;
} rb_counter;

typedef struct rb_planner {
    const char *name;
    const char *summary;
    const char *citation;
    unsigned needs; /* rb_capability bits */
    size_t settings_size;
    const rb_param *params;     /* ends with a row whose name is NULL; NULL for none */
    const rb_counter *counters; /* likewise */
    rb_status (*solve)(rb_trial *trial, const void *settings);
    /* It runs to its budget and hands in ever better paths, whose times and lengths are recorded. */
    bool keeps_improving;
    /* Optional: work that all trials on one problem share, done once before them. */
    const struct rb_preparation *preparation;
} rb_planner;

/* Rises when a plug-in built against an earlier header would no longer work. New functions, and new members
 * at the end of rb_planner, leave it alone. */
#define RB_ABI_VERSION 1

typedef struct rb_plugin {
    uint32_t abi_version;
    uint32_t planner_size;
    const rb_planner *const *planners; /* ends with NULL */
} rb_plugin;

extern const rb_plugin rrtbench_plugin;

/* Once in a shared object, to offer its planners: RB_PLUGIN(&my_planner); */
#define RB_PLUGIN(...) \
    static const rb_planner *const rb_plugin_planners[] = {__VA_ARGS__, NULL}; \
    const rb_plugin rrtbench_plugin = {RB_ABI_VERSION, sizeof(rb_planner), rb_plugin_planners}

/* ---- Budget, counters, memory and chance ---- */

/* Counts one iteration. False once the budget is spent: return rb_trial_stop_reason(). */
bool rb_trial_next_iteration(rb_trial *trial);
/* The same test without counting, for loops inside an iteration. */
bool rb_trial_in_budget(rb_trial *trial);
rb_status rb_trial_stop_reason(const rb_trial *trial);
/* Seconds since the trial began. Only for counters: a search that reads the clock is not repeatable. */
double rb_trial_seconds(const rb_trial *trial);

/* Adds to the counter at this index of the planner's table. An index past the table is a crash. */
void rb_count(rb_trial *trial, size_t counter, double amount);
/* Adds the seconds between the two calls to a counter, if the experiment sets `time_parts`. If it does not,
 * no clock is read and the counter is left empty. */
double rb_part_begin(const rb_trial *trial);
void rb_part_end(rb_trial *trial, size_t counter, double began);

/* Uninitialised memory that lasts until the trial ends. Never NULL: past the memory budget the trial ends
 * at once as out-of-memory, so a planner must hold nothing else that needs freeing. */
void *rb_trial_alloc(rb_trial *trial, size_t count, size_t size);
double *rb_state_new(rb_trial *trial);

double rb_random(rb_trial *trial); /* uniform in [0, 1) */
size_t rb_random_below(rb_trial *trial, size_t bound);
bool rb_chance(rb_trial *trial, double probability);

/* ---- The problem ---- */

size_t rb_state_size(const rb_trial *trial);
/* Read-only, as is all of the problem and the settings: a write is a crash. */
const double *rb_start(const rb_trial *trial);
void rb_sample(rb_trial *trial, double *state);
double rb_distance(const rb_trial *trial, const double *a, const double *b);
void rb_interpolate(const rb_trial *trial, const double *from, const double *to, double t, double *state);
/* Moves at most `step` (a distance, or RB_AUTO) toward the target. True if that reaches it. */
bool rb_steer(const rb_trial *trial, const double *from, const double *target, double step, double *state);

bool rb_state_free(rb_trial *trial, const double *state);
/* Checks the edge and its far end, in the problem's edge mode. `from` must be free. */
bool rb_edge_free(rb_trial *trial, const double *from, const double *to);

bool rb_at_goal(rb_trial *trial, const double *state);
/* One attempt to find a free state in the goal; a tip goal takes inverse kinematics from a random pose. */
bool rb_goal_sample(rb_trial *trial, double *state);

/* ---- Trees ---- */

typedef int32_t rb_node;
#define RB_NO_NODE ((rb_node)-1)

/* An empty tree. Its nodes count toward the trial's `nodes` and digest. */
rb_tree *rb_tree_new(rb_trial *trial);
/* A new tree whose node 0 is the start. */
rb_tree *rb_tree_from_start(rb_trial *trial);
/* Copies the state. Nodes are numbered from 0; a root's parent is RB_NO_NODE. */
rb_node rb_tree_add(rb_tree *tree, rb_node parent, const double *state);
size_t rb_tree_size(const rb_tree *tree);
/* The address holds until the trial ends. */
const double *rb_tree_state(const rb_tree *tree, rb_node node);
rb_node rb_tree_parent(const rb_tree *tree, rb_node node);
/* Exact; of equally near nodes, the oldest. RB_NO_NODE if the tree is empty. */
rb_node rb_tree_nearest(rb_tree *tree, const double *state);
/* Steers from the node, and adds the new state if the edge is free. RB_NO_NODE otherwise. */
rb_node rb_tree_extend(rb_tree *tree, rb_node from, const double *target, double step);

/* ---- Handing in a path ----
 * Some problems certify an edge only when it is part of a solution. If one fails, these functions cut it
 * from its tree with all that hangs from it, and return false: go on searching. On true, return RB_SOLVED,
 * or go on and hand in a better path later. */

/* The branch from the start to this node. */
bool rb_tree_solves(rb_tree *tree, rb_node node);
/* The same, but false if the node is RB_NO_NODE or outside the goal. */
bool rb_tree_reaches_goal(rb_tree *tree, rb_node node);
/* Two branches that meet: the nodes hold the same state. */
bool rb_trees_solve(rb_tree *from_start, rb_node start_side, rb_tree *from_goal, rb_node goal_side);
/* A path made without a tree: `count` states, one after another. */
bool rb_path_solves(rb_trial *trial, const double *states, size_t count);

/* ---- Task space (RB_TASK_SPACE) ---- */

typedef struct rb_point {
    double x, y, z; /* z is 0 in the plane */
} rb_point;

/* The pseudoinverse controller of Shkolnik and Tedrake, algorithm 5. */
typedef struct rb_task_control {
    double tip_step;   /* the longest move asked of the tip, or RB_AUTO */
    double joint_step; /* the largest change of one joint */
    double null_gain;  /* how hard the spare joints are pulled toward the posture */
    bool normalise;    /* scale every step to exactly joint_step, with no cap in the workspace */
} rb_task_control;

rb_point rb_task_sample(rb_trial *trial);
rb_point rb_task_goal(const rb_trial *trial);
rb_point rb_task_tip(rb_trial *trial, const double *state);
/* One step of the tip toward the target; a NULL posture is all zeros. False if the robot cannot move. */
bool rb_task_steer(rb_trial *trial, const rb_task_control *control, const double *from, rb_point target,
                   const double *posture, double *state);
/* The node whose tip is nearest. */
rb_node rb_tree_nearest_tip(rb_tree *tree, rb_point target);
rb_node rb_tree_extend_tip(rb_tree *tree, rb_node from, rb_point target, const rb_task_control *control);

#pragma GCC visibility pop

#ifdef __cplusplus
}
#endif

#endif
