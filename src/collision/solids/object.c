#include "collision/solids/object.h"

rb_object rb_object_of_bvh(const rb_part_bvh *bvh, double radius)
{
    return (rb_object){.solid = rb_sphere_solid(radius), .bvh = bvh};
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
    if (!object->bvh)
        grown.solid = rb_solid_enlarged(&object->solid, by);
    else if (object->bvh->cubes && object->bvh->cubes[0].half > 0)
        grown.growth += by;
    else
        grown.solid.radius += by;
    return grown;
}

size_t rb_object_part_count(const rb_object *object)
{
    return object->bvh ? object->bvh->count : 1;
}

rb_solid rb_object_part(const rb_object *object, size_t index)
{
    const rb_part_bvh *bvh = object->bvh;
    rb_solid part = object->solid;
    if (bvh && bvh->cubes) {
        const double half = bvh->cubes[index].half + object->growth;
        part.frame.origin = rb_frame_apply(&object->solid.frame, bvh->cubes[index].centre);
        part.half = (rb_point){half, half, half};
    } else if (bvh) {
        part.kind = RB_CORE_TRIANGLE;
        part.triangle = rb_triangle_placed(&bvh->triangles[index], &object->solid.frame);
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
