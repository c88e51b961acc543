#include "collision/solids/object.h"

#include "collision/solids/reference.h"

/* A pile while it is being put in order. */
typedef struct heap {
    rb_cube *cubes;
    rb_triangle *triangles;
    rb_float_box *boxes;
} heap;

static double key_of(const heap *h, ptrdiff_t i, size_t axis)
{
    if (h->cubes)
        return rb_vec_coordinate(h->cubes[i].centre, axis);
    const rb_point *c = h->triangles[i].corner;
    return rb_vec_coordinate(rb_vec_add(rb_vec_add(c[0], c[1]), c[2]), axis);
}

static void swap_items(const heap *h, ptrdiff_t i, ptrdiff_t j)
{
    if (h->cubes) {
        const rb_cube kept = h->cubes[i];
        h->cubes[i] = h->cubes[j];
        h->cubes[j] = kept;
        return;
    }
    const rb_triangle kept = h->triangles[i];
    h->triangles[i] = h->triangles[j];
    h->triangles[j] = kept;
}

/* Hoare's selection. The pivots are random, since scanned data comes in patterns. */
static void split_at_median(const heap *h, rb_run run, size_t axis)
{
    const ptrdiff_t middle = run.first + run.count / 2;
    uint64_t chance = run.node;
    for (ptrdiff_t low = run.first, high = low + run.count - 1; low < high;) {
        chance = chance * 6364136223846793005U + 1442695040888963407U;
        const double pivot = key_of(h, low + (ptrdiff_t)(chance >> 33) % (high - low + 1), axis);
        ptrdiff_t i = low, j = high;
        while (i <= j) {
            while (key_of(h, i, axis) < pivot)
                i++;
            while (key_of(h, j, axis) > pivot)
                j--;
            if (i <= j)
                swap_items(h, i++, j--);
        }
        if (j < middle)
            low = i;
        if (middle < i)
            high = j;
    }
}

static rb_bounds bounds_of(const heap *h, rb_run run)
{
    if (!h->cubes)
        return rb_mesh_bounds((rb_mesh){h->triangles + run.first, run.count});
    rb_bounds bounds = RB_BOUNDS_EMPTY;
    for (const rb_cube *c = h->cubes + run.first; c < h->cubes + run.first + run.count; c++) {
        const rb_point half = {c->half, c->half, c->half};
        bounds =
            rb_bounds_join(bounds, (rb_bounds){rb_vec_sub(c->centre, half), rb_vec_add(c->centre, half)});
    }
    return bounds;
}

static void put_in_order(const heap *h, rb_run run)
{
    const rb_bounds bounds = bounds_of(h, run);
    for (size_t axis = 0; axis < 3; axis++) {
        const double low = rb_vec_coordinate(bounds.lower, axis),
                     high = rb_vec_coordinate(bounds.upper, axis);
        const float centre = (float)((low + high) / 2);
        h->boxes[run.node].centre[axis] = centre;
        h->boxes[run.node].half[axis] = (float)(rb_max(high - centre, centre - low) * (1 + 0x1p-22));
    }
    if (rb_run_is_leaf(run))
        return;
    split_at_median(h, run, rb_vec_longest_axis(rb_vec_sub(bounds.upper, bounds.lower)));
    put_in_order(h, rb_run_half(run, 0));
    put_in_order(h, rb_run_half(run, 1));
}

static const rb_pile *pile_of(rb_store *store, heap h, size_t count)
{
    size_t nodes = 2;
    for (size_t longest = count; longest > RB_PILE_LEAF; longest -= longest / 2)
        nodes *= 2;
    h.boxes = RB_NEW(store, rb_float_box, nodes);
    rb_pile *pile = RB_NEW(store, rb_pile, 1);
    *pile = (rb_pile){.cubes = h.cubes, .triangles = h.triangles, .count = count, .boxes = h.boxes};
    put_in_order(&h, rb_pile_root(pile));
    pile->balls = rb_plain_pile_balls(store, pile, nodes);
    return pile;
}

const rb_pile *rb_pile_of_cubes(rb_store *store, rb_cube *cubes, size_t count)
{
    return pile_of(store, (heap){.cubes = cubes}, count);
}

const rb_pile *rb_pile_of_mesh(rb_store *store, rb_mesh mesh)
{
    rb_triangle *triangles = rb_store_copy(store, mesh.triangles, mesh.count, sizeof *triangles);
    return pile_of(store, (heap){.triangles = triangles}, mesh.count);
}

rb_object rb_object_of_pile(const rb_pile *pile, double radius)
{
    return (rb_object){.solid = rb_sphere_solid(radius), .pile = pile};
}

rb_object rb_object_placed(const rb_object *object, const rb_frame *frame)
{
    rb_object placed = *object;
    placed.solid = rb_solid_placed(&object->solid, frame);
    return placed;
}

rb_object rb_object_enlarged(const rb_object *object, double by)
{
    rb_object grown = *object;
    if (!object->pile)
        grown.solid = rb_solid_enlarged(&object->solid, by);
    else if (object->pile->cubes && object->pile->cubes[0].half > 0)
        grown.growth += by;
    else
        grown.solid.radius += by;
    return grown;
}

size_t rb_object_part_count(const rb_object *object)
{
    return object->pile ? object->pile->count : 1;
}

rb_solid rb_object_part(const rb_object *object, size_t index)
{
    const rb_pile *pile = object->pile;
    rb_solid part = object->solid;
    if (pile && pile->cubes) {
        const double half = pile->cubes[index].half + object->growth;
        part.frame.origin = rb_frame_apply(&object->solid.frame, pile->cubes[index].centre);
        part.half = (rb_point){half, half, half};
    } else if (pile) {
        part.kind = RB_CORE_TRIANGLE;
        part.triangle = rb_triangle_placed(&pile->triangles[index], &object->solid.frame);
    }
    return part;
}

rb_bounds rb_object_bounds(const rb_object *object)
{
    rb_bounds bounds = RB_BOUNDS_EMPTY;
    for (size_t i = 0; i < rb_object_part_count(object); i++) {
        const rb_solid part = rb_object_part(object, i);
        bounds = rb_bounds_join(bounds, rb_solid_bounds(&part));
    }
    return bounds;
}
