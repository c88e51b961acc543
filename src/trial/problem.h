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
#include "space/space.h"

typedef struct rb_problem rb_problem;
typedef struct rb_path rb_path;

typedef enum rb_edge_mode { RB_EDGES_CERTIFIED, RB_EDGES_SAMPLED } rb_edge_mode;

typedef struct rb_edges {
    rb_edge_mode mode;
    double resolution; /* the most travel between sampled checks, or RB_AUTO */
} rb_edges;

/* One trial's scratch for checks. A robot's own scratch embeds this as its first member. */
typedef struct rb_checker {
    const rb_problem *problem;
    size_t goal;          /* which of the problem's goals is being planned for */
    uint64_t checks;      /* poses tested for collision; the same at every vector width */
    rb_deadline deadline; /* for every loop whose length the problem's author decides */
} rb_checker;

/* The fast side, used on the clock. */
typedef struct rb_checker_ops {
    /* Optional: what a worker keeps between trials, such as a physics world. NULL from open is a failure. */
    struct rb_worker_state *(*open)(const rb_problem *problem);
    void (*close)(struct rb_worker_state *state);

    /* Allocates the scratch from the trial, which then fills in its rb_checker part. */
    rb_checker *(*begin)(const rb_problem *problem, rb_trial *trial);
    bool (*state_free)(rb_checker *checker, const double *state);
    /* NULL where states cannot be joined by interpolation. */
    bool (*edge_free)(rb_checker *checker, const double *from, const double *to);
    /* Optional, for problems whose edge_free only samples: with certified edges, a solution's pass this too.
     */
    bool (*certify_edge)(rb_checker *checker, const double *from, const double *to);
    bool (*at_goal)(rb_checker *checker, const double *state);
    bool (*sample_goal)(rb_checker *checker, rb_rng *rng, double *state);
    /* Optional: the measure of default_step and resolution, proportional along an edge. Else the distance. */
    double (*step_measure)(const rb_problem *problem, const double *from, const double *to);
} rb_checker_ops;

/* The plain side: doubles, libm, and no kernel in common with the fast side. `why` explains a false. */
typedef struct rb_verifier_ops {
    /* True if the robot is farther than `clearance` from every obstacle, whatever the bounds. */
    bool (*state_clear)(const rb_problem *problem, const double *state, double clearance, rb_error *why);
    /* True if the whole edge is clear, to the verifier's tolerance. */
    bool (*edge_clear)(const rb_problem *problem, const double *from, const double *to, rb_error *why);
    bool (*at_goal)(const rb_problem *problem, size_t goal, const double *state);
    /* Optional, in place of edge_clear, where rows are joined by something other than interpolation. */
    bool (*motion_clear)(const rb_problem *problem, const rb_path *path, rb_error *why);
    /* Optional: a path's length, where that is not the sum of the distances between its states. */
    double (*path_length)(const rb_problem *problem, const rb_path *path);
} rb_verifier_ops;

typedef struct rb_drawing_ops {
    void (*world)(const rb_problem *problem, rb_canvas *canvas); /* obstacles and goals */
    void (*robot)(const rb_problem *problem, const double *state, rb_canvas *canvas);
    /* The point that stands for a state in a drawn tree or path: the tip, or the body's centre. */
    rb_point (*locate)(const rb_problem *problem, const double *state);
    /* Optional: a point whose trajectory is worth drawing, such as an elbow. Gives its name, or NULL past the
     * last. */
    const char *(*key_point)(const rb_problem *problem, size_t index, const double *state, rb_point *point);
    /* Optional: lines for `check` that say what was loaded, each ending with a line end. */
    const char *(*describe)(const rb_problem *problem, rb_store *store);
} rb_drawing_ops;

typedef struct rb_task_ops {
    rb_point (*goal)(const rb_problem *problem, size_t goal);
    rb_point (*tip)(rb_checker *checker, const double *state);
    bool (*steer)(rb_checker *checker, const rb_task_control *control, const double *from, rb_point target,
                  const double *posture, double *state);
} rb_task_ops;

/* The box in which the robot works: what is drawn, and where task-space samples fall. */
typedef struct rb_workspace {
    size_t dimensions; /* 2 or 3 */
    rb_point lower, upper;
} rb_workspace;

struct rb_problem {
    const char *type;
    rb_space space;
    size_t dof;
    const double *start;
    size_t goal_count;   /* goals are visited in turn */
    size_t goal_choices; /* if above 1: any of this many goals will do, and sample_goal takes them in turn */
    size_t path_extra;   /* numbers after the state in a path's row, such as a control and its duration */
    rb_workspace workspace;
    double size; /* a length that scales tolerances: the reach, or the scene's diagonal */
    double default_step;
    rb_edges edges; /* with the resolution filled in */

    const rb_checker_ops *checker_ops;
    const rb_verifier_ops *verifier;
    const rb_drawing_ops *drawing;

    /* Capabilities; NULL where the problem lacks one. */
    const rb_task_ops *task;
    const struct rb_skeleton_ops *skeleton;
    const struct rb_contact_ops *contacts;
    const struct rb_dynamics *dynamics;
    const struct rb_scene_ops *scene;
};

/* As rb_capability bits. */
unsigned rb_problem_capabilities(const rb_problem *problem);
/* Such as "a task space", for messages. */
const char *rb_capability_name(rb_capability capability);
double rb_step_measure(const rb_problem *problem, const double *from, const double *to);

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
size_t rb_edge_pieces(double travel, double resolution);
rb_edge_samples rb_edge_samples_of(double travel, double resolution);
bool rb_edge_samples_next(rb_edge_samples *samples, double *t);

#endif
