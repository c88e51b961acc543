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
    RB_ARM_MAX_HALVINGS = 24 /* of an edge; an interval that is still unproven then counts as blocked */
};

typedef struct rb_arm {
    rb_problem problem;
    rb_planar_arm_settings settings;
    size_t links;
    /* Links past the real ones have no length and lie at the tip. The first carries the tip's disc. */
    size_t padded;
    double link_length;
    double margin;
    const double *lengths, *radii; /* of each padded link */
    rb_walls walls;
    const struct rb_arm_batch_scene *batch_scene; /* NULL unless sampled edges are checked in floats */
    rb_part part;
} rb_arm;

/* Link k runs from point k to point k + 1. */
typedef struct rb_arm_pose {
    double *state;
    double *heading; /* of each link, from the x axis */
    double *x, *y;
} rb_arm_pose;

/* An interval of an edge, along which link k turns evenly by share * turn[k]. */
typedef struct rb_arm_sweep {
    const rb_arm_pose *from, *to;
    const double *turn; /* NULL for an arm at rest */
    double share;
    double sag; /* the sagitta: the most that any point strays from the chord of its motion */
} rb_arm_sweep;

/* What a test of a sweep found. They are ordered, so that the status of several tests is their maximum. */
typedef enum rb_arm_status { RB_ARM_FREE, RB_ARM_UNPROVEN, RB_ARM_BLOCKED } rb_arm_status;

static inline rb_arm_status rb_arm_worse(rb_arm_status a, rb_arm_status b)
{
    return a > b ? a : b;
}

typedef struct rb_arm_checker rb_arm_checker;

typedef struct rb_arm_kernels {
    /* Fills in the points from the headings. */
    void (*place)(const rb_arm *arm, const rb_arm_pose *pose);
    /* These two give blocked if `to` is within the margin, and free if the whole sweep keeps half of it. */
    rb_arm_status (*against_walls)(const rb_arm *arm, const rb_arm_sweep *sweep, rb_deadline *deadline);
    rb_arm_status (*against_self)(rb_arm_checker *checker, const rb_arm_sweep *sweep);
    /* Resolves the redundancy. `change` comes in as the preferred change of the joints, and goes out as the
     * damped least-squares change that moves the tip by `move` and follows the preference in the null space.
     * Gives its largest magnitude. */
    double (*resolve)(const rb_arm *arm, const rb_arm_pose *pose, rb_point move, double *change);
    rb_side_obstacles (*side_obstacles)(rb_arm_checker *checker, const rb_arm_pose *pose, size_t first_link);
} rb_arm_kernels;

RB_DECLARE_KERNELS(rb_arm_kernels, rb_arm_kernels);

/* Bounds on the x, y and heading of a range of links, at the start of a sweep and then at its end. */
typedef struct rb_arm_range_bounds {
    double low[6], high[6];
} rb_arm_range_bounds;

struct rb_arm_checker {
    rb_checker checker;
    const rb_arm *arm;
    rb_trial *trial;
    const rb_arm_kernels *kernels;
    /* A step steers, checks and locates the same two states, so their poses are kept. */
    rb_arm_pose recent[2];
    size_t newest;
    rb_arm_pose between[RB_ARM_MAX_HALVINGS]; /* each made when first needed */
    double *turn, *change;
    double *sags; /* self-collision's scratch */
    rb_arm_range_bounds *ranges;
    double side_distance; /* of the farther side obstacle, in the last search */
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

static inline double rb_arm_joint_change(bool wraps, double from, double to)
{
    return wraps ? rb_wrap_angle(to - from) : to - from;
}

/* checker.c. A pose stays valid until two other states have been posed. */
const rb_arm_pose *rb_arm_pose_of(rb_arm_checker *checker, const double *state);
bool rb_arm_state_free(rb_checker *checker, const double *state);

/* task.c */
bool rb_arm_at_goal(rb_checker *checker, const double *state);
bool rb_arm_sample_goal(rb_checker *checker, rb_rng *rng, double *state);

/* verifier.c: forward kinematics with libm. There are links + 1 points. */
rb_point *rb_arm_verifier_points(rb_store *store, const rb_arm *arm, const double *state);
rb_point rb_arm_verifier_tip(const rb_problem *problem, const double *state);

/* Each is in the file of its name, and the skeleton is with the links. */
extern const rb_checker_ops rb_arm_checker_ops;
extern const rb_task_ops rb_arm_task;
extern const rb_link_ops rb_arm_links;
extern const rb_skeleton_ops rb_arm_skeleton;
extern const rb_scene_ops rb_arm_scene;
extern const rb_contact_ops rb_arm_contacts;
extern const rb_verifier_ops rb_arm_verifier;
extern const rb_drawing_ops rb_arm_drawing;

#endif
