/* Reading what a sensor saw: point clouds (.pcd, .ply, .xyz) and OctoMap's occupancy maps (.bt, .ot). */
#ifndef RB_IO_CLOUDS_CLOUD_FILE_H
#define RB_IO_CLOUDS_CLOUD_FILE_H

#include "base/text/bytes.h"
#include "collision/solids/object.h"
#include "io/remarks.h"

enum { RB_SENSED_MAX_MEGABYTES = 1024, RB_SENSED_MAX_CUBES = 1 << 25 };

typedef enum rb_sensed_kind { RB_SENSED_CLOUD, RB_SENSED_OCTOMAP } rb_sensed_kind;

typedef struct rb_sensed {
    rb_cube *cubes; /* a cloud's finite points, or a map's occupied leaves */
    size_t count;
    double resolution; /* of a map */
    uint64_t hash;     /* of the file */
    rb_remarks remarks;
} rb_sensed;

/* A file with nothing in it to hit is an error. Errors start with the path. */
bool rb_sensed_read(rb_store *store, const char *path, rb_sensed_kind kind, rb_sensed *file, rb_error *error);

/* What a map's header says of its nodes. */
typedef struct rb_octree_header {
    const char *type; /* OctoMap's class, such as OcTree */
    bool binary;      /* only free or occupied; otherwise each node has its log-odds */
    double resolution;
} rb_octree_header;

/* A map's nodes with no header, as ROS messages carry them. Errors name no file. */
bool rb_octree_parse(rb_store *store, rb_bytes bytes, rb_octree_header header, rb_sensed *file,
                     rb_error *error);

#endif
