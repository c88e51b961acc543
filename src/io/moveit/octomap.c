/* An octomap in a ROS message: a list of bytes, or as Robowflex writes it, zlib data in hexadecimal. */
#include <ctype.h>
#include <string.h>
#include <zlib.h>

#include "io/clouds/cloud.h"
#include "io/moveit/moveit.h"

/* A YAML file's size bounds its hex, but not what that inflates to. */
enum { MOST_INFLATED_MEGABYTES = 256 };

static bool read_list(rb_moveit *m, const rb_yaml *list, rb_bytes *bytes)
{
    *bytes = (rb_bytes){RB_NEW(m->scratch, char, list->count + 1), list->count};
    for (size_t i = 0; i < list->count; i++) {
        double byte;
        if (!rb_yaml_real(list->items[i], (rb_range){INT8_MIN, UINT8_MAX, false}, &byte, m->error))
            return false;
        bytes->data[i] = (char)(int)byte;
    }
    return true;
}

static bool read_hex(rb_moveit *m, const rb_yaml *node, rb_bytes *bytes)
{
    static const char DIGITS[] = "0123456789abcdef";
    unsigned char *data = RB_NEW(m->scratch, unsigned char, strlen(node->text) / 2 + 1);
    size_t count = 0;
    for (const char *c = node->text; *c; c++) {
        if (isspace((unsigned char)*c))
            continue;
        const char *digit = strchr(DIGITS, tolower((unsigned char)*c));
        if (!digit)
            return rb_yaml_fail(node, m->error, "data: expected a list of bytes, or Robowflex's hexadecimal");
        data[count / 2] = (unsigned char)(data[count / 2] << 4 | (digit - DIGITS));
        count++;
    }
    *bytes = (rb_bytes){(char *)data, count / 2};
    return count % 2 == 0 || rb_yaml_fail(node, m->error, "data: the last byte is cut short");
}

/* Finds the size of the inflated data without keeping it, and stops once that is past the limit. */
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

static bool read_compressed(rb_moveit *m, const rb_yaml *node, rb_bytes *bytes)
{
    const size_t limit = MOST_INFLATED_MEGABYTES * RB_MEGABYTE;
    rb_bytes packed = {0};
    size_t size;
    if (!read_hex(m, node, &packed))
        return false;
    if (!measure_inflated(packed, limit, &size))
        return rb_yaml_fail(node, m->error, "data: this is not whole zlib data, as Robowflex writes");
    if (size > limit)
        return rb_yaml_fail(node, m->error, "data: a map may inflate to at most %d MB",
                            MOST_INFLATED_MEGABYTES);
    *bytes = (rb_bytes){RB_NEW(m->scratch, char, size + 1), size};
    uLongf room = size + 1;
    if (uncompress((Bytef *)bytes->data, &room, (const Bytef *)packed.data, packed.size) != Z_OK)
        return rb_yaml_fail(node, m->error, "data: out of memory");
    return true;
}

bool rb_moveit_read_octomap(rb_moveit *m, const rb_yaml *placed)
{
    const rb_yaml *message = rb_yaml_get(placed, "octomap"), *data = rb_yaml_given(message, "data");
    rb_bytes bytes = {0};
    if (data && data->kind == RB_YAML_MAP)
        return rb_yaml_expect(data, RB_YAML_LIST, m->error);
    if (data && !(data->text[0] ? read_compressed(m, data, &bytes) : read_list(m, data, &bytes)))
        return false;
    if (bytes.size == 0)
        return true;
    rb_octree_header header = {.type = *rb_ros_text(message, "id") ? rb_ros_text(message, "id") : "OcTree"};
    if (!rb_ros_bool(m->loader, rb_yaml_given(message, "binary"), &header.binary) ||
        !rb_yaml_real(rb_yaml_need(message, "resolution", m->error),
                      (rb_range){RB_OCTREE_MIN_RESOLUTION, RB_OCTREE_MAX_RESOLUTION, false},
                      &header.resolution, m->error))
        return false;
    rb_cloud_file cells = {0};
    if (!rb_octree_parse(m->loader->store, bytes, header, &cells, m->error))
        return rb_yaml_fail_at(data, m->error);
    if (cells.count == 0)
        return true;
    rb_frame frame, origin;
    size_t link;
    if (!rb_ros_frame(m->loader, rb_yaml_given(placed, "origin"), &origin))
        return false;
    rb_moveit_header_frame(m, placed, &link, &frame);
    frame = rb_moveit_reexpress(m, &frame, link, RB_NO_LINK);
    m->octomap = rb_object_of_bvh(rb_part_bvh_of_cubes(m->loader->store, cells.cubes, cells.count), 0);
    m->octomap.solid.frame = rb_frame_within(&frame, &origin);
    m->octomap.name = "the scene's octomap";
    return true;
}
