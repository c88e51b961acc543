/* An obstacle, or one shape of a robot's link: a convex solid, or a pile of many small things. */
#ifndef RB_COLLISION_SOLIDS_OBJECT_H
#define RB_COLLISION_SOLIDS_OBJECT_H

#include "collision/solids/solid.h"

enum { RB_PILE_LEAF = 8 };

/* A cell of an occupancy map; with no size, a point of a cloud. */
typedef struct rb_cube {
    rb_point centre;
    double half;
} rb_cube;

typedef struct rb_float_box {
    float centre[3], half[3];
} rb_float_box;

/* Cubes or triangles, in an order such that each half of each run lies close together. The runs make a binary
 * tree that needs no pointers. Each side bounds them for itself, so the order is all that they share. */
typedef struct rb_pile {
    const rb_cube *cubes;
    const rb_triangle *triangles; /* one of the two is NULL */
    size_t count;
    const rb_float_box *boxes; /* of each run, for the fast side */
    const rb_ball *balls;      /* of each run, for the plain side */
} rb_pile;

typedef struct rb_run {
    uint32_t node, first, count;
} rb_run;

typedef struct rb_object {
    const char *name;                   /* as messages call it */
    rb_solid solid;                     /* of a pile, only the frame and the radius count */
    const rb_pile *pile;                /* NULL for a solid */
    double growth;                      /* added to the half size of each of a pile's cubes */
    const struct rb_interior *interior; /* the solids that a pile's triangles enclose, or NULL */
} rb_object;

typedef struct rb_objects {
    rb_object *items;
    size_t count;
} rb_objects;

/* Takes over the cubes, and reorders them. Neither takes an empty list. */
const rb_pile *rb_pile_of_cubes(rb_store *store, rb_cube *cubes, size_t count);
const rb_pile *rb_pile_of_mesh(rb_store *store, rb_mesh mesh);

static inline rb_run rb_pile_root(const rb_pile *pile)
{
    return (rb_run){1, 0, (uint32_t)pile->count};
}

static inline bool rb_run_is_leaf(rb_run run)
{
    return run.count <= RB_PILE_LEAF;
}

/* `side` is 0 or 1. */
static inline rb_run rb_run_half(rb_run run, uint32_t side)
{
    const uint32_t lower = run.count / 2;
    return (rb_run){2 * run.node + side, run.first + side * lower, side ? run.count - lower : lower};
}

rb_object rb_object_of_pile(const rb_pile *pile, double radius);
rb_object rb_object_placed(const rb_object *object, const rb_frame *frame);
rb_object rb_object_enlarged(const rb_object *object, double by);
/* Its convex parts: one for a solid. */
size_t rb_object_part_count(const rb_object *object);
rb_solid rb_object_part(const rb_object *object, size_t index);
/* An upright box round all its parts. */
rb_bounds rb_object_bounds(const rb_object *object);

#endif
