/* Reading a body in three dimensions: mesh files and shapes, each scaled, placed and repeated. */
#ifndef RB_IO_GEOMETRY_BODY_READER_H
#define RB_IO_GEOMETRY_BODY_READER_H

#include "collision/mesh/body.h"
#include "io/loader.h"
#include "io/mesh/mesh_file.h"

/* How far, in metres, rounding may move a corner of a mesh in an arm's scene. */
#define RB_ARM_MESH_TOLERANCE 1e-6

/* rb_mesh_read_within, once for each file, which is added to the inputs. NULL on failure. */
const rb_mesh_file *rb_loader_mesh(rb_loader *loader, const char *path, rb_mesh_up up, double tolerance);

/* The node is a part or a list of parts; NULL gives a body with no triangles. A part is a mesh file's name,
 * or a mapping. NULL on failure. */
const rb_body *rb_read_body(rb_loader *loader, rb_yaml *node);
/* Reads the `robot` and `obstacles` of a problem's mapping, as exactly as the problem's size demands. */
bool rb_read_bodies(rb_loader *loader, const rb_yaml *problem, const rb_body **robot, const rb_body **world);

#endif
