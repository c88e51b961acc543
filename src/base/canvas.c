#include "base/canvas.h"

void rb_draw(rb_canvas *canvas, const rb_mark *mark)
{
    if (canvas && mark->count > 0)
        canvas->add(canvas, mark);
}
