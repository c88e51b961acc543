/* How far an arm's links are from a goal's positions and orientations, as equations for steering. Each
 * constraint gives three, and those that have room to spare are left out, which frees the joints for the
 * others. */
#include "problems/urdf_arm/arm.h"

/* The length that makes a turn count like a move, as a share of the reach. */
static const double TURN_LENGTH = 0.25;

/* Along three axes: the move into a region, and how far the point may drift there without leaving it. */
typedef struct approach {
    rb_point move, margin;
} approach;

static double into_interval(double value, double half)
{
    return rb_clamp(value, -half, half) - value;
}

static approach into_box(rb_point p, rb_point half)
{
    return (approach){{into_interval(p.x, half.x), into_interval(p.y, half.y), into_interval(p.z, half.z)},
                      {half.x - fabs(p.x), half.y - fabs(p.y), half.z - fabs(p.z)}};
}

/* Straight toward the centre of a convex region that would just hold the point if it were `gauge` times as
 * large. */
static approach toward_centre(rb_point p, double gauge, double shrink)
{
    if (gauge <= shrink) {
        const double margin = gauge > 0 ? rb_vec_length(p) * (shrink / gauge - 1) : 0;
        return (approach){.margin = {margin, margin, margin}};
    }
    return (approach){.move = rb_vec_scale(p, shrink / gauge - 1)};
}

static approach into_cylinder(rb_point p, rb_point half, double shrink)
{
    const rb_point across = {p.x, p.y, 0};
    approach a = toward_centre(across, rb_vec_length(across) / half.x, shrink);
    a.move.z = into_interval(p.z, shrink * half.z);
    a.margin.z = shrink * half.z - fabs(p.z);
    return a;
}

static double cone_gauge(rb_point p, rb_point half)
{
    return rb_max(-p.z / half.z, 2 * sqrt(p.x * p.x + p.y * p.y) / half.x + p.z / half.z);
}

static double mesh_gauge(rb_point p, const rb_part_bvh *mesh)
{
    double gauge = 0;
    for (const rb_triangle *face = mesh->triangles; face < mesh->triangles + mesh->count; face++) {
        const rb_point normal = rb_triangle_normal(face);
        gauge = rb_max(gauge, rb_vec_dot(normal, p) / rb_vec_dot(normal, face->corner[0]));
    }
    return gauge;
}

/* The point is in the region's own frame. */
static approach into_region(rb_point p, const rb_object *region, double shrink)
{
    const rb_solid *solid = &region->solid;
    if (region->bvh)
        return toward_centre(p, mesh_gauge(p, region->bvh), shrink);
    if (solid->kind == RB_CORE_CONE)
        return toward_centre(p, cone_gauge(p, solid->half), shrink);
    if (solid->kind == RB_CORE_CYLINDER)
        return into_cylinder(p, solid->half, shrink);
    if (rb_solid_is_sphere(solid))
        return toward_centre(p, rb_vec_length(p) / solid->radius, shrink);
    return into_box(p, rb_vec_scale(solid->half, shrink));
}

static void add_rows(rb_task_rows *rows, rb_task_row row, const rb_basis *axes, bool turning, approach a)
{
    for (size_t i = 0; i < 3; i++) {
        *(turning ? &row.torque : &row.force) = axes->axis[i];
        row.move = rb_vec_coordinate(a.move, i);
        row.margin = rb_vec_coordinate(a.margin, i);
        rows->items[rows->count++] = row;
    }
    rows->square += rb_vec_dot(a.move, a.move);
}

/* For the nearest of the regions. */
static void add_position(const rb_urdf_checker *c, const rb_position_constraint *position, double shrink,
                         rb_task_rows *rows)
{
    const rb_frame link = rb_urdf_link_frame(c, position->link),
                   carrier = rb_urdf_link_frame(c, position->frame);
    const rb_point point = rb_frame_apply(&link, position->offset);
    approach best = {0};
    rb_basis axes = carrier.basis;
    for (size_t i = 0; i < position->regions.count; i++) {
        const rb_object *region = &position->regions.items[i];
        const rb_frame frame = rb_frame_within(&carrier, &region->solid.frame);
        const approach a =
            into_region(rb_basis_undo(&frame.basis, rb_vec_sub(point, frame.origin)), region, shrink);
        if (i == 0 || rb_vec_dot(a.move, a.move) < rb_vec_dot(best.move, best.move)) {
            best = a;
            axes = frame.basis;
        }
    }
    add_rows(rows, (rb_task_row){.link = position->link, .frame = position->frame, .point = point}, &axes,
             false, best);
}

/* Three numbers that measure a turn, and the world's axes about which turning changes each at unit rate. */
typedef struct turn_error {
    rb_point value;
    rb_basis axes;
} turn_error;

/* As an axis times an angle. Exactly half a turn has no sine to show its axis, so there the symmetric part
 * does. */
static rb_point turn_between(const rb_basis *from, const rb_basis *to)
{
    rb_point twice_sine = {0}, longest_sum = {0};
    double trace = 0;
    for (size_t i = 0; i < 3; i++) {
        const rb_point sum = rb_vec_add(from->axis[i], to->axis[i]);
        twice_sine = rb_vec_add(twice_sine, rb_vec_cross(from->axis[i], to->axis[i]));
        trace += rb_vec_dot(from->axis[i], to->axis[i]);
        longest_sum = rb_vec_dot(sum, sum) > rb_vec_dot(longest_sum, longest_sum) ? sum : longest_sum;
    }
    const double length = rb_vec_length(twice_sine);
    const bool half_turn = trace < 0 && length < 1e-9;
    return rb_vec_scale(rb_vec_unit(half_turn ? longest_sum : twice_sine), rb_atan2(length, trace - 1));
}

/* The rates come from the inverse of SO(3)'s left Jacobian. */
static turn_error vector_error(const rb_basis *wanted, const rb_basis *actual, const rb_basis *axes)
{
    const rb_point turn = turn_between(wanted, actual);
    const double angle = rb_vec_length(turn);
    const rb_sin_cos half = rb_sincos(angle / 2);
    const double bend = angle > 1e-4 ? (1 - angle / 2 * half.cos / half.sin) / (angle * angle) : 1.0 / 12;
    turn_error error = {.value = rb_basis_undo(axes, turn)};
    for (size_t i = 0; i < 3; i++) {
        const rb_point swung = rb_vec_cross(turn, axes->axis[i]);
        error.axes.axis[i] =
            rb_vec_along(rb_vec_along(axes->axis[i], swung, 0.5), rb_vec_cross(turn, swung), bend);
    }
    return error;
}

/* At a quarter turn about y, x and z are one axis. The turn about it goes to whichever has more tolerance. */
static turn_error euler_error(const rb_basis *wanted, const rb_basis *actual, rb_point tolerance)
{
    const double LEAST_COSINE = 0.1; /* keeps the rates finite near that quarter turn */
    const rb_point x = rb_basis_undo(wanted, actual->axis[0]), y = rb_basis_undo(wanted, actual->axis[1]),
                   z = rb_basis_undo(wanted, actual->axis[2]);
    const double cosine = sqrt(z.y * z.y + z.z * z.z);
    rb_point angles = {rb_atan2(-z.y, z.z), rb_atan2(z.x, cosine), rb_atan2(-y.x, x.x)};
    if (cosine < 1e-9) {
        const double both = rb_atan2(x.y, y.y);
        angles.x = tolerance.x > tolerance.z ? z.x * both : 0;
        angles.z = tolerance.x > tolerance.z ? 0 : both;
    }
    const rb_sin_cos roll = rb_sincos(angles.x);
    const rb_point z_rate =
        rb_vec_scale((rb_point){0, -roll.sin, roll.cos}, 1 / rb_max(cosine, LEAST_COSINE));
    const rb_basis rates = {
        {rb_vec_along((rb_point){1, 0, 0}, z_rate, -z.x), {0, roll.cos, roll.sin}, z_rate}};
    return (turn_error){angles, rb_basis_within(wanted, &rates)};
}

/* No angle passes half a turn, so a tolerance of that much leaves its axis free. */
static double shrunk_angle(double tolerance, double shrink)
{
    return tolerance >= RB_PI ? INFINITY : shrink * tolerance;
}

static void add_orientation(const rb_urdf_checker *c, const rb_orientation_constraint *orientation,
                            double shrink, rb_task_rows *rows)
{
    const rb_frame link = rb_urdf_link_frame(c, orientation->link);
    const rb_basis carrier = rb_urdf_link_frame(c, orientation->frame).basis;
    const rb_basis wanted = rb_basis_within(&carrier, &orientation->wanted),
                   axes = rb_basis_within(&carrier, &orientation->axes);
    const rb_point tolerance = orientation->tolerance;
    turn_error error = {.axes = RB_FRAME_IDENTITY.basis};
    approach a;
    if (orientation->measure == RB_TURN_ANGLE) {
        error.value = rb_vec_scale(turn_between(&link.basis, &wanted), -1);
        a = toward_centre(error.value, rb_vec_length(error.value) / tolerance.x, shrink);
    } else {
        error = orientation->measure == RB_TURN_EULER ? euler_error(&wanted, &link.basis, tolerance)
                                                      : vector_error(&wanted, &link.basis, &axes);
        a = into_box(error.value,
                     (rb_point){shrunk_angle(tolerance.x, shrink), shrunk_angle(tolerance.y, shrink),
                                shrunk_angle(tolerance.z, shrink)});
    }
    const double length = TURN_LENGTH * c->arm->model->reach;
    for (size_t i = 0; i < 3; i++)
        error.axes.axis[i] = rb_vec_scale(error.axes.axis[i], length);
    add_rows(rows,
             (rb_task_row){.link = orientation->link, .frame = orientation->frame, .point = link.origin},
             &error.axes, true, (approach){rb_vec_scale(a.move, length), rb_vec_scale(a.margin, length)});
}

void rb_urdf_goal_rows(const rb_urdf_checker *c, const rb_urdf_goal *goal, double shrink, rb_task_rows *rows)
{
    rows->count = 0;
    rows->square = 0;
    for (size_t i = 0; i < goal->position_count; i++)
        add_position(c, &goal->positions[i], shrink, rows);
    for (size_t i = 0; i < goal->orientation_count; i++)
        add_orientation(c, &goal->orientations[i], shrink, rows);
    /* A row that is met stays, to hold it so, only if the others' moves could undo it. */
    const double error = sqrt(rows->square);
    size_t kept = 0;
    for (size_t i = 0; i < rows->count; i++)
        if (rows->items[i].margin <= error)
            rows->items[kept++] = rows->items[i];
    rows->count = kept;
}
