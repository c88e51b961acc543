#include "io/geometry/pose_reader.h"

#include "io/geometry/scene_reader.h"

/* The range in which rb_sincos is exact. */
#define ANGLE ((rb_range){-1e6, 1e6, false})
#define SHORTEST 1e-100 /* of a vector that can be normalised without underflow */

bool rb_read_point(rb_loader *loader, const rb_yaml *node, rb_point *point)
{
    double numbers[3] = {0};
    if (!node || !rb_yaml_reals(node, RB_COORDINATE, node->count == 2 ? 2 : 3, numbers, loader->error))
        return false;
    *point = (rb_point){numbers[0], numbers[1], numbers[2]};
    return true;
}

bool rb_read_centre(rb_loader *loader, const rb_yaml *map, rb_point *centre)
{
    const rb_yaml *node = rb_yaml_get(map, "center");
    *centre = (rb_point){0, 0, 0};
    return !node || rb_read_point(loader, node, centre);
}

bool rb_read_scale(rb_loader *loader, const rb_yaml *map, rb_point *scale)
{
    const rb_yaml *node = rb_yaml_get(map, "scale");
    const double *s = node ? rb_read_vector(loader, node, RB_EXTENT, 3) : (const double[]){1, 1, 1};
    if (s)
        *scale = (rb_point){s[0], s[1], s[2]};
    return s != NULL;
}

bool rb_read_angle(rb_loader *loader, const rb_yaml *map, double *angle)
{
    const rb_yaml *radians = rb_yaml_get(map, "angle"), *degrees = rb_yaml_get(map, "degrees");
    if (radians && degrees)
        return rb_yaml_fail(degrees, loader->error, "give `angle` in radians or `degrees`, not both");
    if (!degrees)
        return !radians || rb_yaml_real(radians, ANGLE, angle, loader->error);
    if (!rb_yaml_real(degrees, ANGLE, angle, loader->error))
        return false;
    *angle = *angle / 180 * RB_PI;
    return true;
}

bool rb_read_unit_quaternion(rb_loader *loader, const rb_yaml *at, const double *numbers, rb_quat *rotation)
{
    const double *q = numbers;
    if (!(q[0] * q[0] + q[1] * q[1] + q[2] * q[2] + q[3] * q[3] > SHORTEST * SHORTEST))
        return rb_yaml_fail(at, loader->error, "the quaternion is zero; no rotation is 0, 0, 0, 1");
    *rotation = rb_quat_unit((rb_quat){q[0], q[1], q[2], q[3]});
    return true;
}

static bool read_axis_angle(rb_loader *loader, const rb_yaml *map, rb_quat *rotation)
{
    const rb_yaml *node = rb_yaml_get(map, "axis");
    double numbers[3], angle = NAN;
    if (!rb_yaml_reals(node, RB_COORDINATE, 3, numbers, loader->error) || !rb_read_angle(loader, map, &angle))
        return false;
    if (isnan(angle))
        return rb_yaml_fail(node, loader->error, "an `axis` needs an `angle` in radians, or `degrees`");
    const rb_point axis = {numbers[0], numbers[1], numbers[2]};
    if (angle != 0 && !(rb_vec_length(axis) > SHORTEST))
        return rb_yaml_fail(node, loader->error, "the axis is zero");
    *rotation = rb_quat_about(rb_vec_unit(axis), angle);
    return true;
}

rb_quat rb_quat_of_rpy(const double rpy[3])
{
    const rb_quat roll = rb_quat_about((rb_point){1, 0, 0}, rpy[0]);
    const rb_quat pitch = rb_quat_about((rb_point){0, 1, 0}, rpy[1]);
    return rb_quat_multiply(rb_quat_about((rb_point){0, 0, 1}, rpy[2]), rb_quat_multiply(pitch, roll));
}

static bool read_rotation(rb_loader *loader, const rb_yaml *map, rb_quat *rotation)
{
    rb_error *error = loader->error;
    const rb_yaml *quaternion = rb_yaml_get(map, "quaternion"), *axis = rb_yaml_get(map, "axis");
    const rb_yaml *rpy = rb_yaml_get(map, "rpy"), *yaw = rb_yaml_get(map, "yaw");
    if (!!quaternion + !!axis + !!rpy + !!yaw > 1)
        return rb_yaml_fail(map, error, "give one rotation: `quaternion`, `axis`, `rpy` or `yaw`");
    if (axis)
        return read_axis_angle(loader, map, rotation);
    if (rb_yaml_get(map, "angle") || rb_yaml_get(map, "degrees"))
        return rb_yaml_fail(map, error, "an angle needs its `axis`, such as [0, 0, 1]");
    double numbers[4] = {0};
    if (quaternion)
        return rb_yaml_reals(quaternion, RB_COORDINATE, 4, numbers, error) &&
               rb_read_unit_quaternion(loader, quaternion, numbers, rotation);
    if ((rpy && !rb_yaml_reals(rpy, ANGLE, 3, numbers, error)) ||
        (yaw && !rb_yaml_real(yaw, ANGLE, &numbers[2], error)))
        return false;
    *rotation = rb_quat_of_rpy(numbers);
    return true;
}

bool rb_read_pose(rb_loader *loader, const rb_yaml *map, rb_pose *pose)
{
    *pose = RB_POSE_IDENTITY;
    const rb_yaml *position = rb_yaml_get(map, "position");
    if (position && !rb_read_point(loader, position, &pose->position))
        return false;
    return read_rotation(loader, map, &pose->rotation);
}
