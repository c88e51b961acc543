#include "collision/mesh/body.h"

const rb_body *rb_body_build(rb_store *store, rb_filled_mesh filled)
{
    rb_body *body = RB_NEW(store, rb_body, 1);
    body->mesh = rb_mesh_cleaned(store, filled.mesh);
    body->bounds = rb_mesh_bounds(body->mesh);
    body->bvh = rb_mesh_bvh_build(store, body->mesh);
    body->aabb_tree = rb_aabb_tree_build(store, body->mesh);
    body->interior = rb_interior_build(store, filled);
    return body;
}

void rb_body_draw(const rb_body *body, const rb_pose *pose, bool flat, rb_mark_role role, const char *title,
                  rb_canvas *canvas)
{
    const rb_frame frame = rb_pose_frame(pose);
    for (size_t i = 0; i < body->mesh.count; i++) {
        rb_triangle triangle = rb_triangle_placed(&body->mesh.triangles[i], &frame);
        for (int k = 0; flat && k < 3; k++)
            triangle.corner[k].z = 0;
        canvas->add(canvas, &(rb_mark){RB_MARK_POLYGON, role, title, triangle.corner, 3, 0});
    }
}
