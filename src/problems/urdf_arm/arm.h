/* What the URDF arm's files share. */
#ifndef RB_PROBLEMS_URDF_ARM_ARM_H
#define RB_PROBLEMS_URDF_ARM_ARM_H

#include "problems/scene.h"
#include "problems/urdf_arm/urdf_arm.h"
#include "trial/contacts.h"
#include "trial/trial.h"

enum { RB_URDF_LANES = 16 }; /* poses in a batch and obstacles in a shelf, at every vector level */
enum { RB_MOST_TASK_ROWS = 3 * RB_MOST_POSE_CONSTRAINTS };

typedef enum rb_outline_kind {
    RB_OUTLINE_BOX,
    RB_OUTLINE_SPHERE,
    RB_OUTLINE_CYLINDER,
    RB_OUTLINE_CONE,
} rb_outline_kind;

/* The outlines of some obstacles in floats, one to a lane. Each lies within `radius` of its box. */
typedef struct rb_shelf {
    float axis[3][3][RB_URDF_LANES], origin[3][RB_URDF_LANES], half[3][RB_URDF_LANES], radius[RB_URDF_LANES];
    rb_outline_kind kind[RB_URDF_LANES];
    const rb_object *objects;
    unsigned piles; /* a bit for each that is one */
    unsigned count;
    bool tilted; /* the z of some outline is not the world's */
} rb_shelf;

/* A point of one connected piece of a link, in that link's frame. */
typedef struct rb_link_anchor {
    size_t link;
    rb_point point;
} rb_link_anchor;

typedef struct rb_urdf_arm {
    rb_problem problem;
    rb_urdf_arm_settings settings;
    const rb_rig *rig;
    rb_objects obstacles; /* enlarged */
    const rb_shelf *shelves;
    size_t shelf_count;
    const uint16_t *may_touch;     /* by hull, then by shelf: a bit for each obstacle. NULL if none may */
    const rb_link_anchor *anchors; /* none unless an obstacle has an interior */
    size_t anchor_count;
    /* Gaps as floats measure them: a pose is blocked below `touch`, and an edge keeps `keep` throughout. A
     * bounding sphere is trusted only beyond a further `slack`. */
    float touch, keep, slack;
} rb_urdf_arm;

/* A segment along the present edge, whose length is 1. */
typedef struct rb_segment_motion {
    float value, change; /* of its joint: at the far end, and over the edge */
    float turn, glide;   /* bounds on how fast it turns, and on how fast its origin moves */
    float carried;       /* the part of the turn that is its parent's */
} rb_segment_motion;

/* A set of tests: a bit for the arm against itself, and one for each hull against the obstacles. On a long
 * arm, hulls share bits. */
typedef uint64_t rb_test_set;
#define RB_SELF_TEST ((rb_test_set)1 << 32)
#define RB_HULL_TEST(index) ((rb_test_set)1 << (index) % 32)

/* Poses on the present edge. Lanes past `count` repeat the first. */
typedef struct rb_pose_batch {
    float back[RB_URDF_LANES];  /* from the far end */
    float reach[RB_URDF_LANES]; /* how far to either side to look; then how far it is surely free */
    unsigned count;
    rb_test_set cleared; /* tests to leave out; then all that shortened no reach */
} rb_pose_batch;

typedef struct rb_urdf_checker rb_urdf_checker;

/* False if a pose of the batch is blocked. */
typedef bool (*rb_urdf_scan)(rb_urdf_checker *checker, rb_pose_batch *batch);
RB_DECLARE_KERNELS(rb_urdf_scan, rb_urdf_scan_batch);

struct rb_urdf_checker {
    rb_checker checker;
    const rb_urdf_arm *arm;
    rb_urdf_scan scan;
    rb_segment_motion *motions;
    /* The kernel's own. The scan of the world fills in those that go by hull. */
    struct rb_frames *lane_frames; /* by segment */
    struct rb_placed_cover *lane_hulls;
    float *speeds;

    double *posed;    /* the state that `frames` are for */
    rb_frame *frames; /* by segment */
    double *jacobian, *change;
    size_t goals_sampled;

    rb_contacts *contacts; /* while set, a scan only gathers the pairs that are within `within` */
    double within;
};

/* A convex piece in its segment's frame. */
typedef struct rb_carried_solid {
    const rb_solid *solid;
    uint32_t segment;
} rb_carried_solid;

static inline const rb_urdf_arm *rb_urdf_arm_of(const rb_problem *problem)
{
    return (const rb_urdf_arm *)problem;
}

static inline rb_urdf_checker *rb_urdf_checker_of(rb_checker *checker)
{
    return (rb_urdf_checker *)checker;
}

/* No point of the hull moves faster than this along the present edge. */
static inline float rb_urdf_hull_speed(const rb_segment_motion *motions, const rb_hull *hull)
{
    const rb_segment_motion *own = &motions[hull->segment];
    return own->glide + own->carried * hull->extent + (own->turn - own->carried) * hull->swing;
}

/* shelves.c */
void rb_urdf_shelve_obstacles(rb_store *store, rb_urdf_arm *arm);

/* interiors.c */
void rb_urdf_find_anchors(rb_store *store, rb_urdf_arm *arm);
/* Whether a link is wholly inside an obstacle, in a state where no surfaces meet. */
bool rb_urdf_is_buried(rb_urdf_checker *checker, const double *state);

/* checker.c */
rb_checker *rb_urdf_begin(const rb_problem *problem, rb_trial *trial);
bool rb_urdf_state_free(rb_checker *checker, const double *state);
bool rb_urdf_edge_free(rb_checker *checker, const double *from, const double *to);
double rb_urdf_travel(const rb_problem *problem, const double *from, const double *to);

/* kinematics.c */
/* The segments' frames, which hold until another state is posed. */
const rb_frame *rb_urdf_pose(rb_urdf_checker *checker, const double *state);
/* Where a link is in the state last posed. RB_NO_LINK is the world. */
rb_frame rb_urdf_link_frame(const rb_urdf_checker *checker, size_t link);
/* Adds to each variable's entry how fast it moves a point of a segment along `force`, and turns the segment
 * about `torque`, in the state last posed. */
void rb_urdf_add_gradient(const rb_urdf_checker *checker, uint32_t segment, rb_point point, rb_point force,
                          rb_point torque, double *gradient);

/* links.c */
extern const rb_link_ops rb_urdf_links;

/* scene.c */
extern const rb_scene_ops rb_urdf_snake_scene;

/* contacts.c */
extern const rb_contact_ops rb_urdf_contacts;
void rb_urdf_note_contact(rb_urdf_checker *checker, rb_carried_solid a, rb_carried_solid b);

/* One equation of a steering step: a change of the joints that moves `link` against `frame` by `move`, along
 * `force` at `point` and about `torque`. */
typedef struct rb_task_row {
    size_t link, frame;
    rb_point point, force, torque;
    double move;
    double margin; /* how far it may go without leaving the goal */
} rb_task_row;

typedef struct rb_task_rows {
    rb_task_row items[RB_MOST_TASK_ROWS];
    size_t count;
    double square; /* the sum of the squares of the moves */
} rb_task_rows;

/* task.c */
extern const rb_task_ops rb_urdf_task;
/* One step from the state last posed, which keeps the joints within the goal's tolerances if there is one.
 * False if it moves nothing. */
bool rb_urdf_steer_rows(rb_urdf_checker *c, const rb_task_control *control, const rb_task_rows *rows,
                        const rb_urdf_goal *goal, const double *posture, double *state);

/* goal_rows.c: the moves from the state last posed to the goal, once each of its tolerances is cut to the
 * share `shrink`. With all of them, no move at all means that its position and orientation constraints are
 * met. */
void rb_urdf_goal_rows(const rb_urdf_checker *c, const rb_urdf_goal *goal, double shrink, rb_task_rows *rows);

/* goal.c */
/* The share of its tolerances that steering aims within, after this many steps toward a goal. */
double rb_urdf_goal_shrink(const rb_urdf_goal *goal, int steps);
rb_goal_ball rb_urdf_goal_ball(const rb_problem *problem, size_t index);
bool rb_urdf_at_goal(rb_checker *checker, const double *state);
bool rb_urdf_sample_goal(rb_checker *checker, rb_rng *rng, double *state);

/* reference_goal.c */
bool rb_urdf_plain_at_goal(const rb_problem *problem, size_t index, const double *state);

/* describe.c */
const char *rb_urdf_describe(const rb_problem *problem, rb_store *store);

/* reference.c */
extern const rb_verifier_ops rb_urdf_reference;
rb_frame rb_urdf_plain_frame(const rb_rig *rig, const double *state, size_t link);

/* drawing.c */
extern const rb_drawing_ops rb_urdf_drawing;

#endif
