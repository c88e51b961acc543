#include "planners/continuum/model/feed.h"

#include "planners/continuum/model/frenet.h"

/* A cubic spiral's curvature is a parabola, which five points give exactly. */
static rb_backbone_segment start_of_piece(const rb_piece *piece, double length)
{
    rb_backbone_segment segment = rb_backbone_arc(length, 0);
    for (int i = 0; i < RB_PROFILE_POINTS; i++)
        segment.curvature.value[i] = rb_piece_curvature(piece, length * segment.curvature.at[i]);
    return segment;
}

void rb_backbone_feed(rb_backbone *backbone, size_t kept, const rb_piece *pieces, size_t count, double length)
{
    backbone->count = kept;
    for (size_t i = 0; i < count && length > 0; i++) {
        const double taken = rb_min(length, pieces[i].length);
        if (taken > 0)
            backbone->segments[backbone->count++] = start_of_piece(&pieces[i], taken);
        length -= taken;
    }
}

bool rb_backbone_fold(rb_backbone *backbone, size_t coil, double by)
{
    rb_backbone_segment *arc = &backbone->segments[coil];
    const double curvature = arc->curvature.value[0];
    if (arc->length + by < 0 || curvature == 0 || !rb_profile_is_constant(&arc->curvature))
        return false;
    const rb_pose start = rb_backbone_pose_after(backbone, coil);
    const rb_point centre = rb_pose_apply(&start, (rb_point){.y = 1 / curvature});
    const rb_pose turn_back = {centre, rb_quat_about((rb_point){.z = 1}, -by * curvature)};
    backbone->base = rb_pose_apply(&turn_back, rb_vec_sub(backbone->base, centre));
    backbone->heading -= by * curvature;
    arc->length += by;
    return true;
}
