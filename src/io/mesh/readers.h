/* The parts behind mesh_file.h. Their meshes are not yet checked or cleaned, and their errors name no file.
 */
#ifndef RB_IO_MESH_READERS_H
#define RB_IO_MESH_READERS_H

#include "base/text/bytes.h"
#include "io/mesh/mesh_file.h"
#include "io/mesh/polygons.h"

bool rb_mesh_import(rb_store *store, rb_bytes bytes, const char *extension, rb_mesh_up up, rb_mesh_file *file,
                    rb_error *error);
bool rb_mesh_parse_byu(rb_store *store, rb_bytes bytes, rb_mesh_file *file, rb_error *error);

/* What a pass over a file finds before assimp reads it. */
typedef struct rb_mesh_facts {
    double unit;
    rb_remarks *remarks;
    rb_polygons *exact; /* if not NULL, gets the faces of an OBJ, STL or PLY file */
} rb_mesh_facts;

/* assimp takes some files that were cut short for smaller meshes, and hangs on others. These find the cut. */
bool rb_collada_whole(rb_bytes bytes, rb_mesh_facts *facts, rb_error *error);
bool rb_obj_whole(rb_bytes bytes, rb_mesh_facts *facts, rb_error *error);
bool rb_ply_whole(rb_bytes bytes, rb_mesh_facts *facts, rb_error *error);
bool rb_stl_whole(rb_bytes bytes, rb_mesh_facts *facts, rb_error *error);
bool rb_ply_is_binary(rb_bytes bytes);
bool rb_stl_is_binary(rb_bytes bytes);

#endif
