/* Finding the files that ROS names with package:// and file://. */
#ifndef RB_IO_URDF_PACKAGES_H
#define RB_IO_URDF_PACKAGES_H

#include "io/loader.h"

/* Both map the names of packages to absolute folders, and may be NULL. */
typedef struct rb_packages {
    const rb_yaml *given;
    rb_yaml *from_environment; /* those found through ROS's variables, which another machine may lack */
} rb_packages;

/* Resolves a name in the file at `from`. NULL if its package is not found; the error names no place. */
const char *rb_find_ros_file(rb_loader *loader, rb_packages *packages, const char *name, const char *from);

#endif
