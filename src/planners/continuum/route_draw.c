/* What `replay` draws of the search. Declared in route.h. */
#include "planners/continuum/route.h"

enum { PIECE_STEPS = 24, MOST_REGIONS_DRAWN = 60 };

static void draw_note(rb_canvas *canvas, rb_mark_kind kind, const char *title, const rb_point *points,
                      size_t count)
{
    rb_draw(canvas,
            &(rb_mark){.kind = kind, .role = RB_ROLE_NOTE, .title = title, .points = points, .count = count});
}

static void draw_region(rb_canvas *canvas, const rb_convex *region, const char *title)
{
    rb_point points[RB_CONVEX_MAX_SIDES];
    for (size_t i = 0; i < region->count; i++)
        points[i] = (rb_point){region->sides[i].x, region->sides[i].y, 0};
    draw_note(canvas, RB_MARK_POLYGON, title, points, region->count);
}

static void draw_piece(rb_canvas *canvas, const rb_piece *piece)
{
    rb_point points[PIECE_STEPS + 1];
    for (size_t i = 0; i <= PIECE_STEPS; i++)
        points[i] = rb_piece_point(piece, piece->length * (double)i / PIECE_STEPS);
    draw_note(canvas, RB_MARK_LINE, "spiral path", points, PIECE_STEPS + 1);
}

void rb_route_draw(rb_canvas *canvas, const rb_regions *regions, const rb_route *route)
{
    if (!canvas)
        return;
    if (route->count == 0) {
        for (size_t i = 0; i < regions->count; i += regions->count / MOST_REGIONS_DRAWN + 1)
            draw_region(canvas, &regions->items[i], "regions");
        return;
    }
    for (size_t i = 0; i < route->line_count; i++)
        draw_region(canvas, &regions->items[route->regions[i]], "regions on the path");
    draw_note(canvas, RB_MARK_DOTS, "turning corners", route->corners + 1, route->line_count - 1);
    for (size_t i = 0; i < route->count; i++)
        draw_piece(canvas, &route->pieces[i]);
}
