#include "planners/continuum/track.h"

#include <assert.h>

#include "base/vec3.h"

/* The last slope's length over its change of height, where the last line is long enough. */
static const double RUN_PER_RISE = 1.5;

static rb_point flat(rb_point p)
{
    return (rb_point){p.x, p.y, 0};
}

rb_track rb_track_new(rb_trial *trial, size_t most_pieces)
{
    rb_track track = {.pieces = RB_ALLOC(trial, rb_piece, most_pieces + 1),
                      .starts = RB_ALLOC(trial, double, most_pieces + 1)};
    rb_track_clear(&track);
    return track;
}

void rb_track_clear(rb_track *track)
{
    track->count = 0;
    track->pieces[0] = (rb_piece){0};
    track->starts[0] = 0;
}

static void append(rb_track *track, rb_piece piece)
{
    track->pieces[track->count] = piece;
    track->starts[track->count + 1] = track->starts[track->count] + piece.length;
    track->pieces[++track->count] =
        (rb_piece){.from = rb_piece_point(&piece, piece.length), .heading = piece.heading + piece.deflection};
}

void rb_track_extend(rb_track *track, double length, double deflection)
{
    const rb_piece end = track->pieces[track->count];
    append(track,
           (rb_piece){.from = end.from, .heading = end.heading, .length = length, .deflection = deflection});
}

rb_track rb_track_of_route(rb_trial *trial, const rb_route *route, double lead_share)
{
    assert(route->count % 2 == 1);
    /* There is room for one more piece, which rb_track_level adds. */
    rb_track track = rb_track_new(trial, route->count + 1);
    /* Pieces 0 and 1 are the first line and the first spiral. */
    rb_piece first = route->pieces[route->count == 1 ? 0 : 2];
    if (route->count == 1) {
        first.from = rb_piece_point(&first, lead_share * first.length);
        first.length *= 1 - lead_share;
    } else {
        track.setback = rb_vec_distance(route->corners[1], first.from);
        first.from = route->corners[1];
        first.length += track.setback;
    }
    append(&track, first);
    for (size_t i = 3; i < route->count; i++)
        append(&track, route->pieces[i]);
    return track;
}

rb_track rb_track_of_joints(rb_trial *trial, const rb_point *joints, size_t links, double distance)
{
    size_t outside = 1;
    while (outside <= links && rb_vec_length(flat(joints[outside])) < distance)
        outside++;
    rb_track track = rb_track_new(trial, links + 1 - outside);
    if (outside > links)
        return track;
    /* A quadratic gives the share of this link at which it crosses the circle. */
    const rb_point inner = joints[outside - 1], link = rb_vec_sub(joints[outside], inner);
    const double a = rb_vec_dot(flat(link), link), b = rb_vec_dot(flat(inner), link);
    const double c = rb_vec_dot(flat(inner), inner) - distance * distance;
    rb_piece first = rb_line_piece(inner, joints[outside]);
    const double share = rb_min(1, (sqrt(b * b - a * c) - b) / a);
    first.from = rb_vec_along(inner, link, share);
    first.length *= 1 - share;
    append(&track, first);
    for (size_t k = outside; k < links; k++)
        append(&track, rb_line_piece(joints[k], joints[k + 1]));
    track.pieces[track.count].from = joints[links];
    return track;
}

void rb_track_climb(rb_track *track, double lead, double end_height)
{
    for (size_t i = 0; i <= track->count; i++)
        track->pieces[i].from.z = end_height * (lead + track->starts[i]) / (lead + rb_track_length(track));
}

void rb_track_level(rb_track *track, double height, double end_height)
{
    assert(track->count > 0 && track->pieces[track->count - 1].deflection == 0);
    track->count--;
    rb_piece level = track->pieces[track->count], slope = level;
    slope.length = rb_min(level.length, RUN_PER_RISE * fabs(end_height - height));
    level.length -= slope.length;
    slope.from = rb_piece_point(&level, level.length);
    append(track, level);
    append(track, slope);
    for (size_t i = 0; i <= track->count; i++)
        track->pieces[i].from.z = i < track->count ? height : end_height;
}

rb_point rb_track_point(const rb_track *track, double along)
{
    assert(track->count > 0);
    size_t low = 0, high = track->count;
    while (high - low > 1) {
        const size_t middle = (low + high) / 2;
        if (track->starts[middle] <= along)
            low = middle;
        else
            high = middle;
    }
    const rb_piece *piece = &track->pieces[low];
    along -= track->starts[low];
    rb_point point = rb_piece_point(piece, along);
    if (piece->length > 0)
        point.z += (piece[1].from.z - piece->from.z) * along / piece->length;
    return point;
}
