/* Lays out the arm's walls for the float kernels, once, when the problem is made. */
#include "base/maths.h"
#include "problems/planar_arm/arm.h"
#include "problems/planar_arm/batch.h"

/* In arm's lengths. Floats misplace a circle's edge by about 1e-7 of its radius. */
static const double WIDEST_CIRCLE = 16;

/* A wall's part near the base, which floats hold however long the wall is. */
typedef struct fence {
    float x, y, half_x, half_y, radius;
    uint32_t first_link;
} fence;

static fence fence_of(const rb_arm *arm, const rb_wall *wall)
{
    const double size = arm->settings.length;
    const double inverse = sqrt(wall->inverse_length_squared);
    const double ux = (wall->bx - wall->ax) * inverse, uy = (wall->by - wall->ay) * inverse;
    const double start = ux * wall->ax + uy * wall->ay, end = ux * wall->bx + uy * wall->by;
    const double a = rb_clamp(-size, start, end) - start, b = rb_clamp(size, start, end) - start;
    const double nearest = rb_clamp(0, start, end) - start;
    const double x = wall->ax + nearest * ux, y = wall->ay + nearest * uy;
    const double links_away = (sqrt(x * x + y * y) - wall->radius) / arm->link_length;
    const double middle = (a + b) / 2, half = (b - a) / 2;
    return (fence){
        .x = (float)((wall->ax + middle * ux) / size),
        .y = (float)((wall->ay + middle * uy) / size),
        .half_x = (float)(half * ux / size),
        .half_y = (float)(half * uy / size),
        .radius = (float)(wall->radius / size),
        .first_link = (uint32_t)rb_clamp(links_away, 0, (double)arm->links),
    };
}

static void set_line(const rb_arm_segments *lines, size_t i, fence f)
{
    lines->x[i] = f.x;
    lines->y[i] = f.y;
    lines->half_x[i] = f.half_x;
    lines->half_y[i] = f.half_y;
}

static bool floats_serve(const rb_arm *arm)
{
    for (size_t w = 0; w < arm->walls.count; w++)
        if (arm->walls.items[w].radius > WIDEST_CIRCLE * arm->settings.length)
            return false;
    return arm->links <= RB_ARM_SHORT && arm->settings.tip_radius == 0;
}

const rb_arm_fences *rb_arm_fences_of(rb_store *store, const rb_arm *arm)
{
    if (!floats_serve(arm))
        return NULL;
    const size_t room = arm->walls.count + RB_ARM_BATCH;
    rb_arm_fences *fences = RB_NEW(store, rb_arm_fences, 1);
    *fences = (rb_arm_fences){.links = arm->links,
                              .half_link = 0.5F / (float)arm->links,
                              .self_collision = arm->settings.self_collision,
                              .lines = {RB_NEW(store, float, room), RB_NEW(store, float, room),
                                        RB_NEW(store, float, room), RB_NEW(store, float, room)},
                              .circles = RB_NEW(store, rb_arm_circle, room)};
    uint32_t lines = 0, circles = 0;
    for (uint32_t link = 0; link < arm->links; link++) {
        for (size_t w = 0; w < arm->walls.count; w++) {
            const fence f = fence_of(arm, &arm->walls.items[w]);
            if (f.first_link == link && f.radius > 0)
                fences->circles[circles++] = (rb_arm_circle){f.x, f.y, f.radius, link};
            else if (f.first_link == link)
                set_line(&fences->lines, lines++, f);
        }
        fences->lines_in_reach[link] = lines;
    }
    fences->circles[circles].first_link = UINT32_MAX;
    return fences;
}
