#include "collision/shapes/polygon.h"

#include <math.h>

/* Each end is an x and a y. */
typedef struct side {
    const double *from, *to;
} side;

static side side_of(const rb_shape *polygon, size_t index)
{
    const size_t next = index + 1 < polygon->point_count ? index + 1 : 0;
    return (side){polygon->points + 2 * index, polygon->points + 2 * next};
}

/* 1 to the left of the side's line, -1 to the right, and 0 where rounding could put the point on it. */
static int hand_of(side s, const double *point)
{
    const double dx = s.to[0] - s.from[0], dy = s.to[1] - s.from[1];
    const double area = dx * (point[1] - s.from[1]) - dy * (point[0] - s.from[0]);
    const double doubt =
        1e-12 * (fabs(dx) + fabs(dy)) * (fabs(point[0]) + fabs(point[1]) + fabs(s.from[0]) + fabs(s.from[1]));
    return (area > doubt) - (area < -doubt);
}

static bool straddles(side s, side line)
{
    return hand_of(line, s.from) * hand_of(line, s.to) < 0;
}

bool rb_polygon_crosses_itself(const rb_shape *polygon, size_t sides[2])
{
    for (size_t i = 0; i < polygon->point_count; i++) {
        const side a = side_of(polygon, i);
        for (size_t j = i + 2; j < polygon->point_count; j++) {
            const side b = side_of(polygon, j);
            if (straddles(b, a) && straddles(a, b)) {
                sides[0] = i;
                sides[1] = j;
                return true;
            }
        }
    }
    return false;
}
