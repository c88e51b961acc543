/* ROS messages written as YAML, by ROS 1, ROS 2 or Robowflex. A field that is absent is zero, as in ROS. */
#ifndef RB_IO_MOVEIT_ROS_MESSAGE_H
#define RB_IO_MOVEIT_ROS_MESSAGE_H

#include "collision/solids/solid.h"
#include "io/loader.h"

typedef enum rb_ros_field_kind {
    RB_ROS_IRRELEVANT,  /* it has no bearing on results */
    RB_ROS_NAME,        /* text, which may be empty */
    RB_ROS_VALUE,       /* its reader checks what it holds */
    RB_ROS_VALUES,      /* a list of such */
    RB_ROS_MESSAGE,     /* a mapping of `fields` */
    RB_ROS_MESSAGES,    /* a list of such */
    RB_ROS_UNSUPPORTED, /* it bears on the problem but is not honoured, so it gets a warning unless empty */
} rb_ros_field_kind;

/* Lists of these end with one that has no name. */
typedef struct rb_ros_field {
    const char *name;
    rb_ros_field_kind kind;
    const struct rb_ros_field *fields;
} rb_ros_field;

/* Warns of each key that is unknown or not honoured, and fails if a list or a mapping is something else. */
bool rb_ros_check(rb_loader *loader, const rb_yaml *message, const rb_ros_field *fields);

static inline size_t rb_ros_count(const rb_yaml *list)
{
    return list ? list->count : 0;
}

/* For an item of a list of names that matches nothing. Real files name what a simplified robot lacks, so this
 * warns only if the item looks like a misspelling of a known name that the list leaves out. */
void rb_ros_warn_if_misspelt(rb_loader *loader, const rb_yaml *list, size_t index, const char *const *known);

/* The text under a key, or "". */
const char *rb_ros_text(const rb_yaml *message, const char *key);
/* Each takes NULL for a field that is absent. */
bool rb_ros_real(rb_loader *loader, const rb_yaml *node, rb_range range, double *value);
bool rb_ros_bool(rb_loader *loader, const rb_yaml *node, bool *value);
/* A constant, by its number or by its name in any case. The first name is for the number `first`. */
bool rb_ros_constant(rb_loader *loader, const rb_yaml *node, const char *const *names, size_t first,
                     size_t *index);
/* A list, or a mapping of x, y and z. */
bool rb_ros_point(rb_loader *loader, const rb_yaml *node, rb_point *point);
/* A quaternion, written like a point with a w. ROS leaves an unset one all zeros, which is no rotation. */
bool rb_ros_rotation(rb_loader *loader, const rb_yaml *node, rb_quat *rotation);
/* A pose or a transform. */
bool rb_ros_frame(rb_loader *loader, const rb_yaml *node, rb_frame *frame);

#endif
