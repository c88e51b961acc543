/* Reading an arm's `obstacles`: exact solids, meshes, point clouds and occupancy maps. */
#ifndef RB_FORMATS_ARM_OBJECT_READER_H
#define RB_FORMATS_ARM_OBJECT_READER_H

#include "formats/loader.h"
#include "formats/mesh/mesh_file.h"
#include "geometry/solids/object.h"

/* Appends to the objects, which only RB_APPEND may have allocated. The list may be NULL. */
bool rb_read_objects(rb_loader *loader, rb_yaml *list, rb_objects *objects);
/* Reads a mesh file once for each scale. NULL on failure; errors start with its path. */
const rb_mesh_file *rb_load_mesh_object(rb_loader *loader, const char *path, rb_point scale,
                                        rb_object *object);

#endif
