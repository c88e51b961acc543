#include "io/moveit/ros_message.h"

#include <string.h>
#include <strings.h>

#include "base/text/number.h"
#include "io/geometry/pose_reader.h"
#include "io/geometry/scene_reader.h"

/* ---- Fields ---- */

static const rb_ros_field *field_named(const rb_ros_field *fields, const char *name)
{
    while (fields->name && strcmp(fields->name, name) != 0)
        fields++;
    return fields->name ? fields : NULL;
}

static void warn_of_key(rb_loader *loader, const rb_yaml *value, const rb_ros_field *fields)
{
    rb_store scratch = {0};
    rb_name_list names = {0};
    for (; fields->name; fields++)
        rb_name_list_add(&scratch, &names, fields->name);
    rb_loader_warn_unknown(loader, value, "key", value->key, rb_name_list_end(&scratch, &names));
    rb_store_free(&scratch);
}

static bool holds_a_list(const rb_yaml *node)
{
    for (size_t i = 0; i < node->count; i++)
        if (node->kind == RB_YAML_LIST || holds_a_list(node->items[i]))
            return true;
    return false;
}

static bool check_field(rb_loader *loader, const rb_yaml *value, const rb_ros_field *field)
{
    switch (field->kind) {
    case RB_ROS_UNSUPPORTED:
        if (holds_a_list(value))
            rb_loader_warn(loader, value, "ignoring '%s', which is not supported", field->name);
        return true;
    case RB_ROS_NAME:
        return rb_yaml_expect(value, RB_YAML_SCALAR, loader->error);
    case RB_ROS_MESSAGE:
        return rb_ros_check(loader, value, field->fields);
    case RB_ROS_VALUES:
        return rb_yaml_expect(value, RB_YAML_LIST, loader->error);
    case RB_ROS_MESSAGES:
        if (!rb_yaml_expect(value, RB_YAML_LIST, loader->error))
            return false;
        for (size_t i = 0; i < value->count; i++)
            if (!rb_ros_check(loader, value->items[i], field->fields))
                return false;
        return true;
    default:
        return true;
    }
}

bool rb_ros_check(rb_loader *loader, const rb_yaml *message, const rb_ros_field *fields)
{
    if (!rb_yaml_expect(message, RB_YAML_MAP, loader->error))
        return false;
    for (size_t i = 0; i < message->count; i++) {
        const rb_yaml *value = message->items[i];
        const rb_ros_field *field = field_named(fields, value->key);
        if (!field)
            warn_of_key(loader, value, fields);
        else if (value->kind != RB_YAML_NULL && !check_field(loader, value, field))
            return false;
    }
    return true;
}

/* ---- Values ---- */

static bool lists(const rb_yaml *list, const char *name)
{
    for (size_t i = 0; i < list->count; i++)
        if (rb_yaml_is(list->items[i], name))
            return true;
    return false;
}

void rb_ros_warn_if_misspelt(rb_loader *loader, const rb_yaml *list, size_t index, const char *const *known)
{
    const rb_yaml *item = list->items[index];
    const char *meant = rb_nearest_name(item->text, known);
    if (meant && !lists(list, meant))
        rb_loader_warn(loader, item, "ignoring the unknown name '%s'; did you mean '%s'?", item->text, meant);
}

const char *rb_ros_text(const rb_yaml *message, const char *key)
{
    const rb_yaml *node = rb_yaml_get(message, key);
    return node ? node->text : "";
}

bool rb_ros_real(rb_loader *loader, const rb_yaml *node, rb_range range, double *value)
{
    *value = 0;
    return !node || rb_yaml_real(node, range, value, loader->error);
}

bool rb_ros_bool(rb_loader *loader, const rb_yaml *node, bool *value)
{
    *value = rb_yaml_is(node, "1");
    return !node || *value || rb_yaml_is(node, "0") || rb_yaml_bool(node, value, loader->error);
}

/* ROS 2 prints a byte as a string of that one character, and Python as its base64: AA==, AQ==, Ag== and Aw==
 * are 0 to 3. No constant that is read here is larger. */
static bool parse_byte(const rb_yaml *node, uint64_t *value)
{
    static const char SECOND_LETTERS[] = "AQgw";
    const char *text = node->text;
    if (node->tag && strcmp(node->tag, RB_YAML_BINARY_TAG) == 0) {
        const char *second = text[0] == 'A' && text[1] ? strchr(SECOND_LETTERS, text[1]) : NULL;
        *value = second ? (uint64_t)(second - SECOND_LETTERS) : 0;
        return second && strncmp(text + 2, "==", 2) == 0;
    }
    *value = (unsigned char)text[0];
    return (*value > 0 && *value < '\t' && !text[1]) || rb_parse_count(text, value, NULL);
}

bool rb_ros_constant(rb_loader *loader, const rb_yaml *node, const char *const *names, size_t first,
                     size_t *index)
{
    *index = 0;
    if (!node)
        return true;
    uint64_t number;
    const bool is_number = parse_byte(node, &number);
    for (; names[*index]; ++*index)
        if (is_number ? number == first + *index : strcasecmp(node->text, names[*index]) == 0)
            return true;
    return rb_yaml_choice(node, names, index, loader->error);
}

static bool read_numbers(const rb_yaml *node, size_t count, double *numbers, rb_error *error)
{
    const char *const keys[] = {"x", "y", "z", count == 4 ? "w" : NULL, NULL};
    if (node->kind != RB_YAML_MAP)
        return rb_yaml_reals(node, RB_COORDINATE, count, numbers, error);
    if (!rb_yaml_keys(node, keys, error))
        return false;
    for (size_t i = 0; i < count; i++)
        if (rb_yaml_get(node, keys[i]) &&
            !rb_yaml_real(rb_yaml_get(node, keys[i]), RB_COORDINATE, &numbers[i], error))
            return false;
    /* An absent w is 0 in ROS 1 and 1 in ROS 2, so it must be written. */
    return count < 4 || node->count == 0 || rb_yaml_need(node, "w", error) != NULL;
}

bool rb_ros_point(rb_loader *loader, const rb_yaml *node, rb_point *point)
{
    double p[3] = {0};
    const bool read = !node || read_numbers(node, 3, p, loader->error);
    *point = (rb_point){p[0], p[1], p[2]};
    return read;
}

bool rb_ros_rotation(rb_loader *loader, const rb_yaml *node, rb_quat *rotation)
{
    double q[4] = {0};
    *rotation = RB_QUAT_IDENTITY;
    if (node && !read_numbers(node, 4, q, loader->error))
        return false;
    const bool unset = q[0] == 0 && q[1] == 0 && q[2] == 0 && q[3] == 0;
    return unset || rb_read_unit_quaternion(loader, node, q, rotation);
}

bool rb_ros_frame(rb_loader *loader, const rb_yaml *node, rb_frame *frame)
{
    const bool transform = rb_yaml_get(node, "translation") || rb_yaml_get(node, "rotation");
    const char *const *keys =
        transform ? RB_NAMES("translation", "rotation") : RB_NAMES("position", "orientation");
    rb_pose pose;
    if ((node && !rb_yaml_keys(node, keys, loader->error)) ||
        !rb_ros_point(loader, rb_yaml_given(node, keys[0]), &pose.position) ||
        !rb_ros_rotation(loader, rb_yaml_given(node, keys[1]), &pose.rotation))
        return false;
    *frame = rb_pose_frame(&pose);
    return true;
}
