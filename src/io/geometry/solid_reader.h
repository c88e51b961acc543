/* Reading one shape written in YAML, such as a box or a tube, as a mesh. */
#ifndef RB_IO_GEOMETRY_SOLID_READER_H
#define RB_IO_GEOMETRY_SOLID_READER_H

#include "collision/mesh/interior.h"
#include "io/loader.h"

#define RB_SOLID_KEYS \
    "box", "sphere", "cylinder", "tube", "revolve", "extrude", "triangles", "circle", "polygon", "segment"

/* This keeps a mistyped count from filling the memory. */
enum { RB_MAX_GENERATED_TRIANGLES = 4000000 };

/* The node's key is one of RB_SOLID_KEYS. The mesh is made in `scratch`. The fill says what it encloses. */
bool rb_read_solid(rb_loader *loader, rb_store *scratch, const rb_yaml *node, rb_mesh *mesh, rb_fill *fill);

#endif
