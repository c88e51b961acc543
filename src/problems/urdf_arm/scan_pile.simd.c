/* A link against a cloud, a map or a mesh: its cover and the pile's boxes go down together. */
#include "problems/urdf_arm/scan.h"

typedef struct search {
    rb_frames frame; /* the pile's */
    rb_scan *scan;
    const rb_object *object;
    float radius, growth;
} search;

/* The sphere's centre is in the pile's own coordinates, here and below. */
RB_INLINE rb_vf square_to_part(const search *s, size_t index, rb_points centre)
{
    const rb_pile *pile = s->object->pile;
    if (pile->triangles)
        return rb_points_to_triangle(centre, &pile->triangles[index]);
    const rb_cube *cube = &pile->cubes[index];
    const rb_points offset = rb_points_sub(centre, rb_points_all_at(cube->centre));
    if (cube->half == 0)
        return rb_points_dot(offset, offset);
    const rb_vf half = rb_vf_splat((float)cube->half + s->growth);
    return rb_points_to_box(offset, (rb_points){half, half, half});
}

static bool parts_clear(const search *s, const rb_placed_cover *leaf, rb_run run)
{
    rb_scan *scan = s->scan;
    const rb_cover *cover = leaf->cover;
    const float radii = cover->radius + s->radius;
    for (size_t i = run.first; i < run.first + run.count; i++) {
        const rb_vf square = square_to_part(s, i, leaf->centre);
        const rb_vf_mask near = rb_scan_near(scan, square, radii + scan->touch);
        if (!rb_vf_bits(near))
            continue;
        const rb_vf gap = rb_vf_sqrt(square) - radii;
        if (rb_scan_is_plain(scan, cover->shell)) {
            if (!rb_scan_narrow(scan, gap, near))
                return false;
            continue;
        }
        const rb_solid part = rb_object_part(s->object, i);
        if (!RB_KERNELS(rb_scan_pieces)(scan, rb_scan_piece_of(leaf), (rb_carried_solid){&part, 0}, &gap,
                                        cover->shell, &near))
            return false;
    }
    return true;
}

static bool run_clear(const search *s, const rb_placed_cover *sphere, rb_run run)
{
    const rb_cover *cover = sphere->cover;
    const rb_float_box *box = &s->object->pile->boxes[run.node];
    const float half[] = {box->half[0] + s->growth, box->half[1] + s->growth, box->half[2] + s->growth};
    const rb_vf square =
        rb_points_to_box(rb_points_sub(sphere->centre, rb_points_splat(box->centre)), rb_points_splat(half));
    if (!rb_scan_any_near(s->scan, square, cover->radius + s->radius + s->scan->loose))
        return true;
    if (!rb_run_is_leaf(run) && (cover->child_count == 0 || half[0] + half[1] + half[2] > 2 * cover->radius))
        return run_clear(s, sphere, rb_run_half(run, 0)) && run_clear(s, sphere, rb_run_half(run, 1));
    if (cover->child_count == 0)
        return !rb_scan_is_late(s->scan, run.count) && parts_clear(s, sphere, run);
    for (uint32_t i = 0; i < cover->child_count; i++) {
        rb_placed_cover child = rb_scan_child(s->scan, sphere, i);
        child.centre = rb_frames_undo(&s->frame, child.centre);
        if (!run_clear(s, &child, run))
            return false;
    }
    return true;
}

bool RB_KERNELS(rb_scan_pile)(rb_scan *scan, const rb_placed_cover *sphere, const rb_object *object)
{
    const rb_frame *frame = &object->solid.frame;
    const rb_point *axis = frame->basis.axis;
    const search s = {
        .frame = {{rb_points_all_at(axis[0]), rb_points_all_at(axis[1]), rb_points_all_at(axis[2])},
                  rb_points_all_at(frame->origin)},
        .scan = scan,
        .object = object,
        .radius = (float)object->solid.radius,
        .growth = (float)object->growth,
    };
    const rb_placed_cover local = {rb_frames_undo(&s.frame, sphere->centre), sphere->cover, sphere->segment};
    return run_clear(&s, &local, rb_pile_root(object->pile));
}
