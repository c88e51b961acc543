/* A track is the curve that the arm follows once it has left its fold: a route, or the arm's own shape in
 * some pose. */
#ifndef RB_PLANNERS_CONTINUUM_TRACK_H
#define RB_PLANNERS_CONTINUUM_TRACK_H

#include "planners/continuum/route.h"

/* Lengths are as seen from above. The height changes evenly from each piece's start to the next one's. */
typedef struct rb_track {
    rb_piece *pieces; /* the first and last are lines; an extra one, of no length, marks the end */
    double *starts;   /* the distance along the track at which each piece starts */
    size_t count;
    double setback; /* how much of the first line the turn on to it may take */
} rb_track;

/* An empty track ends at the origin, heading along x. */
rb_track rb_track_new(rb_trial *trial, size_t most_pieces);
void rb_track_clear(rb_track *track);
/* Adds a line or a spiral, tangent to the end. */
void rb_track_extend(rb_track *track, double length, double deflection);

/* The route from its first corner on, since the posture lays the first line afresh as the fold changes. A
 * route with no corner is taken from `lead_share` of the way along it. */
rb_track rb_track_of_route(rb_trial *trial, const rb_route *route, double lead_share);
/* The line through links + 1 joints, from where it first gets this far from the base. The track has no pieces
 * if it never does. */
rb_track rb_track_of_joints(rb_trial *trial, const rb_point *joints, size_t links, double distance);

/* Makes the track climb evenly to the end's height, as if from height 0 at a distance `lead` before its
 * start. */
void rb_track_climb(rb_track *track, double lead, double end_height);
/* Keeps the track at one height, but for a slope to the end's height on its last line. */
void rb_track_level(rb_track *track, double height, double end_height);

static inline double rb_track_length(const rb_track *track)
{
    return track->starts[track->count];
}

/* Past the end it goes straight on. */
rb_point rb_track_point(const rb_track *track, double along);

#endif
