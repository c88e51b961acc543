/* A URDF's joints: their kinds, origins, axes and limits. Declared in urdf_file.h. */
#include <string.h>
#include <strings.h>

#include "base/text/number.h"
#include "io/geometry/pose_reader.h"
#include "io/urdf/urdf_file.h"

/* A URDF cannot leave out a limit, so authors write 999, 1e6 or 1e16. No real stop is this far out. */
static const double UNLIMITED_ANGLE = 999, UNLIMITED_LENGTH = 9999;

static bool read_quaternion(rb_loader *loader, const rb_xml *origin, rb_quat *rotation)
{
    if (rb_xml_attribute(origin, "rpy"))
        return rb_xml_fail(origin, loader->error, "give either rpy or quat_xyzw, not both");
    const rb_xml *root = origin;
    while (root->parent)
        root = root->parent;
    const char *version = rb_xml_attribute(root, "version");
    if (!version || strcmp(version, "1.1") != 0)
        rb_loader_warn(
            loader, RB_XML_AT(origin),
            "quat_xyzw is applied, but ROS ignores it unless the file has <robot version=\"1.1\">");
    double q[4] = {0};
    return rb_xml_reals(origin, "quat_xyzw", 4, q, loader->error) &&
           rb_read_unit_quaternion(loader, RB_XML_AT(origin), q, rotation);
}

bool rb_urdf_origin(rb_loader *loader, const rb_xml *element, rb_frame *frame)
{
    const rb_xml *origin = rb_xml_child(element, "origin");
    double xyz[3] = {0}, rpy[3] = {0};
    if (!rb_xml_reals(origin, "xyz", 3, xyz, loader->error) ||
        !rb_xml_reals(origin, "rpy", 3, rpy, loader->error))
        return false;
    rb_pose pose = {{xyz[0], xyz[1], xyz[2]}, rb_quat_of_rpy(rpy)};
    if (rb_xml_attribute(origin, "quat_xyzw") && !read_quaternion(loader, origin, &pose.rotation))
        return false;
    *frame = rb_pose_frame(&pose);
    return true;
}

/* Leaves the value alone if the attribute is absent. */
static bool read_limit(const rb_xml *element, const char *name, rb_joint_kind kind, double *value,
                       rb_error *error)
{
    const char *text = rb_xml_attribute(element, name);
    if (!text)
        return true;
    text += strspn(text, " ");
    if (strncasecmp(text + strspn(text, "+-."), "inf", 3) == 0)
        *value = text[0] == '-' ? -INFINITY : INFINITY;
    else if (!rb_parse_real(text, value, error))
        return rb_fail_within(error, "%s:%zu: %s", element->file, element->line, name);
    if (fabs(*value) >= (kind == RB_JOINT_PRISMATIC ? UNLIMITED_LENGTH : UNLIMITED_ANGLE))
        *value = copysign(INFINITY, *value);
    return true;
}

/* Exporters write two zeros for a joint that has no soft limits. */
static bool read_soft_limits(const rb_xml *safety, rb_joint *joint, rb_error *error)
{
    double lower = -INFINITY, upper = INFINITY;
    if (!read_limit(safety, "soft_lower_limit", joint->kind, &lower, error) ||
        !read_limit(safety, "soft_upper_limit", joint->kind, &upper, error))
        return false;
    if (lower != 0 || upper != 0) {
        joint->soft_lower = lower;
        joint->soft_upper = upper;
    }
    return true;
}

static void make_continuous(rb_joint *joint)
{
    joint->kind = RB_JOINT_CONTINUOUS;
    joint->lower = -RB_PI;
    joint->upper = RB_PI;
}

static bool read_continuous(rb_loader *loader, const rb_xml *limit, rb_joint *joint)
{
    const double NEARLY_A_TURN = 6.28;
    double lower = 0, upper = 0;
    rb_error unused;
    if (read_limit(limit, "lower", joint->kind, &lower, &unused) &&
        read_limit(limit, "upper", joint->kind, &upper, &unused) && upper > lower &&
        upper - lower < NEARLY_A_TURN)
        rb_loader_warn(
            loader, RB_XML_AT(limit),
            "ignoring the limits of a continuous joint, as ROS does; make it revolute if it has stops");
    make_continuous(joint);
    return true;
}

static bool read_limits(rb_loader *loader, const rb_xml *element, rb_joint *joint)
{
    rb_error *error = loader->error;
    const rb_xml *limit = rb_xml_child(element, "limit");
    if (joint->kind == RB_JOINT_CONTINUOUS)
        return read_continuous(loader, limit, joint);
    if (!limit && rb_xml_child(element, "mimic"))
        return true;
    if (!limit)
        return rb_xml_fail(element, error, "joint '%s' needs <limit lower=\"...\" upper=\"...\"/>%s",
                           joint->name, joint->kind == RB_JOINT_REVOLUTE ? ", or the type continuous" : "");
    if (!read_limit(limit, "lower", joint->kind, &joint->lower, error) ||
        !read_limit(limit, "upper", joint->kind, &joint->upper, error) ||
        !read_soft_limits(rb_xml_child(element, "safety_controller"), joint, error))
        return false;
    if (joint->lower > joint->upper || joint->lower == INFINITY || joint->upper == -INFINITY)
        return rb_xml_fail(limit, error, "joint '%s' has its lower limit above its upper one", joint->name);
    if (joint->kind == RB_JOINT_REVOLUTE && isinf(joint->lower) && isinf(joint->upper))
        make_continuous(joint);
    return true;
}

static bool read_kind(const rb_xml *element, rb_joint *joint, rb_compound_kind *compound, rb_error *error)
{
    /* In the order of rb_joint_kind, and then of rb_compound_kind. */
    const char *const *kinds = RB_NAMES("fixed", "revolute", "continuous", "prismatic", "planar", "floating");
    const char *type = rb_xml_need(element, "type", error);
    if (!type)
        return false;
    const size_t i = rb_name_index(kinds, type);
    if (!kinds[i])
        return rb_yaml_fail_unknown(RB_XML_AT(element), error, "joint type", type, kinds);
    joint->kind = i <= RB_JOINT_PRISMATIC ? (rb_joint_kind)i : RB_JOINT_FIXED;
    *compound = i <= RB_JOINT_PRISMATIC ? RB_NOT_COMPOUND : (rb_compound_kind)(i - RB_JOINT_PRISMATIC);
    return true;
}

static bool read_axis(const rb_xml *element, rb_point usual, rb_joint *joint, rb_error *error)
{
    double axis[] = {usual.x, usual.y, usual.z};
    if (!rb_xml_reals(rb_xml_child(element, "axis"), "xyz", 3, axis, error))
        return false;
    joint->axis = rb_vec_unit((rb_point){axis[0], axis[1], axis[2]});
    if (!(rb_vec_length(joint->axis) > 0.5)) /* it is 1 unless it could not be normalised */
        return rb_xml_fail(element, error, "joint '%s' has an axis of zero; give one such as 0 0 1",
                           joint->name);
    return true;
}

/* A planar joint with no axis moves on the floor, as in MoveIt. */
static bool read_compound(rb_loader *loader, const rb_xml *element, rb_joint *joint,
                          rb_compound_kind compound)
{
    const rb_xml *limit = rb_xml_child(element, "limit");
    if (rb_xml_attribute(limit, "lower") || rb_xml_attribute(limit, "upper") ||
        rb_xml_child(element, "mimic"))
        rb_loader_warn(
            loader, RB_XML_AT(element),
            "ignoring <limit> and <mimic> in a planar or floating joint; bound it with `joint_limits`");
    return compound == RB_FLOATING || read_axis(element, (rb_point){0, 0, 1}, joint, loader->error);
}

bool rb_urdf_read_joint(rb_loader *loader, const rb_xml *element, rb_joint *joint, rb_compound_kind *compound)
{
    *joint = rb_joint_fixed(rb_xml_attribute(element, "name"), RB_FRAME_IDENTITY);
    if (!read_kind(element, joint, compound, loader->error) ||
        !rb_urdf_origin(loader, element, &joint->origin))
        return false;
    if (*compound != RB_NOT_COMPOUND)
        return read_compound(loader, element, joint, *compound);
    if (joint->kind == RB_JOINT_FIXED)
        return true;
    return read_axis(element, (rb_point){1, 0, 0}, joint, loader->error) &&
           read_limits(loader, element, joint);
}
