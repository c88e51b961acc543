/* A robot as a URDF describes it: a tree of links, each with the joint to its parent and its shapes. */
#ifndef RB_PROBLEMS_URDF_ARM_ROBOT_H
#define RB_PROBLEMS_URDF_ARM_ROBOT_H

#include "geometry/solids/object.h"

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
    rb_frame origin; /* of the link in its parent, with the joint at zero */
    rb_point axis;   /* of length 1, in the link's frame */
    double lower, upper;
    /* A mimic's value is multiplier * the leader's + offset. The leader is a link whose joint is no mimic. */
    size_t leader;
    double multiplier, offset;
} rb_joint;

typedef struct rb_link {
    const char *name;
    size_t parent;
    rb_joint joint;
    rb_objects shapes; /* in its own frame */
} rb_link;

/* The root is first, and each link comes after its parent. A joint goes by the index of its link. */
typedef struct rb_robot {
    rb_link *links;
    size_t link_count;
} rb_robot;

/* Whether its value can be chosen: it moves, and mimics no other. */
static inline bool rb_joint_is_free(const rb_joint *joint)
{
    return joint->kind != RB_JOINT_FIXED && joint->leader == RB_NO_LINK;
}

rb_joint rb_joint_fixed(const char *name, rb_frame origin);
/* Both give RB_NO_LINK for an unknown name. */
size_t rb_robot_link(const rb_robot *robot, const char *name);
size_t rb_robot_joint(const rb_robot *robot, const char *name);
/* One whose links may be changed, with room for `spare` more. */
rb_robot rb_robot_copy(rb_store *store, const rb_robot *robot, size_t spare);
/* Where a link is in its parent when its joint has this value. */
rb_frame rb_joint_frame(const rb_joint *joint, double value);

/* The collision model of Han et al.: nothing but the origins of these links, and points at most `spacing`
 * apart on the line from each to the next. Fails if such a line changes its length as the robot moves. */
bool rb_robot_reduce_to_key_points(rb_store *store, rb_robot *robot, const size_t *links, size_t count,
                                   double spacing, rb_error *why);

#endif
