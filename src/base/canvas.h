/* Where problems and planners describe what `replay` should draw. */
#ifndef RB_BASE_CANVAS_H
#define RB_BASE_CANVAS_H

#include "rrtbench.h"

typedef enum rb_mark_kind {
    RB_MARK_DOTS,
    RB_MARK_LINE,    /* through the points in order */
    RB_MARK_POLYGON, /* filled; in 3-D, one face of a surface */
    RB_MARK_DISC,    /* of `radius` around each point */
} rb_mark_kind;

typedef enum rb_mark_role {
    RB_ROLE_OBSTACLE,
    RB_ROLE_GOAL,
    RB_ROLE_ROBOT,
    RB_ROLE_NOTE, /* a planner's own working, such as a region or its samples */
} rb_mark_role;

typedef struct rb_mark {
    rb_mark_kind kind;
    rb_mark_role role;
    const char *title; /* for the key; notes with one title share a colour */
    const rb_point *points;
    size_t count;
    double radius;
} rb_mark;

/* The owner embeds this as its first member. `add` copies what it keeps. */
typedef struct rb_canvas {
    void (*add)(struct rb_canvas *canvas, const rb_mark *mark);
} rb_canvas;

#endif
