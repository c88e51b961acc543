#include "base/canvas.h"

#include <assert.h>

void rb_draw(rb_canvas *canvas, const rb_mark *mark)
{
    assert(mark->kind <= RB_MARK_DISC && mark->role <= RB_ROLE_NOTE);
    if (canvas && mark->count > 0)
        canvas->add(canvas, mark);
}
