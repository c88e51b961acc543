/* What the URDF arm's files share. */
#ifndef RB_PROBLEMS_URDF_ARM_ARM_H
#define RB_PROBLEMS_URDF_ARM_ARM_H

#include "problems/scene.h"
#include "problems/urdf_arm/urdf_arm.h"
#include "trial/contacts.h"
#include "trial/trial.h"

enum { RB_URDF_LANES = 16 }; /* poses in a batch and obstacles in a block, at every vector level */
enum { RB_MOST_TASK_ROWS = 3 * RB_MOST_POSE_CONSTRAINTS };

typedef enum rb_outline_kind {
    RB_OUTLINE_BOX,
    RB_OUTLINE_SPHERE,
    RB_OUTLINE_CYLINDER,
    RB_OUTLINE_CONE,
} rb_outline_kind;

/* Some obstacles in floats, one in each lane. An outline is an obstacle's core, or the box round its BVH. */
typedef struct rb_obstacle_block {
    float axis[3][3][RB_URDF_LANES], origin[3][RB_URDF_LANES], half[3][RB_URDF_LANES], radius[RB_URDF_LANES];
    rb_outline_kind kind[RB_URDF_LANES];
    const rb_object *objects;
    unsigned bvhs; /* a bit for each that has one */
    unsigned count;
    bool tilted; /* the z of some outline is not the world's */
} rb_obstacle_block;

/* A point of one connected piece of a link, in that link's frame. */
typedef struct rb_link_anchor {
    size_t link;
    rb_point point;
} rb_link_anchor;

typedef struct rb_urdf_arm {
    rb_problem problem;
    rb_urdf_arm_settings settings;
    const rb_kinematic_model *model;
    rb_objects obstacles; /* enlarged */
    const rb_obstacle_block *blocks;
    size_t block_count;
    const uint16_t *may_touch;     /* by body, then by block: a bit for each obstacle. NULL if none may */
    const rb_link_anchor *anchors; /* none unless an obstacle has an interior */
    size_t anchor_count;
    /* Gaps as floats measure them. A pose is blocked below the first, and an edge keeps the second
     * throughout. A bounding sphere rules a pair out only beyond a further `slack`. */
    float blocked_gap, edge_gap, slack;
} rb_urdf_arm;

/* A segment's motion along the present edge, which takes unit time. */
typedef struct rb_segment_motion {
    float value, change;               /* of its joint: at the far end, and over the edge */
    float angular_speed, linear_speed; /* upper bounds; the second is its origin's */
    float parent_angular_speed;
} rb_segment_motion;

/* A set of tests: a bit for the arm against itself, and one for each body against the obstacles. On a long
 * arm, bodies share bits. */
typedef uint64_t rb_test_set;
#define RB_SELF_TEST ((rb_test_set)1 << 32)
#define RB_BODY_TEST(index) ((rb_test_set)1 << (index) % 32)

/* Poses on the present edge, each with an interval round it, as shares of the edge. Lanes past `count` repeat
 * the first. */
typedef struct rb_pose_batch {
    float back[RB_URDF_LANES];       /* from the far end */
    float half_width[RB_URDF_LANES]; /* in: of the interval to check; out: of its free part */
    unsigned count;
    rb_test_set cleared; /* in: tests to leave out; out: all that narrowed no interval */
} rb_pose_batch;

typedef struct rb_urdf_checker rb_urdf_checker;

/* False if a pose of the batch is blocked. */
typedef bool (*rb_urdf_kernel)(rb_urdf_checker *checker, rb_pose_batch *batch);
RB_DECLARE_KERNELS(rb_urdf_kernel, rb_urdf_query_batch);

struct rb_urdf_checker {
    rb_checker checker;
    const rb_urdf_arm *arm;
    rb_urdf_kernel kernel;
    rb_segment_motion *motions;
    /* The kernel's scratch. rb_query_world fills in the last two, by body. */
    struct rb_frame_lanes *lane_frames; /* by segment */
    struct rb_placed_sphere *lane_bodies;
    float *speeds;

    double *posed;    /* the state that `frames` are for */
    rb_frame *frames; /* by segment */
    double *jacobian, *change;
    size_t goals_sampled;

    rb_contacts *contacts; /* while set, the kernel only gathers the pairs that are within `within` */
    double within;
};

/* A convex piece in its segment's frame. */
typedef struct rb_segment_piece {
    const rb_solid *solid;
    uint32_t segment;
} rb_segment_piece;

static inline const rb_urdf_arm *rb_urdf_arm_of(const rb_problem *problem)
{
    return (const rb_urdf_arm *)problem;
}

static inline rb_urdf_checker *rb_urdf_checker_of(rb_checker *checker)
{
    return (rb_urdf_checker *)checker;
}

/* No point of the body moves faster than this along the present edge. */
static inline float rb_urdf_body_speed(const rb_segment_motion *motions, const rb_link_body *body)
{
    const rb_segment_motion *own = &motions[body->segment];
    return own->linear_speed + own->parent_angular_speed * body->extent +
           (own->angular_speed - own->parent_angular_speed) * body->radial_extent;
}

/* obstacle_blocks.c */
void rb_urdf_pack_obstacles(rb_store *store, rb_urdf_arm *arm);

/* interiors.c */
void rb_urdf_find_anchors(rb_store *store, rb_urdf_arm *arm);
/* Whether a link is wholly inside an obstacle, in a state where no surfaces meet. */
bool rb_urdf_inside_obstacle(rb_urdf_checker *checker, const double *state);

/* checker.c */
rb_checker *rb_urdf_begin(const rb_problem *problem, rb_trial *trial);
bool rb_urdf_state_free(rb_checker *checker, const double *state);
bool rb_urdf_edge_free(rb_checker *checker, const double *from, const double *to);
double rb_urdf_displacement(const rb_problem *problem, const double *from, const double *to);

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
void rb_urdf_add_contact(rb_urdf_checker *checker, rb_segment_piece a, rb_segment_piece b);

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

/* verifier_goal.c */
bool rb_urdf_verifier_at_goal(const rb_problem *problem, size_t index, const double *state);

/* describe.c */
const char *rb_urdf_describe(const rb_problem *problem, rb_store *store);

/* verifier.c and verifier_kinematics.c */
extern const rb_verifier_ops rb_urdf_verifier;
rb_frame rb_urdf_verifier_frame(const rb_kinematic_model *model, const double *state, size_t link);

/* drawing.c */
extern const rb_drawing_ops rb_urdf_drawing;

#endif
