/* A robot made ready for planning: which joints are planned and which are held, which links may collide, and
 * the flat tables that the fast side walks. Many problems may share one. */
#ifndef RB_PROBLEMS_URDF_ARM_RIG_H
#define RB_PROBLEMS_URDF_ARM_RIG_H

#include "collision/solids/cover.h"
#include "io/urdf/robot.h"
#include "space/space.h"

typedef struct rb_rig_settings {
    rb_robot robot;
    const bool *planned; /* by link; only free joints, and at least one. They make the state, in this order */
    const double *held;  /* by link: the values of the other free joints */
    const double *weights; /* by link: what a unit of its joint counts for in a distance; NULL for all 1 */
    size_t tip;            /* a link */
    rb_point tip_offset;   /* in that link's frame */
    bool self_collision;
    const bool *ignored; /* by pair of links, as [lower * link_count + higher] */
} rb_rig_settings;

/* A joint's value is multiplier * state[variable] + offset. One that never moves has no multiplier. */
typedef struct rb_drive {
    size_t variable;
    double multiplier, offset;
} rb_drive;

typedef struct rb_link_pair {
    uint32_t a, b;
} rb_link_pair;

typedef struct rb_float_frame {
    float axis[3][3], origin[3];
} rb_float_frame;

/* Links that move as one. Its frame's z is its joint's axis. Segment 0 is the world. */
typedef struct rb_segment {
    uint32_t parent;
    bool slides;
    rb_drive drive;
    rb_float_frame rough_origin;
    /* Most joints sit square to their parents. Each axis is then a parent's axis, or its opposite. */
    bool square;
    uint8_t parent_axis[3];
    rb_frame origin; /* in its parent, with the joint at zero */
    double stride;   /* the farthest that it gets from its parent's origin */
    double depth;    /* the sum of the strides from the world */
} rb_segment;

/* One moving or fixed link's shapes, in its segment's frame. */
typedef struct rb_hull {
    rb_cover cover;
    uint32_t segment, link;
    float extent, swing; /* how far its cover reaches from the segment's origin, and from its axis */
} rb_hull;

/* A test of two hulls, or of two groups by the hull in the middle of each. A group's tests follow it. */
typedef struct rb_hull_pair {
    uint32_t hull[2];
    uint32_t common; /* the last segment that carries both */
    uint32_t followers;
    float apart;   /* their centres are clear of each other beyond this */
    float span[2]; /* how far each can reach from the common segment's origin */
} rb_hull_pair;

typedef struct rb_rig {
    rb_rig_settings settings;
    rb_space space;
    rb_part part;
    const rb_drive *drives;     /* by link */
    const uint32_t *segment_of; /* by link */
    const rb_frame *places;     /* by link: its frame within its segment */
    const rb_link_pair *link_pairs;
    size_t link_pair_count;

    const rb_segment *segments;
    const rb_hull *hulls;
    const rb_hull_pair *hull_pairs;
    size_t segment_count, hull_count, hull_pair_count;
    rb_frame tip; /* in its segment */

    const double *levers; /* by variable: the farthest that a unit of it moves any point */
    double reach;
    rb_bounds workspace;
    double rounding; /* how far floats may misplace a point of it */
} rb_rig;

/* The settings' arrays must last as long as the store. */
const rb_rig *rb_rig_create(rb_store *store, const rb_rig_settings *settings);

static inline double rb_drive_value(const rb_drive *drive, const double *state)
{
    return drive->multiplier * state[drive->variable] + drive->offset;
}

/* The change of one variable along an edge. */
static inline double rb_rig_change(const rb_rig *rig, size_t variable, const double *from, const double *to)
{
    const double change = to[variable] - from[variable];
    return rig->space.wraps && rig->space.wraps[variable] ? rb_wrap_angle(change) : change;
}

rb_float_frame rb_frame_in_floats(const rb_frame *frame);

/* rig_pairs.c: the last step of rb_rig_create. */
void rb_rig_pair_up(rb_store *store, rb_rig *rig);

#endif
