/* A mesh with all that is built over it: the checker's BVH, the verifier's tree, and its solid interior. */
#ifndef RB_COLLISION_MESH_BODY_H
#define RB_COLLISION_MESH_BODY_H

#include "base/canvas.h"
#include "collision/mesh/bvh.h"
#include "collision/mesh/interior.h"

typedef struct rb_body {
    rb_mesh mesh;
    rb_bounds bounds;
    const rb_mesh_bvh *bvh;
    const rb_aabb_tree *aabb_tree;
    const rb_interior *interior;
} rb_body;

/* The mesh must pass rb_mesh_check or be empty. The body keeps a cleaned copy of it. */
const rb_body *rb_body_build(rb_store *store, rb_filled_mesh filled);
/* Draws a polygon for each triangle. If `flat`, they are projected onto the plane z = 0. */
void rb_body_draw(const rb_body *body, const rb_pose *pose, bool flat, rb_mark_role role, const char *title,
                  rb_canvas *canvas);

#endif
