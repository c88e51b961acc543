/* A footprint's verifier, which places its four corners in the world. Its drawing uses the same corners. */
#include <math.h>

#include "collision/shapes/verifier.h"
#include "problems/vehicle/footprint.h"
#include "trial/verify.h"

enum { CORNERS = 4 };

static rb_point placed(const double *pose, double ahead, double left)
{
    return (rb_point){.x = pose[0] + ahead * cos(pose[2]) - left * sin(pose[2]),
                      .y = pose[1] + ahead * sin(pose[2]) + left * cos(pose[2])};
}

static void place_corners(const rb_footprint *footprint, const double *pose, rb_point corners[CORNERS])
{
    for (size_t i = 0; i < CORNERS; i++)
        corners[i] = placed(pose, i == 0 || i == 3 ? footprint->half_length : -footprint->half_length,
                            i < 2 ? footprint->half_width : -footprint->half_width);
}

static bool covers(const rb_footprint *footprint, const double *pose, rb_point p)
{
    const double dx = p.x - pose[0], dy = p.y - pose[1];
    return fabs(dx * cos(pose[2]) + dy * sin(pose[2])) <= footprint->half_length &&
           fabs(dy * cos(pose[2]) - dx * sin(pose[2])) <= footprint->half_width;
}

static bool measure(const rb_footprint_body *body, const double *pose, double clearance, double *nearest,
                    rb_error *why)
{
    rb_point corners[CORNERS];
    place_corners(&body->footprint, pose, corners);
    *nearest = INFINITY;
    for (size_t i = 0; i < body->obstacles.count; i++) {
        const rb_shape *shape = &body->obstacles.items[i];
        double gap = covers(&body->footprint, pose, rb_shape_corner(shape, 2, 0)) ? 0 : INFINITY;
        for (size_t side = 0; side < CORNERS; side++)
            gap =
                fmin(gap, rb_verifier_segment_to_shape(corners[side], corners[(side + 1) % CORNERS], shape));
        gap -= body->footprint.radius;
        if (!(gap > clearance))
            return rb_fail(why, "the vehicle touches obstacle %zu, a %s", i + 1, rb_shape_name(shape->kind));
        *nearest = fmin(*nearest, gap);
    }
    return true;
}

bool rb_footprint_pose_clear(const rb_vehicle_body *body, const double *pose, double clearance, rb_error *why)
{
    double nearest = 0;
    return measure((const rb_footprint_body *)body, pose, clearance, &nearest, why);
}

typedef struct step_probe {
    rb_edge_probe probe;
    const rb_footprint_body *body;
    const double *from;
    double change[3], tolerance;
} step_probe;

static bool clear_at(rb_edge_probe *probe, double t, double *reach, rb_error *why)
{
    const step_probe *step = (const step_probe *)probe;
    const rb_footprint *footprint = &step->body->footprint;
    double pose[3], nearest = 0;
    for (size_t i = 0; i < 3; i++)
        pose[i] = step->from[i] + t * step->change[i];
    const bool clear = measure(step->body, pose, step->tolerance, &nearest, why);
    const double displacement = hypot(step->change[0], step->change[1]) +
                                fabs(step->change[2]) * hypot(footprint->half_length, footprint->half_width);
    *reach = displacement > 0 ? (nearest - step->tolerance / 2) / displacement : INFINITY;
    return clear;
}

bool rb_footprint_step_clear(const rb_vehicle_body *body, const double *from, const double *to,
                             double tolerance, rb_error *why)
{
    step_probe step = {{clear_at},
                       (const rb_footprint_body *)body,
                       from,
                       {to[0] - from[0], to[1] - from[1], remainder(to[2] - from[2], 2 * M_PI)},
                       tolerance};
    return rb_verify_advance(&step.probe, why);
}

/* A box gets a chevron, which shows which way it faces. */
void rb_footprint_draw(const rb_vehicle_body *body, const double *pose, rb_canvas *canvas)
{
    const rb_footprint *footprint = &((const rb_footprint_body *)body)->footprint;
    rb_point corners[CORNERS];
    place_corners(footprint, pose, corners);
    if (footprint->radius > 0) {
        canvas->add(canvas,
                    &(rb_mark){RB_MARK_DISC, RB_ROLE_ROBOT, "vehicle", corners, 1, footprint->radius});
        return;
    }
    const rb_point nose[] = {placed(pose, 0, footprint->half_width), placed(pose, footprint->half_length, 0),
                             placed(pose, 0, -footprint->half_width)};
    canvas->add(canvas, &(rb_mark){RB_MARK_POLYGON, RB_ROLE_ROBOT, "vehicle", corners, CORNERS, 0});
    canvas->add(canvas, &(rb_mark){RB_MARK_LINE, RB_ROLE_ROBOT, "vehicle", nose, RB_COUNT_OF(nose), 0});
}
