#include "space/spheroids.h"

#include "base/maths.h"

/* With more images than this, or more axes that have one than a mask has bits, the bounding box serves. */
enum { MOST_IMAGES = 256, MOST_IMAGE_AXES = 64 };

typedef struct image {
    uint64_t axes;   /* bit k: the far focus is reached the long way round along image_axes[k] */
    double distance; /* between the foci */
    double log_volume;
} image;

/* Offsets are from the near focus, and are multiplied by the space's scales. */
struct rb_spheroids {
    const rb_space *space;
    size_t first, size;
    const double *origin; /* the near focus */
    double *offset;       /* of the far focus, the short way round */
    double *image_offset; /* scratch */

    double limit, log_volume;
    bool uses_box;
    size_t image_axes[MOST_IMAGE_AXES], image_axis_count;
    image *images;
    size_t image_count;
};

double rb_log_or_none(double volume)
{
    return volume > 0 ? rb_log(volume) : -INFINITY;
}

double rb_log_of_sum(double log_a, double log_b)
{
    const double high = rb_max(log_a, log_b), low = rb_min(log_a, log_b);
    return low == -INFINITY ? high : high + rb_log(1 + rb_exp(low - high));
}

/* By the recurrence V(n) = V(n - 2) 2 pi / n. */
double rb_log_ball_volume(size_t dimension)
{
    double sum = dimension % 2 ? rb_log(2) : 0;
    for (size_t n = dimension; n > 1; n -= 2)
        sum += rb_log(RB_TAU / (double)n);
    return sum;
}

static bool wraps(const rb_spheroids *s, size_t i)
{
    return rb_space_wraps(s->space, s->first + i);
}

static double scale_of(const rb_spheroids *s, size_t i)
{
    return rb_space_scale(s->space, s->first + i);
}

static double half_turn(const rb_spheroids *s, size_t i)
{
    return RB_PI * scale_of(s, i);
}

static double long_way_round(const rb_spheroids *s, size_t i)
{
    return s->offset[i] - copysign(2 * half_turn(s, i), s->offset[i]);
}

rb_spheroids *rb_spheroids_new(rb_arena *arena, const rb_space *space, size_t first, size_t size,
                               const double *near_focus, const double *far_focus)
{
    rb_spheroids *s = RB_TAKE(arena, rb_spheroids, 1);
    *s = (rb_spheroids){.space = space, .first = first, .size = size, .origin = near_focus + first};
    s->offset = RB_TAKE(arena, double, size);
    s->image_offset = RB_TAKE(arena, double, size);
    s->images = RB_TAKE(arena, image, space->wraps ? MOST_IMAGES : 1);
    for (size_t i = 0; i < size; i++) {
        const double change = far_focus[first + i] - s->origin[i];
        s->offset[i] = scale_of(s, i) * (wraps(s, i) ? rb_wrap_angle(change) : change);
    }
    return s;
}

/* ---- The bounding box, cut to the space's bounds ---- */

typedef struct interval {
    double low, high;
} interval;

static interval box_side(const rb_spheroids *s, size_t i)
{
    if (wraps(s, i))
        return (interval){-half_turn(s, i), half_turn(s, i)};
    const double lower = scale_of(s, i) * (s->space->lower[s->first + i] - s->origin[i]);
    const double upper = scale_of(s, i) * (s->space->upper[s->first + i] - s->origin[i]);
    return (interval){rb_max(lower, (s->offset[i] - s->limit) / 2),
                      rb_min(upper, (s->offset[i] + s->limit) / 2)};
}

static double box_log_volume(const rb_spheroids *s)
{
    double sum = 0;
    for (size_t i = 0; i < s->size; i++) {
        const interval side = box_side(s, i);
        sum += rb_log_or_none(side.high - side.low);
    }
    return sum;
}

/* ---- The spheroids ---- */

static double minor_radius(const rb_spheroids *s, const image *of)
{
    return sqrt(rb_max((s->limit - of->distance) * (s->limit + of->distance), 0)) / 2;
}

/* What the long way round along this axis adds to the squared distance between the foci. */
static double detour(const rb_spheroids *s, size_t i)
{
    return long_way_round(s, i) * long_way_round(s, i) - s->offset[i] * s->offset[i];
}

/* Adds this image, and depth first those that also take the long way along later axes. False if too many. */
static bool add_images(rb_spheroids *s, uint64_t axes, size_t next_axis, double square)
{
    if (s->image_count == MOST_IMAGES)
        return false;
    s->images[s->image_count++] = (image){.axes = axes, .distance = sqrt(square)};
    for (size_t k = next_axis; k < s->image_axis_count; k++) {
        const double farther = square + detour(s, s->image_axes[k]);
        if (farther < s->limit * s->limit && !add_images(s, axes | UINT64_C(1) << k, k + 1, farther))
            return false;
    }
    return true;
}

static bool find_images(rb_spheroids *s)
{
    double square = 0;
    for (size_t i = 0; i < s->size; i++)
        square += s->offset[i] * s->offset[i];
    s->image_count = s->image_axis_count = 0;
    for (size_t i = 0; i < s->size; i++) {
        if (!wraps(s, i) || square + detour(s, i) >= s->limit * s->limit)
            continue;
        if (s->image_axis_count == MOST_IMAGE_AXES)
            return false;
        s->image_axes[s->image_axis_count++] = i;
    }
    return add_images(s, 0, 0, square);
}

static double spheroids_log_volume(rb_spheroids *s)
{
    const double with_major_axis = rb_log_ball_volume(s->size) + rb_log_or_none(s->limit / 2);
    double total = -INFINITY;
    for (image *each = s->images; each < s->images + s->image_count; each++) {
        each->log_volume = with_major_axis;
        if (s->size > 1)
            each->log_volume += (double)(s->size - 1) * rb_log_or_none(minor_radius(s, each));
        total = rb_log_of_sum(total, each->log_volume);
    }
    return total;
}

double rb_spheroids_fit(rb_spheroids *spheroids, double limit)
{
    spheroids->limit = limit;
    const double box = box_log_volume(spheroids);
    const double direct = find_images(spheroids) ? spheroids_log_volume(spheroids) : INFINITY;
    spheroids->uses_box = box <= direct;
    spheroids->log_volume = rb_min(box, direct);
    return spheroids->log_volume;
}

/* In proportion to their volumes. Sets `image_offset` to its far focus. */
static const image *choose_image(const rb_spheroids *s, rb_rng *rng)
{
    const image *chosen = s->images;
    for (double left = rb_rng_unit(rng); chosen + 1 < s->images + s->image_count; chosen++) {
        left -= rb_exp(chosen->log_volume - s->log_volume);
        if (left < 0)
            break;
    }
    for (size_t i = 0; i < s->size; i++)
        s->image_offset[i] = s->offset[i];
    for (size_t k = 0; k < s->image_axis_count; k++)
        if (chosen->axes >> k & 1)
            s->image_offset[s->image_axes[k]] = long_way_round(s, s->image_axes[k]);
    return chosen;
}

/* Scales a ball to the minor radius and stretches it along the line of the foci, which needs no rotation. */
static bool draw_in_spheroid(const rb_spheroids *s, rb_rng *rng, double *offset)
{
    const image *chosen = choose_image(s, rng);
    const double *focus = s->image_offset;
    const double minor = minor_radius(s, chosen), square = chosen->distance * chosen->distance;
    rb_sample_unit_ball(rng, s->size, offset);
    double along = 0;
    for (size_t i = 0; i < s->size; i++)
        along += offset[i] * focus[i];
    const double stretch = square > 0 ? (s->limit / 2 - minor) * along / square : 0;

    for (size_t i = 0; i < s->size; i++) {
        offset[i] = minor * offset[i] + (0.5 + stretch) * focus[i];
        const interval side = box_side(s, i);
        if (offset[i] < side.low || offset[i] > side.high)
            return false;
        /* Spheroids may overlap, so a point counts only in that of its nearest image. */
        if (wraps(s, i) && fabs(offset[i] - focus[i]) > half_turn(s, i))
            return false;
    }
    return true;
}

bool rb_spheroids_draw(const rb_spheroids *spheroids, rb_rng *rng, double *numbers)
{
    if (!spheroids->uses_box && !draw_in_spheroid(spheroids, rng, numbers))
        return false;
    for (size_t i = 0; i < spheroids->size; i++) {
        if (spheroids->uses_box) {
            const interval side = box_side(spheroids, i);
            numbers[i] = rb_rng_between(rng, side.low, side.high);
        }
        const double number = spheroids->origin[i] + numbers[i] / scale_of(spheroids, i);
        numbers[i] = wraps(spheroids, i) ? rb_wrap_angle(number) : number;
    }
    return true;
}
