/* Where marks go. Whoever draws them embeds this as the first member of a struct of its own. */
#ifndef RB_BASE_CANVAS_H
#define RB_BASE_CANVAS_H

#include "rrtbench/drawing.h"

struct rb_canvas {
    void (*add)(rb_canvas *canvas, const rb_mark *mark); /* copies what it keeps */
};

#endif
