/* The insides of a body's solid shapes. Queries on surfaces miss a body that lies wholly within another.
 *
 * Where no surfaces meet, each connected component of one body is all inside a solid or all outside it, so
 * one point, its anchor, decides. A motion from a free pose that meets no surface needs no such test. */
#ifndef RB_COLLISION_MESH_INTERIOR_H
#define RB_COLLISION_MESH_INTERIOR_H

#include "base/deadline.h"
#include "collision/mesh/aabb_tree.h"

/* The fill rule: which points a surface encloses, judged by the crossings of a ray from them. */
typedef enum rb_fill {
    RB_FILL_NONE,     /* it is only a surface */
    RB_FILL_EVEN_ODD, /* its triangles may face either way */
    RB_FILL_NONZERO,  /* its triangles face one way, and it may pass through itself */
} rb_fill;

/* The triangles of a mesh that close round one solid. */
typedef struct rb_filled_range {
    uint32_t first, count;
    rb_fill fill;
} rb_filled_range;

/* A mesh, some of which bounds solids. */
typedef struct rb_filled_mesh {
    rb_mesh mesh;
    const rb_filled_range *solids;
    size_t solid_count;
} rb_filled_mesh;

typedef struct rb_closed_surface {
    const rb_aabb_tree *tree; /* of its own triangles */
    rb_fill fill;
} rb_closed_surface;

/* The indexes have a leaf for each solid or anchor. Only the checker searches these trees. */
typedef struct rb_interior {
    const rb_closed_surface *solids;
    size_t solid_count;
    const rb_point *anchors;
    size_t anchor_count;
    const rb_aabb_tree *solid_index, *anchor_index;
    double reach; /* of the solids, about the origin */
} rb_interior;

/* Copies what it needs of the mesh. */
const rb_interior *rb_interior_build(rb_store *store, rb_filled_mesh filled);
/* Whether a point that is on none of its surfaces is inside one of its solids. */
bool rb_interior_holds(const rb_interior *body, rb_point p);
/* Whether a component of either body is inside a solid of the other, at a pose where their surfaces are
 * apart. True once the deadline has passed. */
bool rb_interiors_overlap(const rb_interior *robot, const rb_pose *pose, const rb_interior *world,
                          rb_deadline *deadline);

#endif
