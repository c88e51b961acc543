/* Reading point clouds (.pcd, .ply, .xyz) and OctoMap's occupancy maps (.bt, .ot). */
#ifndef RB_IO_CLOUDS_CLOUD_FILE_H
#define RB_IO_CLOUDS_CLOUD_FILE_H

#include "io/clouds/cloud.h"

typedef enum rb_cloud_kind { RB_POINT_CLOUD, RB_OCTOMAP } rb_cloud_kind;

/* A file with no point or occupied cell is an error. Errors start with the path. */
bool rb_cloud_read(rb_store *store, const char *path, rb_cloud_kind kind, rb_cloud_file *file,
                   rb_error *error);

#endif
