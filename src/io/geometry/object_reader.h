/* Reading an arm's `obstacles`: exact solids, meshes, point clouds and occupancy maps. */
#ifndef RB_IO_GEOMETRY_OBJECT_READER_H
#define RB_IO_GEOMETRY_OBJECT_READER_H

#include "collision/solids/object.h"
#include "io/loader.h"
#include "io/mesh/mesh_file.h"

/* Appends to the objects, which only RB_APPEND may have allocated. The list may be NULL. */
bool rb_read_objects(rb_loader *loader, rb_yaml *list, rb_objects *objects);
/* A "cylinder", a "cone", or else a capsule, which with no length is a sphere. */
rb_solid rb_round_solid(const char *name, double radius, double length);
/* Reads a mesh file once for each scale. NULL on failure; errors start with its path. */
const rb_mesh_file *rb_load_mesh_object(rb_loader *loader, const char *path, rb_point scale,
                                        rb_object *object);

#endif
