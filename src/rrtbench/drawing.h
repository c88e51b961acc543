/* What `replay` draws: a problem's obstacles and robot, and a planner's notes on its own working. */
#ifndef RRTBENCH_DRAWING_H
#define RRTBENCH_DRAWING_H

#include "common.h"

RB_BEGIN_API

typedef struct rb_canvas rb_canvas;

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
    const char *title;      /* for the key; notes with one title share a colour */
    const rb_point *points; /* in the workspace */
    size_t count;
    double radius;
} rb_mark;

/* NULL unless the trial is being replayed. Drawing must not change the search, or its digest will differ. */
rb_canvas *rb_trial_canvas(const rb_trial *trial);
/* Copies the mark. It does nothing if the canvas is NULL or the mark has no points. */
void rb_draw(rb_canvas *canvas, const rb_mark *mark);

RB_END_API

#endif
