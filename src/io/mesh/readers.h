/* The parts behind mesh_file.h. Their meshes are not yet checked or cleaned, and errors name no file. */
#ifndef RB_IO_MESH_READERS_H
#define RB_IO_MESH_READERS_H

#include "base/text/bytes.h"
#include "io/mesh/mesh_file.h"
#include "io/mesh/polygons.h"

/* `extension` is as in ".stl". */
bool rb_mesh_import(rb_store *store, rb_bytes bytes, const char *extension, rb_mesh_up up, rb_mesh_file *file,
                    rb_error *error);
bool rb_mesh_parse_byu(rb_store *store, rb_bytes bytes, rb_mesh_file *file, rb_error *error);

/* What validating a file finds out. */
typedef struct rb_mesh_validation {
    double unit;
    rb_remarks *remarks;
    rb_polygons *exact; /* if not NULL, gets the faces of an OBJ, STL or PLY file in double precision */
} rb_mesh_validation;

/* assimp reads some damaged files as smaller meshes, and hangs or aborts on others. So these run first. */
bool rb_collada_validate(rb_bytes bytes, rb_mesh_validation *validation, rb_error *error);
bool rb_obj_validate(rb_bytes bytes, rb_mesh_validation *validation, rb_error *error);
bool rb_ply_validate(rb_bytes bytes, rb_mesh_validation *validation, rb_error *error);
bool rb_stl_validate(rb_bytes bytes, rb_mesh_validation *validation, rb_error *error);
bool rb_ply_is_binary(rb_bytes bytes);
bool rb_stl_is_binary(rb_bytes bytes);

static inline rb_tokeniser rb_mesh_tokeniser(rb_bytes bytes)
{
    return (rb_tokeniser){.rest = bytes.data, .end = bytes.data + bytes.size, .line = 1, .mesh_syntax = true};
}

#endif
