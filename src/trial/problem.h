/* The interface behind which each kind of robot stands. A robot's own struct embeds rb_problem as its first
 * member. A problem is immutable once made, and shared by all threads. */
#ifndef RB_TRIAL_PROBLEM_H
#define RB_TRIAL_PROBLEM_H

#include "base/canvas.h"
#include "base/deadline.h"
#include "base/dispatch.h"
#include "base/error.h"
#include "base/store.h"
#include "base/tolerance.h"
#include "rrtbench.h"
#include "space/informed.h"

typedef struct rb_path rb_path;

typedef enum rb_edge_mode { RB_EDGES_CERTIFIED, RB_EDGES_SAMPLED } rb_edge_mode;

typedef struct rb_edges {
    rb_edge_mode mode;
    double resolution; /* the step measure between sampled checks, or RB_AUTO */
} rb_edges;

/* One trial's scratch for checks. A robot's own scratch embeds this as its first member. */
typedef struct rb_checker {
    const rb_problem *problem;
    size_t goal;          /* which of the problem's goals is being planned for */
    uint64_t checks;      /* poses tested for collision; the same at every vector width */
    rb_deadline deadline; /* for every loop whose length the problem's author decides */
} rb_checker;

/* The checker: the fast code that planners use, on the clock. */
typedef struct rb_checker_ops {
    /* Optional: what a worker keeps between trials, such as a physics world. NULL from open is a failure. */
    struct rb_worker_state *(*open)(const rb_problem *problem);
    void (*close)(struct rb_worker_state *state);

    /* Allocates the scratch from the trial, which then fills in its rb_checker part. */
    rb_checker *(*begin)(const rb_problem *problem, rb_trial *trial);
    bool (*state_free)(rb_checker *checker, const double *state);
    /* NULL where states cannot be joined by interpolation. */
    bool (*edge_free)(rb_checker *checker, const double *from, const double *to);
    /* Optional, where edge_free proves nothing. With certified edges, those of a solution must pass this too.
     */
    bool (*certify_edge)(rb_checker *checker, const double *from, const double *to);
    bool (*at_goal)(rb_checker *checker, const double *state);
    bool (*sample_goal)(rb_checker *checker, rb_rng *rng, double *state);
    /* Optional: as rb_step_measure, and proportional along an edge. Without it, that is the distance. */
    double (*step_measure)(const rb_problem *problem, const double *from, const double *to);
    /* Optional, for heuristics: a ball round one goal, or round one region of the only goal. */
    rb_goal_ball (*goal_ball)(const rb_problem *problem, size_t index);
} rb_checker_ops;

/* The verifier: plain doubles and libm, with no kernel in common with the checker. `why` explains a false. */
typedef struct rb_verifier_ops {
    /* True if the robot is farther than `clearance` from every obstacle, whatever the bounds. */
    bool (*state_clear)(const rb_problem *problem, const double *state, double clearance, rb_error *why);
    /* True if the whole edge is clear, to the verifier's tolerance. */
    bool (*edge_clear)(const rb_problem *problem, const double *from, const double *to, rb_error *why);
    bool (*at_goal)(const rb_problem *problem, size_t goal, const double *state);
    /* Optional, in place of edge_clear, where rows are joined by something other than interpolation. */
    bool (*motion_clear)(const rb_problem *problem, const rb_path *path, rb_error *why);
    /* Optional: a path's length, where that is not the sum of its edges' costs. */
    double (*path_length)(const rb_problem *problem, const rb_path *path);
} rb_verifier_ops;

typedef struct rb_drawing_ops {
    void (*world)(const rb_problem *problem, rb_canvas *canvas); /* obstacles and goals */
    void (*robot)(const rb_problem *problem, const double *state, rb_canvas *canvas);
    /* As rb_projection. */
    rb_point (*locate)(const rb_problem *problem, const double *state);
    /* Optional: a point whose trajectory is worth drawing, such as an elbow. Gives its name, or NULL past the
     * last. */
    const char *(*key_point)(const rb_problem *problem, size_t index, const double *state, rb_point *point);
    /* Optional: lines for `check` that say what was loaded, each ending with a line end. */
    const char *(*describe)(const rb_problem *problem, rb_store *store);
} rb_drawing_ops;

/* These three are behind the functions of rrtbench/task_space.h. */
typedef struct rb_task_ops {
    rb_point (*goal)(const rb_problem *problem, size_t goal);
    rb_point (*tip)(rb_checker *checker, const double *state);
    bool (*steer)(rb_checker *checker, const rb_task_control *control, const double *from, rb_point target,
                  const double *posture, double *state);
} rb_task_ops;

typedef struct rb_link_ops {
    size_t (*count)(const rb_problem *problem);
    const char *(*name)(const rb_problem *problem, size_t link); /* NULL where links have no names */
    rb_frame (*frame)(rb_checker *checker, const double *state, size_t link);
    /* The Jacobian is all zeros at first. */
    void (*jacobian)(rb_checker *checker, const double *state, size_t link, double *jacobian);
} rb_link_ops;

typedef struct rb_skeleton_ops {
    rb_skeleton (*pose)(rb_checker *checker, const double *state);
    rb_side_obstacles (*side_obstacles)(rb_checker *checker, const double *state, size_t first_link);
} rb_skeleton_ops;

/* Where a problem has no proof of its edges, its paths are checked this many times finer than its resolution.
 */
enum { RB_VERIFY_REFINEMENT = 10 };

/* What a path has passed once it is verified. */
typedef enum rb_verification {
    RB_VERIFIED_BY_US,      /* a built-in kind's verifier, which covers the whole of each edge */
    RB_VERIFIED_BY_KIND,    /* a plug-in kind's own certification, and the finer samples */
    RB_VERIFIED_BY_SAMPLES, /* only the finer samples */
} rb_verification;

struct rb_problem {
    const char *type;
    rb_space space;
    size_t dof;
    const double *start;
    size_t goal_count;   /* goals are visited in turn */
    size_t goal_regions; /* if above 1, the one goal is a union of so many */
    size_t path_extra;   /* numbers after the state in a path's row, such as a control and its duration */
    rb_workspace workspace;
    double size; /* a length that scales tolerances: the reach, or the scene's diagonal */
    double default_step;
    rb_edges edges; /* with the resolution filled in */
    rb_verification verification;
    struct rb_loaded_problem *owner; /* NULL unless rrtbench/solve.h loaded it */

    /* Optional: an edge's cost in place of its length, and the least that a unit of length then costs. */
    double (*cost)(const rb_problem *problem, const double *from, const double *to);
    double least_cost_rate;

    const rb_checker_ops *checker_ops;
    const rb_verifier_ops *verifier;
    const rb_drawing_ops *drawing;

    /* Capabilities; NULL where the problem lacks one. */
    const rb_task_ops *task;
    const rb_link_ops *links;
    const rb_skeleton_ops *skeleton;
    const struct rb_contact_ops *contacts;
    const rb_dynamics *dynamics;
    const struct rb_dynamics_ops *dynamics_ops;
    const struct rb_scene_ops *scene;
};

static inline bool rb_problem_is_built_in(const rb_problem *problem)
{
    return problem->verification == RB_VERIFIED_BY_US;
}

#define RB_ALL_CAPABILITIES (2U * RB_LOCAL_FRAME - 1)

/* As rb_capability bits. */
unsigned rb_problem_capabilities(const rb_problem *problem);
/* Such as "a task space", for messages. */
const char *rb_capability_name(rb_capability capability);
/* The name of the first that the planner needs and the problem lacks, or NULL. */
const char *rb_capability_lacking(const rb_problem *problem, const rb_planner *planner);
/* As rb_step_measure and rb_cost. */
double rb_problem_step_measure(const rb_problem *problem, const double *from, const double *to);
double rb_problem_cost(const rb_problem *problem, const double *from, const double *to);

/* The control's tip step. The problem's own is half its default step, since an arm may travel twice as far
 * as its tip is asked to: planners in joint space and in task space then take steps of one size. */
double rb_problem_tip_step(const rb_problem *problem, const rb_task_control *control);
rb_edges rb_edges_with_default(rb_edges edges, double resolution);

/* The points inside an edge that sampled checking visits, coarse to fine, so that a blocked edge fails soon.
 */
typedef struct rb_edge_samples {
    size_t pieces, stride, next;
} rb_edge_samples;

/* The fewest equal pieces that are each within the resolution. */
size_t rb_edge_pieces(double measure, double resolution);
rb_edge_samples rb_edge_samples_of(double measure, double resolution);
bool rb_edge_samples_next(rb_edge_samples *samples, double *t);

#endif
