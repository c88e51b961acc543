/* What a point cloud or an occupancy map holds, once it is read. */
#ifndef RB_IO_CLOUDS_CLOUD_H
#define RB_IO_CLOUDS_CLOUD_H

#include "base/text/bytes.h"
#include "collision/solids/object.h"
#include "io/remarks.h"

enum { RB_CLOUD_MAX_MEGABYTES = 1024, RB_CLOUD_MAX_POINTS = 1 << 25 };

typedef struct rb_cloud_file {
    rb_cube *cubes; /* a cloud's finite points, or a map's occupied leaves */
    size_t count;
    double resolution; /* of a map */
    uint64_t hash;     /* of the file */
    rb_remarks remarks;
} rb_cloud_file;

#define RB_OCTREE_MIN_RESOLUTION 1e-9
#define RB_OCTREE_MAX_RESOLUTION 1e4

/* What a map's header says of its nodes. */
typedef struct rb_octree_header {
    const char *type; /* OctoMap's class, such as OcTree */
    bool binary;      /* only free or occupied; otherwise each node has its log-odds */
    double resolution;
} rb_octree_header;

/* Parses a map's nodes with no header, as ROS messages carry them. Errors name no file. */
bool rb_octree_parse(rb_store *store, rb_bytes bytes, rb_octree_header header, rb_cloud_file *file,
                     rb_error *error);

#endif
