/* A file's vertices and faces in double precision, and the triangles that they make. */
#ifndef RB_IO_MESH_POLYGONS_H
#define RB_IO_MESH_POLYGONS_H

#include "base/text/tokeniser.h"
#include "collision/mesh/mesh.h"

typedef struct rb_polygon {
    size_t first, count; /* among the corners */
    size_t line;
} rb_polygon;

/* Set the store and zero the rest. */
typedef struct rb_polygons {
    rb_store *store;
    rb_point *vertices;
    size_t *corners; /* vertices, from 0 */
    rb_polygon *faces;
    size_t vertex_count, corner_count, face_count;
} rb_polygons;

void rb_polygons_add_vertex(rb_polygons *polygons, rb_point vertex);
/* Checks three coordinates in the present line, and adds them as a vertex unless `exact` is NULL. */
bool rb_validate_vertex(rb_tokeniser *tokens, rb_polygons *exact, rb_error *error);
void rb_polygons_start_face(rb_polygons *polygons, size_t line);
/* Adds to the face last started. The vertex may be yet to come, so it is checked when the face is split. */
void rb_polygons_add_corner(rb_polygons *polygons, double vertex);
/* Splits each face into a fan. Errors name the line. */
bool rb_polygons_mesh(const rb_polygons *polygons, rb_mesh *mesh, rb_error *error);

#endif
