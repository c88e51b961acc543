/* Reading a body in three dimensions: mesh files and shapes, each scaled, placed and repeated. */
#ifndef RB_IO_GEOMETRY_BODY_READER_H
#define RB_IO_GEOMETRY_BODY_READER_H

#include "collision/mesh/body.h"
#include "io/loader.h"
#include "io/mesh/mesh_file.h"

/* How far, in metres, rounding may move a corner of a mesh in an arm's scene. */
#define RB_ARM_MESH_TOLERANCE 1e-6

/* Reads a mesh file once, however often it is asked for, and adds it to the inputs. NULL on failure. */
const rb_mesh_file *rb_loader_mesh(rb_loader *loader, const char *path, rb_mesh_up up);
/* The same, by rb_mesh_read_within. */
const rb_mesh_file *rb_loader_mesh_within(rb_loader *loader, const char *path, rb_mesh_up up,
                                          double tolerance);

/* The node is a part or a list of parts; NULL gives a body with no triangles. A part is a mesh file's name,
 * or a mapping. NULL on failure. */
const rb_body *rb_read_body(rb_loader *loader, rb_yaml *node);
/* The same for the `robot` or `obstacles` of a problem's mapping, whose size sets the tolerance. */
const rb_body *rb_read_body_of(rb_loader *loader, const rb_yaml *problem, rb_yaml *node);

#endif
