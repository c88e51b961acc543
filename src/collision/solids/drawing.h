/* Drawing an object for `replay`. One of many parts is thinned to what a figure can hold. */
#ifndef RB_COLLISION_SOLIDS_DRAWING_H
#define RB_COLLISION_SOLIDS_DRAWING_H

#include "base/canvas.h"
#include "collision/solids/object.h"

void rb_object_draw(const rb_object *object, rb_mark_role role, const char *title, rb_canvas *canvas);

#endif
