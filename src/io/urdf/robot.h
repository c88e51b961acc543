/* A robot as a URDF describes it: a tree of links, each with the joint to its parent and its shapes. */
#ifndef RB_IO_URDF_ROBOT_H
#define RB_IO_URDF_ROBOT_H

#include "base/yaml/yaml.h"
#include "collision/solids/object.h"

enum { RB_ROBOT_MAX_LINKS = 2000 };
#define RB_NO_LINK SIZE_MAX

typedef enum rb_joint_kind {
    RB_JOINT_FIXED,
    RB_JOINT_REVOLUTE,
    RB_JOINT_CONTINUOUS,
    RB_JOINT_PRISMATIC,
} rb_joint_kind;

typedef struct rb_joint {
    const char *name; /* "" at the root */
    rb_joint_kind kind;
    rb_frame origin;     /* of the link in its parent, with the joint at zero */
    rb_point axis;       /* of length 1, in the link's frame */
    double lower, upper; /* infinite where a file sets no limit */
    double soft_lower, soft_upper;
    /* A mimic's value is multiplier * the leader's + offset. The leader is a link whose joint is no mimic. */
    size_t leader;
    double multiplier, offset;
    /* The name of the planar or floating joint that it is a part of, or NULL. */
    const char *compound;
    bool is_virtual; /* it places the whole robot in the world, and is planned only if asked for */
} rb_joint;

typedef enum rb_link_role {
    RB_LINK_OWN,
    RB_LINK_ATTACHED, /* an object that its parent holds */
    RB_LINK_PADDED,   /* its parent's shapes, grown, which are tested against obstacles in their place */
} rb_link_role;

typedef struct rb_link {
    const char *name;
    size_t parent;
    rb_joint joint;
    rb_objects shapes; /* in its own frame */
    rb_link_role role;
    bool has_padded_twin;
} rb_link;

/* The root is first, and each link comes after its parent. A joint goes by the index of its link. */
typedef struct rb_robot {
    rb_link *links;
    size_t link_count;
} rb_robot;

typedef enum rb_compound_kind { RB_NOT_COMPOUND, RB_PLANAR, RB_FLOATING } rb_compound_kind;
enum { RB_PLANAR_PARTS = 3, RB_FLOATING_PARTS = 6, RB_MOST_JOINT_PARTS = RB_FLOATING_PARTS };

/* Whether its value can be chosen: it moves, and mimics no other. */
static inline bool rb_joint_is_free(const rb_joint *joint)
{
    return joint->kind != RB_JOINT_FIXED && joint->leader == RB_NO_LINK;
}

/* The link whose joint sets this link's joint: its leader, or itself. */
static inline size_t rb_robot_driver(const rb_robot *robot, size_t link)
{
    const size_t leader = robot->links[link].joint.leader;
    return leader == RB_NO_LINK ? link : leader;
}

rb_joint rb_joint_fixed(const char *name, rb_frame origin);
/* Both give RB_NO_LINK for an unknown name. */
size_t rb_robot_link(const rb_robot *robot, const char *name);
size_t rb_robot_joint(const rb_robot *robot, const char *name);
/* The names of the joints that are chosen, by link. */
rb_name_list rb_robot_joint_names(rb_store *store, const rb_robot *robot, const bool *chosen);
/* Finds the link that a YAML scalar names. With `or_joint`, a joint's name stands for its child link. */
bool rb_robot_find_link(const rb_robot *robot, const rb_yaml *node, bool or_joint, size_t *link,
                        rb_error *error);
/* Moves the links to an array with room for `count` more. Fails at `at` if that would be too many. */
bool rb_robot_reserve(rb_store *store, rb_robot *robot, size_t count, const rb_yaml *at, rb_error *error);
/* A copy whose links may be changed, with room for `spare` more. */
rb_robot rb_robot_copy(rb_store *store, const rb_robot *robot, size_t spare);
/* Where a link is in its parent when its joint has this value. */
rb_frame rb_joint_frame(const rb_joint *joint, double value);
/* Where each link is in the world. Both arrays go by link, and only the free joints' values are read. */
void rb_robot_frames(const rb_robot *robot, const double *values, rb_frame *frames);
/* Whether `other` is this link, or lies beyond it. */
bool rb_robot_carries(const rb_robot *robot, size_t link, size_t other);

/* compound_joint.c */
/* Appends a link, for which there must be room. A planar joint becomes x, y and theta about its axis, and a
 * floating one trans_x, trans_y, trans_z, yaw, pitch and roll, with a bare link between each two. */
void rb_robot_add_link(rb_store *store, rb_robot *robot, const rb_link *link, rb_compound_kind kind);
/* Counts the parts of the joint that has this name: one for a simple joint, and none for an unknown name. */
size_t rb_robot_joint_parts(const rb_robot *robot, const char *name, size_t *first);
/* The values of a planar or floating joint's parts that come nearest to this motion. */
void rb_compound_values(const rb_link *parts, size_t count, const rb_frame *motion, double *values);

#endif
