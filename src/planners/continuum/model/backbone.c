#include "planners/continuum/model/backbone.h"

#include <string.h>

#include "trial/trial.h"

rb_backbone_segment rb_backbone_arc(double length, double curvature)
{
    return (rb_backbone_segment){length, rb_profile_constant(curvature), rb_profile_constant(0)};
}

rb_backbone rb_backbone_straight(rb_trial *trial, size_t capacity, rb_point base, double heading,
                                 double length)
{
    rb_backbone_segment *segments = RB_ALLOC(trial, rb_backbone_segment, capacity);
    segments[0] = rb_backbone_arc(length, 0);
    return (rb_backbone){base, heading, segments, 1, capacity};
}

double rb_backbone_length(const rb_backbone *backbone)
{
    double length = 0;
    for (size_t i = 0; i < backbone->count; i++)
        length += backbone->segments[i].length;
    return length;
}

static rb_backbone_segment part_of(const rb_backbone_segment *whole, double from, double to)
{
    const double first = from / whole->length, last = to / whole->length;
    return (rb_backbone_segment){to - from, rb_profile_part(&whole->curvature, first, last),
                                 rb_profile_part(&whole->torsion, first, last)};
}

bool rb_backbone_decompose(rb_backbone *backbone, double along)
{
    size_t index = 0;
    while (index < backbone->count && along >= backbone->segments[index].length)
        along -= backbone->segments[index++].length;
    if (index == backbone->count || !(along > 0) || backbone->count == backbone->capacity)
        return false;
    rb_backbone_segment *cut = &backbone->segments[index];
    const rb_backbone_segment whole = *cut;
    memmove(cut + 1, cut, (backbone->count++ - index) * sizeof *cut);
    cut[0] = part_of(&whole, 0, along);
    cut[1] = part_of(&whole, along, whole.length);
    return true;
}

/* One segment through five points of a pair, between two distances from the pair's start. */
static rb_backbone_segment refit(const rb_backbone_segment pair[2], double from, double to)
{
    rb_backbone_segment fitted = rb_backbone_arc(to - from, 0);
    for (int i = 0; i < RB_PROFILE_POINTS; i++) {
        const double along = from + fitted.length * fitted.curvature.at[i];
        const bool in_second = along > pair[0].length;
        const rb_backbone_segment *source = &pair[in_second];
        const double share = (in_second ? along - pair[0].length : along) / source->length;
        const rb_quartic curvature = rb_profile_quartic(&source->curvature);
        const rb_quartic torsion = rb_profile_quartic(&source->torsion);
        fitted.curvature.value[i] = rb_quartic_at(&curvature, share);
        fitted.torsion.value[i] = rb_quartic_at(&torsion, share);
    }
    return fitted;
}

bool rb_backbone_move_decomposition(rb_backbone *backbone, size_t index, double by)
{
    if (index + 1 >= backbone->count)
        return false;
    const rb_backbone_segment pair[2] = {backbone->segments[index], backbone->segments[index + 1]};
    const double cut = pair[0].length + by, total = pair[0].length + pair[1].length;
    if (!(cut > 0 && cut < total && pair[0].length > 0 && pair[1].length > 0))
        return false;
    backbone->segments[index] = refit(pair, 0, cut);
    backbone->segments[index + 1] = refit(pair, cut, total);
    return true;
}
