/* Reading a mesh file by its extension: .dae, .stl, .obj, .ply, and Movie.BYU as .g or .byu. */
#ifndef RB_IO_MESH_MESH_FILE_H
#define RB_IO_MESH_MESH_FILE_H

#include "collision/mesh/mesh.h"
#include "io/remarks.h"

/* assimp turns Z-up COLLADA to Y-up. OMPL.app's files rely on that; a URDF's must be left as written. */
typedef enum rb_mesh_up { RB_MESH_Y_UP, RB_MESH_AS_WRITTEN } rb_mesh_up;

typedef struct rb_mesh_file {
    rb_mesh mesh;      /* cleaned, and passes rb_mesh_check */
    size_t read_count; /* triangles before cleaning */
    /* The mean of all vertices as assimp gives them, those of lines included. OMPL.app centres robots on
     * it. */
    rb_point vertex_mean;
    uint64_t hash; /* of the file's content */
    /* Metres per unit, as a COLLADA file states it; otherwise 1. The mesh is already multiplied by it, so
     * scaling by 1 / unit drops it, as MoveIt does. */
    double unit;
    double rounding; /* about the farthest that assimp's floats may have moved a corner */
    rb_remarks remarks;
} rb_mesh_file;

/* Errors start with the path. One thread at a time: assimp keeps its last error in a global. */
bool rb_mesh_read(rb_store *store, const char *path, rb_mesh_up up, rb_mesh_file *file, rb_error *error);
/* The same, with no corner moved by more than the tolerance: a file that floats would spoil is read in double
 * precision. COLLADA cannot be, and is refused, or gets a remark if it is only large. In any case the
 * tolerance is at most a ten-thousandth of the mesh's own size. */
bool rb_mesh_read_within(rb_store *store, const char *path, rb_mesh_up up, double tolerance,
                         rb_mesh_file *file, rb_error *error);

#endif
