/* What the planar arm's files share. */
#ifndef RB_PROBLEMS_PLANAR_ARM_ARM_H
#define RB_PROBLEMS_PLANAR_ARM_ARM_H

#include "collision/shapes/walls.h"
#include "problems/planar_arm/planar_arm.h"
#include "problems/scene.h"
#include "trial/contacts.h"
#include "trial/problem.h"
#include "trial/trial.h"

enum {
    RB_ARM_BLOCK = 8,        /* arrays over links are padded to a multiple of this */
    RB_ARM_MAX_HALVINGS = 24 /* of an edge; a piece still in doubt then counts as blocked */
};

typedef struct rb_arm {
    rb_problem problem;
    rb_planar_arm_settings settings;
    size_t links;
    size_t padded; /* links past the real ones have no length and lie at the tip; the first is the disc */
    double link_length;
    double margin;
    const double *lengths, *radii; /* of each padded link */
    rb_walls walls;
    const struct rb_arm_fences *fences; /* NULL unless batches serve */
    rb_part part;
} rb_arm;

/* Link k runs from point k to point k + 1. */
typedef struct rb_arm_pose {
    double *state;
    double *heading; /* of each link, from the x axis */
    double *x, *y;
} rb_arm_pose;

/* A piece of an edge, along which link k turns evenly by share * turn[k]. */
typedef struct rb_arm_sweep {
    const rb_arm_pose *from, *to;
    const double *turn; /* NULL for an arm at rest */
    double share;
    double bulge; /* how far any point can stray from the chord of its motion */
} rb_arm_sweep;

/* Ordered, so that the verdict on several things is their maximum. */
typedef enum rb_arm_verdict { RB_ARM_CLEAR, RB_ARM_IN_DOUBT, RB_ARM_BLOCKED } rb_arm_verdict;

typedef struct rb_arm_checker rb_arm_checker;

typedef struct rb_arm_kernels {
    /* Fills in the points from the headings. */
    void (*place)(const rb_arm *arm, const rb_arm_pose *pose);
    /* Blocked if `to` is within the margin of an obstacle; clear if the whole sweep keeps half of it. */
    rb_arm_verdict (*against_walls)(const rb_arm *arm, const rb_arm_sweep *sweep, rb_deadline *deadline);
    /* Turns a wish for the joints, in `change`, into the damped least-squares change that moves the tip by
     * `move` and follows the wish in the null space. Gives its largest magnitude. */
    double (*resolve)(const rb_arm *arm, const rb_arm_pose *pose, rb_point move, double *change);
} rb_arm_kernels;

/* The same verdict for the arm against itself. */
typedef rb_arm_verdict (*rb_arm_self_kernel)(rb_arm_checker *checker, const rb_arm_sweep *sweep);

typedef rb_side_obstacles (*rb_arm_flanks_kernel)(rb_arm_checker *checker, const rb_arm_pose *pose,
                                                  size_t first_link);

RB_DECLARE_KERNELS(rb_arm_kernels, rb_arm_kernels);
RB_DECLARE_KERNELS(rb_arm_flanks_kernel, rb_arm_find_flanks);
RB_DECLARE_KERNELS(rb_arm_self_kernel, rb_arm_against_self);

/* Bounds on a run of links at both ends of a sweep. */
typedef struct rb_arm_run {
    double low[6], high[6];
} rb_arm_run;

struct rb_arm_checker {
    rb_checker checker;
    const rb_arm *arm;
    rb_trial *trial;
    const rb_arm_kernels *kernels;
    rb_arm_self_kernel against_self;
    /* A step steers, checks and locates the same two states, so their poses are kept. */
    rb_arm_pose recent[2];
    size_t newest;
    rb_arm_pose between[RB_ARM_MAX_HALVINGS]; /* each made when first needed */
    double *turn, *change;
    double *bulges; /* self-collision's scratch */
    rb_arm_run *runs;
    double flank_distance; /* of the farther flank, last time */
};

static inline const rb_arm *rb_arm_of(const rb_problem *problem)
{
    return (const rb_arm *)problem;
}

static inline rb_arm_checker *rb_arm_checker_of(rb_checker *checker)
{
    return (rb_arm_checker *)checker;
}

static inline bool rb_arm_wraps(const rb_arm *arm)
{
    return arm->settings.joint_limit == 0;
}

/* checker.c */
rb_checker *rb_arm_begin(const rb_problem *problem, rb_trial *trial);
/* It holds until two other states have been posed. */
const rb_arm_pose *rb_arm_pose_of(rb_arm_checker *checker, const double *state);
bool rb_arm_state_free(rb_checker *checker, const double *state);
bool rb_arm_edge_free(rb_checker *checker, const double *from, const double *to);
double rb_arm_travel(const rb_problem *problem, const double *from, const double *to);
/* A sampled edge, one pose at a time. */
bool rb_arm_poses_free(rb_arm_checker *checker, const double *from, const double *to);

/* fences.c */
const struct rb_arm_fences *rb_arm_fences_of(rb_store *store, const rb_arm *arm);

/* sampled.c */
bool rb_arm_samples_free(rb_arm_checker *checker, const double *from, const double *to);

/* task.c */
extern const rb_task_ops rb_arm_task;
bool rb_arm_at_goal(rb_checker *checker, const double *state);
bool rb_arm_sample_goal(rb_checker *checker, rb_rng *rng, double *state);

/* links.c */
extern const rb_link_ops rb_arm_links;

/* skeleton.c */
extern const rb_skeleton_ops rb_arm_skeleton;

/* scene.c */
extern const rb_scene_ops rb_arm_scene;

/* contacts.c */
extern const rb_contact_ops rb_arm_contacts;

/* reference.c */
extern const rb_verifier_ops rb_arm_verifier;
/* Forward kinematics with libm: links + 1 points. */
rb_point *rb_arm_verifier_points(rb_store *store, const rb_arm *arm, const double *state);
rb_point rb_arm_verifier_tip(const rb_problem *problem, const double *state);

/* drawing.c */
extern const rb_drawing_ops rb_arm_drawing;

#endif
