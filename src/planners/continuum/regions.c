#include "planners/continuum/regions.h"

#include <string.h>

#include "base/vec3.h"
#include "trial/trial.h"

typedef struct list {
    rb_convex *items;
    size_t count, capacity;
} list;

typedef struct builder {
    rb_trial *trial;
    const rb_planar_scene *scene;
    const rb_regions *regions;
    list whole;  /* the regions so far */
    list struck; /* those that the present obstacle overlaps */
} builder;

static void append(rb_trial *trial, list *l, rb_convex polygon)
{
    if (l->count == l->capacity) {
        l->capacity = 2 * l->capacity + 16;
        rb_convex *items = RB_ALLOC(trial, rb_convex, l->capacity);
        l->items = l->count ? memcpy(items, l->items, l->count * sizeof *items) : items;
    }
    l->items[l->count++] = polygon;
}

/* Keeps a region unless another holds it, and drops those from `first_new` on that it holds. */
static void offer(builder *b, size_t first_new, const rb_convex *region)
{
    list *whole = &b->whole;
    const double slack = b->regions->slack;
    if (region->count == 0)
        return;
    for (size_t i = whole->count; i-- > 0;)
        if (rb_convex_holds(&whole->items[i], region, slack))
            return;
    for (size_t i = whole->count; i-- > first_new;)
        if (rb_convex_holds(region, &whole->items[i], slack))
            whole->items[i] = whole->items[--whole->count];
    append(b->trial, whole, rb_convex_keep(b->trial, region));
}

/* Each region that the block overlaps gives way to its parts outside each of the block's sides. */
static void take_out(builder *b, const rb_convex *block)
{
    const double slack = b->regions->slack;
    b->struck.count = 0;
    for (size_t i = b->whole.count; i-- > 0;) {
        if (rb_convex_overlap(&b->whole.items[i], block, slack)) {
            append(b->trial, &b->struck, b->whole.items[i]);
            b->whole.items[i] = b->whole.items[--b->whole.count];
        }
    }
    const size_t first_new = b->whole.count;
    for (size_t i = 0; i < b->struck.count && rb_trial_in_budget(b->trial); i++) {
        for (size_t side = 0; side < block->count; side++) {
            rb_convex_side room[RB_CONVEX_MAX_SIDES];
            const rb_convex part =
                rb_convex_clip(&b->struck.items[i], rb_other_half(block->sides[side].inside), slack, room);
            offer(b, first_new, &part);
        }
    }
}

static rb_convex within_all_but(const builder *b, const rb_half_plane *planes, size_t count, size_t skipped,
                                rb_convex_side *room)
{
    rb_convex polygon = rb_convex_box(b->scene->lower, b->scene->upper, room);
    for (size_t i = 0; i < count; i++)
        if (i != skipped)
            polygon = rb_convex_clip(&polygon, planes[i], b->regions->slack, room);
    return polygon;
}

/* How far the side can move outward, with the others staying, before it meets an obstacle. */
static double room_beyond(const builder *b, const rb_half_plane *planes, size_t count, size_t side)
{
    const rb_regions *regions = b->regions;
    rb_convex_side room[RB_CONVEX_MAX_SIDES], part_room[RB_CONVEX_MAX_SIDES];
    const rb_convex open = within_all_but(b, planes, count, side, room);
    double least = rb_vec_distance(b->scene->lower, b->scene->upper);
    for (size_t i = 0; i < regions->block_count && least > regions->slack; i++) {
        if (!rb_convex_overlap(&open, &regions->blocks[i], regions->slack))
            continue;
        const rb_convex part = rb_convex_intersection(&regions->blocks[i], &open, regions->slack, part_room);
        for (size_t k = 0; k < part.count; k++)
            least = rb_min(least, rb_beyond(planes[side], part.sides[k].x, part.sides[k].y));
    }
    return open.count > 0 && least > regions->slack ? least : 0;
}

/* Clipping can leave a side on the mere extension of a wall. Such a side is pushed out until it touches. */
static rb_convex widened(const builder *b, const rb_convex *region, rb_convex_side *room)
{
    rb_half_plane planes[RB_CONVEX_MAX_SIDES];
    for (size_t i = 0; i < region->count; i++)
        planes[i] = region->sides[i].inside;
    for (size_t i = 0; i < region->count; i++)
        planes[i].offset += room_beyond(b, planes, region->count, i);
    return within_all_but(b, planes, region->count, SIZE_MAX, room);
}

bool rb_regions_find(rb_trial *trial, const rb_planar_scene *scene, rb_regions *regions)
{
    const double extent = rb_vec_distance(scene->lower, scene->upper);
    *regions = (rb_regions){.slack = 1e-9 * extent + 1e-14 * rb_vec_length(scene->lower)};
    rb_regions_cover_obstacles(trial, scene, regions);
    builder b = {.trial = trial, .scene = scene, .regions = regions};
    rb_convex_side room[RB_CONVEX_MAX_SIDES];
    const rb_convex everything = rb_convex_box(scene->lower, scene->upper, room);
    offer(&b, 0, &everything);
    for (size_t i = 0; i < regions->block_count && rb_trial_in_budget(trial); i++)
        take_out(&b, &regions->blocks[i]);

    const list clipped = b.whole;
    b.whole = (list){0};
    for (size_t i = 0; i < clipped.count && rb_trial_in_budget(trial); i++) {
        const rb_convex region = widened(&b, &clipped.items[i], room);
        offer(&b, 0, &region);
    }
    regions->items = b.whole.items;
    regions->count = b.whole.count;
    return rb_trial_in_budget(trial);
}
