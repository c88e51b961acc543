/* An octomap in a ROS message: its bytes as a list, or as Robowflex writes them, compressed with zlib and in
 * hex. Declared in moveit_shapes.h. */
#include <ctype.h>
#include <string.h>
#include <zlib.h>

#include "io/clouds/cloud_file.h"
#include "io/moveit/ros_message.h"
#include "problems/urdf_arm/reader/moveit_shapes.h"

/* A YAML file's size bounds its hex, but not what that inflates to. */
enum { MOST_INFLATED_MEGABYTES = 256 };

static bool read_list(rb_arm_reading *r, const rb_yaml *list, rb_bytes *bytes)
{
    *bytes = (rb_bytes){RB_NEW(&r->scratch, char, list->count + 1), list->count};
    for (size_t i = 0; i < list->count; i++) {
        double byte;
        if (!rb_yaml_real(list->items[i], (rb_range){-128, 255, false}, &byte, r->error))
            return false;
        bytes->data[i] = (char)(int)byte;
    }
    return true;
}

static bool read_hex(rb_arm_reading *r, const rb_yaml *node, rb_bytes *bytes)
{
    static const char DIGITS[] = "0123456789abcdef";
    unsigned char *data = RB_NEW(&r->scratch, unsigned char, strlen(node->text) / 2 + 1);
    size_t count = 0;
    for (const char *c = node->text; *c; c++) {
        if (isspace((unsigned char)*c))
            continue;
        const char *digit = strchr(DIGITS, tolower((unsigned char)*c));
        if (!digit)
            return rb_yaml_fail(node, r->error, "data: expected a list of bytes, or Robowflex's hexadecimal");
        data[count / 2] = (unsigned char)(data[count / 2] << 4 | (digit - DIGITS));
        count++;
    }
    *bytes = (rb_bytes){(char *)data, count / 2};
    return count % 2 == 0 || rb_yaml_fail(node, r->error, "data: the last byte is cut short");
}

/* Gives how many bytes it makes, or more than the limit, without keeping them. */
static bool measure_inflated(rb_bytes packed, size_t limit, size_t *size)
{
    z_stream stream = {.next_in = (Bytef *)packed.data, .avail_in = (uInt)packed.size};
    int status = inflateInit(&stream);
    while (status == Z_OK && stream.total_out <= limit) {
        Bytef piece[1 << 14];
        stream.next_out = piece;
        stream.avail_out = sizeof piece;
        status = inflate(&stream, Z_NO_FLUSH);
        stream.next_out = NULL;
    }
    *size = stream.total_out;
    inflateEnd(&stream);
    return status == Z_OK || (status == Z_STREAM_END && stream.avail_in == 0);
}

static bool read_compressed(rb_arm_reading *r, const rb_yaml *node, rb_bytes *bytes)
{
    const size_t limit = MOST_INFLATED_MEGABYTES * RB_MEGABYTE;
    rb_bytes packed = {0};
    size_t size;
    if (!read_hex(r, node, &packed))
        return false;
    if (!measure_inflated(packed, limit, &size))
        return rb_yaml_fail(node, r->error, "data: this is not whole zlib data, as Robowflex writes");
    if (size > limit)
        return rb_yaml_fail(node, r->error, "data: a map may inflate to at most %d MB",
                            MOST_INFLATED_MEGABYTES);
    *bytes = (rb_bytes){RB_NEW(&r->scratch, char, size + 1), size};
    uLongf room = size + 1;
    return uncompress((Bytef *)bytes->data, &room, (const Bytef *)packed.data, packed.size) == Z_OK ||
           rb_yaml_fail(node, r->error, "data: out of memory");
}

bool rb_read_moveit_octomap(rb_arm_reading *r, const rb_yaml *message, rb_object *object)
{
    const rb_yaml *data = rb_yaml_given(message, "data");
    rb_bytes bytes = {0};
    if (data && data->kind == RB_YAML_MAP)
        return rb_yaml_expect(data, RB_YAML_LIST, r->error);
    if (data && !(data->text[0] ? read_compressed(r, data, &bytes) : read_list(r, data, &bytes)))
        return false;
    if (bytes.size == 0)
        return true;
    rb_octree_header header = {.type = *rb_ros_text(message, "id") ? rb_ros_text(message, "id") : "OcTree"};
    if (!rb_ros_bool(r->loader, rb_yaml_given(message, "binary"), &header.binary) ||
        !rb_yaml_real(rb_yaml_need(message, "resolution", r->error),
                      (rb_range){RB_OCTREE_MIN_RESOLUTION, RB_OCTREE_MAX_RESOLUTION, false},
                      &header.resolution, r->error))
        return false;
    rb_cloud_file cells = {0};
    if (!rb_octree_parse(r->store, bytes, header, &cells, r->error))
        return rb_yaml_fail_at(data, r->error);
    if (cells.count > 0)
        *object = rb_object_of_pile(rb_pile_of_cubes(r->store, cells.cubes, cells.count), 0);
    return true;
}
