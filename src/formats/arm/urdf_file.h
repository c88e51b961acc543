/* Reading a URDF: first its tree of links, and then, only if they are wanted, their collision shapes. */
#ifndef RB_FORMATS_ARM_URDF_FILE_H
#define RB_FORMATS_ARM_URDF_FILE_H

#include "formats/arm/xml.h"
#include "formats/loader.h"
#include "problems/urdf_arm/robot.h"

typedef struct rb_urdf_file {
    rb_robot robot;          /* with no shapes; depth first, siblings in the order of their joints */
    const rb_xml **elements; /* each link's */
} rb_urdf_file;

bool rb_urdf_parse(rb_store *store, const rb_text *text, rb_urdf_file *file, rb_error *error);
/* An element's <origin>, which may be absent. */
bool rb_urdf_origin(const rb_xml *element, rb_frame *frame, rb_error *error);

/* urdf_shapes.c. `packages` maps names to absolute folders, and may be NULL. */
bool rb_urdf_read_shapes(rb_loader *loader, const rb_urdf_file *file, const rb_yaml *packages,
                         rb_robot *robot);
/* A mesh named as ROS names them, in a file at `from`. Errors name no place. */
bool rb_read_ros_mesh(rb_loader *loader, const char *name, const char *from, const rb_yaml *packages,
                      rb_point scale, rb_object *object);

#endif
