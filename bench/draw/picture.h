/* A figure of things in space: panels, each a view of one box, filled with layers from the back forward.
 * plots/layers.gp says how each look is drawn, and plots/picture.gp lays out the page. */
#ifndef BENCH_DRAW_PICTURE_H
#define BENCH_DRAW_PICTURE_H

#include "draw/figure_set.h"
#include "draw/strokes.h"
#include "draw/view.h"

enum { MOST_PANELS = 4 };

/* What a layer shows, which sets its colour and line width. */
typedef enum look {
    LOOK_BOX,
    LOOK_OBSTACLE,
    LOOK_COLLIDING,
    LOOK_GOAL,
    LOOK_GOAL_STATES, /* many small dots */
    LOOK_TREE,
    LOOK_PATH,
    LOOK_BRANCH, /* a path in the colour of its tree */
    LOOK_START,
    LOOK_POSE,
    LOOK_ROBOT,
    LOOK_NOTE,
} look;

typedef enum layer_shape { SHAPE_AREAS, SHAPE_FACES, SHAPE_LINES, SHAPE_EDGES, SHAPE_DOTS } layer_shape;

typedef struct pen {
    look look;
    const char *title; /* for the key and for remarks */
    size_t series;     /* from 0: which tree or note this is, for its colour */
    size_t frame;      /* of an animation, from 1; 0 is in every frame */
    size_t limit;      /* the most strokes in a layer */
    bool unlisted;     /* left out of the key */
} pen;

typedef struct layer {
    pen pen;
    layer_shape shape;
    size_t panel;
} layer;

typedef struct panel {
    view view;
    rb_point low, high; /* the part of the page that it shows */
} panel;

typedef struct picture {
    rb_store store; /* freed by picture_draw */
    figure_set *figures;
    figure figure;
    rb_workspace box;
    const char *const *axis_names;
    bool stretched; /* a flat view fills its panel, whatever the box's proportions */
    panel panels[MOST_PANELS];
    size_t panel_count;
    layer *layers;
    size_t layer_count;
    const char **thinned; /* the titles of what was thinned */
    size_t thinned_count;
} picture;

/* After true, add the panels, then the layers, and call picture_draw. */
bool picture_open(picture *p, figure_set *figures, const char *name, const rb_workspace *box,
                  rb_error *error);
void picture_add_panel(picture *p, view v);

/* Adds a layer to one panel, thinned to the pen's limit. Areas and faces are closed runs of strokes, and
 * are never thinned. */
void picture_add_layer(picture *p, size_t panel_index, pen with, layer_shape shape, const strokes *list);
/* The same, in every panel. */
void picture_add(picture *p, pen with, layer_shape shape, const strokes *list);
void picture_note_thinned(picture *p, const char *title);

/* With frames, it is an animated GIF. */
bool picture_draw(picture *p, const char *heading, rb_error *error);

#endif
