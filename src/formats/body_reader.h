/* Reading a body in three dimensions: mesh files and shapes, each scaled, placed and repeated. */
#ifndef RB_FORMATS_BODY_READER_H
#define RB_FORMATS_BODY_READER_H

#include "formats/loader.h"
#include "formats/mesh/mesh_file.h"
#include "geometry/mesh/body.h"

/* Reads a mesh file once, however often it is asked for, and adds it to the inputs. NULL on failure. */
const rb_mesh_file *rb_loader_mesh(rb_loader *loader, const char *path, rb_mesh_up up);

/* The node is a part or a list of parts; NULL gives a body with no triangles. A part is a mesh file's name,
 * or a mapping. NULL on failure. */
const rb_body *rb_read_body(rb_loader *loader, rb_yaml *node);

#endif
