/* An SRDF, which gives a robot its virtual joint, planning groups and named states. */
#ifndef RB_IO_URDF_SRDF_H
#define RB_IO_URDF_SRDF_H

#include "io/urdf/robot.h"
#include "io/urdf/xml.h"

/* The caller sets the first four members. */
typedef struct rb_srdf {
    rb_loader *loader;
    rb_error *error;
    rb_store *scratch;
    rb_robot *robot;
    const rb_xml *root;      /* NULL if there is no SRDF */
    const char *world_frame; /* what its virtual joint calls it, or NULL */
} rb_srdf;

/* Loads the file that a scalar names, and adds its virtual joint to the robot. */
bool rb_srdf_read(rb_srdf *s, rb_yaml *node);

/* srdf_groups.c. NULL if there is no such group. */
const rb_xml *rb_srdf_group(const rb_srdf *s, const char *name);
/* Marks the group's joints, by link. Sets `tip` if the group is one chain. */
bool rb_srdf_mark_group(rb_srdf *s, const rb_yaml *name, bool *planned, size_t *tip);
/* If the node is a name, gives that state as a mapping of joints, and otherwise the node itself. `group`
 * names the planned group, or is NULL. NULL on failure. */
const rb_yaml *rb_srdf_named_state(rb_srdf *s, const rb_yaml *node, const rb_yaml *group);
/* An element's `value`, which it must have, as one number or a list of them. */
rb_yaml *rb_srdf_value(rb_srdf *s, const rb_xml *element);

#endif
