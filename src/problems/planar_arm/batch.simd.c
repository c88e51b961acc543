#include "problems/planar_arm/batch.h"

#include "base/simd.h"

enum { VECTORS = RB_ARM_BATCH / RB_LANES_F };

/* As rb_arm_segments, with one in each lane. */
typedef struct segments {
    rb_vf x, y, half_x, half_y;
} segments;

RB_INLINE segments splat(const rb_arm_segments *from, size_t i)
{
    return (segments){rb_vf_splat(from->x[i]), rb_vf_splat(from->y[i]), rb_vf_splat(from->half_x[i]),
                      rb_vf_splat(from->half_y[i])};
}

RB_INLINE segments load(const rb_arm_segments *from, size_t first)
{
    return (segments){rb_vf_load(from->x + first), rb_vf_load(from->y + first),
                      rb_vf_load(from->half_x + first), rb_vf_load(from->half_y + first)};
}

/* Negative where the segments cross: where each one's ends are on both sides of the other's line. */
RB_INLINE rb_vf crossing(segments p, segments q)
{
    const rb_vf x = q.x - p.x, y = q.y - p.y;
    return rb_vf_max(rb_vf_abs(p.half_x * y - p.half_y * x), rb_vf_abs(q.half_x * y - q.half_y * x)) -
           rb_vf_abs(p.half_x * q.half_y - p.half_y * q.half_x);
}

/* The allowance keeps rounding from making collinear segments cross. */
RB_INLINE bool any_cross(const rb_arm_batch_scene *scene, rb_vf least)
{
    return rb_vf_bits((rb_vf_mask)(least < -2e-7F * scene->half_link));
}

/* ---- One pose, with the lanes along what each link may meet ---- */

/* Past the last link they have no length, and so cross nothing. */
RB_INLINE void place_links(const rb_arm_batch_scene *scene, const float *headings,
                           const rb_arm_segments *links)
{
    const size_t count = scene->links;
    for (size_t k = 0; k < count; k += RB_LANES_F) {
        rb_vf sine, cosine;
        rb_vf_sincos(rb_vf_load(headings + k), &sine, &cosine);
        rb_vf_store(links->half_x + k, scene->half_link * cosine);
        rb_vf_store(links->half_y + k, scene->half_link * sine);
    }
    float x = 0, y = 0;
    for (size_t k = 0; k < count; k++) {
        links->x[k] = x + links->half_x[k];
        links->y[k] = y + links->half_y[k];
        x += 2 * links->half_x[k];
        y += 2 * links->half_y[k];
    }
    rb_vf_store(links->x + count, rb_vf_splat(0));
    rb_vf_store(links->y + count, rb_vf_splat(0));
    rb_vf_store(links->half_x + count, rb_vf_splat(0));
    rb_vf_store(links->half_y + count, rb_vf_splat(0));
}

RB_INLINE bool crosses_walls(const rb_arm_batch_scene *scene, const rb_arm_segments *links)
{
    for (size_t k = 0; k < scene->links; k++) {
        const segments link = splat(links, k);
        rb_vf least = rb_vf_splat(1);
        /* Whole batches, so that every vector level tries the same segments. */
        for (size_t first = 0; first < scene->segments_in_reach[k]; first += RB_ARM_BATCH)
            for (size_t v = 0; v < VECTORS; v++)
                least = rb_vf_min(least, crossing(link, load(&scene->segments, first + v * RB_LANES_F)));
        if (any_cross(scene, least))
            return true;
    }
    return false;
}

RB_INLINE bool crosses_itself(const rb_arm_batch_scene *scene, const rb_arm_segments *links)
{
    rb_vf least = rb_vf_splat(1);
    for (size_t first = 0; first < scene->links; first += RB_LANES_F) {
        const segments inner = load(links, first);
        for (size_t outer = first + 2; outer < scene->links; outer++)
            least = rb_vf_min(least, crossing(inner, load(links, outer)));
    }
    return any_cross(scene, least);
}

static bool pose_crosses(const rb_arm_batch_scene *scene, const float *headings)
{
    float numbers[4][RB_ARM_BATCH_LINKS + RB_ARM_BATCH];
    const rb_arm_segments links = {numbers[0], numbers[1], numbers[2], numbers[3]};
    place_links(scene, headings, &links);
    return (scene->self_collision && crosses_itself(scene, &links)) || crosses_walls(scene, &links);
}

/* ---- A batch of poses, with the lanes along the edge ---- */

RB_INLINE bool meets_circles(const rb_arm_batch_scene *scene, size_t k, segments link)
{
    const float inverse = 1 / (scene->half_link * scene->half_link);
    rb_vf least = rb_vf_splat(1);
    for (const rb_arm_clipped_wall *circle = scene->circles; circle->first_link <= k; circle++) {
        const rb_vf x = circle->x - link.x, y = circle->y - link.y;
        const rb_vf t = rb_vf_min(rb_vf_max((x * link.half_x + y * link.half_y) * inverse, rb_vf_splat(-1)),
                                  rb_vf_splat(1));
        const rb_vf dx = x - t * link.half_x, dy = y - t * link.half_y;
        least = rb_vf_min(least, dx * dx + dy * dy - circle->radius * circle->radius);
    }
    return rb_vf_bits((rb_vf_mask)(least < 0));
}

/* Tests link k against the walls, and against the links before it. */
RB_INLINE bool link_collides(const rb_arm_batch_scene *scene, const segments *links, size_t k)
{
    rb_vf least = rb_vf_splat(1);
    for (size_t i = 0; i < scene->segments_in_reach[k]; i++)
        least = rb_vf_min(least, crossing(links[k], splat(&scene->segments, i)));
    for (size_t inner = 0; scene->self_collision && inner + 1 < k; inner++)
        least = rb_vf_min(least, crossing(links[inner], links[k]));
    return any_cross(scene, least) || meets_circles(scene, k, links[k]);
}

static bool batch_free(const rb_arm_batch_scene *scene, const float *headings, const float *turns,
                       const float *shares)
{
    segments links[VECTORS][RB_ARM_BATCH_LINKS];
    rb_vf x[VECTORS] = {0}, y[VECTORS] = {0};
    for (size_t k = 0; k < scene->links; k++) {
        for (size_t v = 0; v < VECTORS; v++) {
            rb_vf sine, cosine;
            rb_vf_sincos(headings[k] - turns[k] * rb_vf_load(shares + v * RB_LANES_F), &sine, &cosine);
            const rb_vf half_x = scene->half_link * cosine, half_y = scene->half_link * sine;
            links[v][k] = (segments){x[v] + half_x, y[v] + half_y, half_x, half_y};
            x[v] += 2 * half_x;
            y[v] += 2 * half_y;
            if (link_collides(scene, links[v], k))
                return false;
        }
    }
    return true;
}

const rb_arm_batch_kernels RB_KERNELS(rb_arm_batch_kernels) = {pose_crosses, batch_free};
