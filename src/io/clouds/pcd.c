/* The Point Cloud Library's .pcd: as text, binary, or compressed. */

#include "base/text/number.h"
#include "base/text/suggest.h"
#include "base/text/text.h"
#include "io/clouds/parser.h"

enum { MOST_IN_A_FIELD = 1 << 16 };

typedef struct field {
    const char *name;
    char type;
    size_t size, count;
} field;

typedef struct pcd_header {
    field fields[RB_CLOUD_MAX_COLUMNS];
    size_t field_count;
    size_t width, height, points;
    bool has_points_line;
} pcd_header;

static bool read_count(const rb_cloud_parser *p, size_t word, size_t most, size_t *count)
{
    return rb_cloud_count(p, p->words[0], word < p->word_count ? p->words[word] : "", most, count);
}

/* A SIZE, TYPE or COUNT line. */
static bool read_field_line(const rb_cloud_parser *p, pcd_header *h)
{
    if (p->word_count - 1 != h->field_count)
        return rb_fail(p->error, "%s needs a value for each of the %zu FIELDS", p->words[0], h->field_count);
    for (size_t i = 0; i < h->field_count; i++) {
        field *f = &h->fields[i];
        if (rb_cloud_word_is(p, 0, "TYPE"))
            f->type = p->words[i + 1][0];
        if (rb_cloud_word_is(p, 0, "SIZE") && !read_count(p, i + 1, sizeof(double), &f->size))
            return false;
        if (rb_cloud_word_is(p, 0, "COUNT") && !read_count(p, i + 1, MOST_IN_A_FIELD, &f->count))
            return false;
    }
    return true;
}

/* The viewpoint is the sensor's pose. PCL loads the points as written, but its viewer moves them by it. */
static void check_viewpoint(const rb_cloud_parser *p)
{
    enum { QW = 4 }; /* in "VIEWPOINT x y z qw qx qy qz" */
    for (size_t i = 1; i < p->word_count; i++) {
        double value = 0;
        if (!rb_parse_real(p->words[i], &value, NULL) || fabs(value) != (i == QW ? 1 : 0))
            rb_remark_on(&p->file->remarks, p->tokens.line,
                         "VIEWPOINT is not applied; if the points are in the sensor's frame, give the cloud "
                         "that pose");
    }
}

static bool read_header_line(rb_cloud_parser *p, pcd_header *h)
{
    if (rb_cloud_word_is(p, 0, "FIELDS") || rb_cloud_word_is(p, 0, "COLUMNS")) {
        h->field_count = p->word_count - 1;
        for (size_t i = 0; i < h->field_count; i++)
            h->fields[i] = (field){.name = rb_store_text(&p->scratch, p->words[i + 1]),
                                   .type = 'F',
                                   .size = sizeof(float),
                                   .count = 1};
        return true;
    }
    if (rb_cloud_word_is(p, 0, "SIZE") || rb_cloud_word_is(p, 0, "TYPE") || rb_cloud_word_is(p, 0, "COUNT"))
        return read_field_line(p, h);
    if (rb_cloud_word_is(p, 0, "WIDTH"))
        return read_count(p, 1, RB_CLOUD_MAX_POINTS, &h->width);
    if (rb_cloud_word_is(p, 0, "HEIGHT"))
        return read_count(p, 1, RB_CLOUD_MAX_POINTS, &h->height);
    if (rb_cloud_word_is(p, 0, "POINTS")) {
        h->has_points_line = true;
        return read_count(p, 1, RB_CLOUD_MAX_POINTS, &h->points);
    }
    if (rb_cloud_word_is(p, 0, "VIEWPOINT"))
        check_viewpoint(p);
    if (rb_cloud_word_is(p, 0, "VIEWPOINT") || rb_cloud_word_is(p, 0, "VERSION"))
        return true;
    rb_error unknown;
    rb_fail_unknown(&unknown, "keyword", p->words[0],
                    RB_NAMES("VERSION", "FIELDS", "SIZE", "TYPE", "COUNT", "WIDTH", "HEIGHT", "VIEWPOINT",
                             "POINTS", "DATA"));
    return rb_fail(p->error, "this line does not belong in a PCD header: %.300s", unknown.message);
}

static bool lay_out(const rb_cloud_parser *p, const pcd_header *h, rb_row_layout *layout)
{
    for (const field *f = h->fields; f < h->fields + h->field_count; f++) {
        const bool whole = (f->type == 'I' || f->type == 'U') && f->size > 0;
        if (!whole && !(f->type == 'F' && (f->size == sizeof(float) || f->size == sizeof(double))))
            return rb_fail(p->error, "field '%.40s' has a TYPE and SIZE that make no number", f->name);
        rb_layout_add(layout, f->name, f->type, f->size, f->count);
    }
    return true;
}

/* Lehmann's LZF. The top three bits of a control byte are 0 for a run of literals, whose length is in the low
 * five. Otherwise they are the length of a copy from earlier output, to which a further byte adds if they are
 * 7. The low five bits and the next byte then say how far back the copy starts. */
static bool decompress(const unsigned char *in, size_t size, rb_bytes out)
{
    size_t made = 0;
    for (size_t at = 0; at < size;) {
        const size_t top = in[at] >> 5, low = in[at] & 31;
        at++;
        size_t length = low + 1, back = 0, used = length;
        if (top > 0)
            used = top == 7 ? 2 : 1;
        if (used > size - at)
            return false;
        if (top > 0) {
            length = top + 2 + (top == 7 ? in[at] : 0);
            back = (low << 8 | in[at + used - 1]) + 1;
        }
        if (length > out.size - made || back > made)
            return false;
        for (size_t i = 0; i < length; i++, made++)
            out.data[made] = back ? out.data[made - back] : (char)in[at + i];
        at += used;
    }
    return made == out.size;
}

/* The data follows its compressed and its full size. It holds all the values of one field, then the next. */
static bool read_compressed(rb_cloud_parser *p, rb_row_layout layout, rb_bytes body, size_t points)
{
    enum { SIZES = 2 * sizeof(uint32_t), BEST_RATIO = 100 };
    if (body.size < SIZES || rb_little_endian_u32(body.data) > body.size - SIZES)
        return rb_fail(p->error, "the file is cut short");
    const size_t packed = rb_little_endian_u32(body.data), size = rb_little_endian_u32(body.data + SIZES / 2);
    if (size != points * layout.bytes || size > BEST_RATIO * packed ||
        size > RB_CLOUD_MAX_MEGABYTES * RB_MEGABYTE)
        return rb_fail(p->error, "the compressed data does not hold the %zu points of the header", points);
    for (size_t axis = 0; axis < 3; axis++) {
        layout.offset[axis] *= points;
        layout.step[axis] = layout.size[axis];
    }
    const rb_bytes values = {rb_store_alloc(&p->scratch, size + 1, 1), size};
    if (!decompress((const unsigned char *)body.data + SIZES, packed, values))
        return rb_fail(p->error, "the compressed data is damaged");
    return rb_cloud_read_rows(p, &layout, values, points, true);
}

static bool read_data(rb_cloud_parser *p, const pcd_header *h)
{
    rb_row_layout layout = {.binary = !rb_cloud_word_is(p, 1, "ascii")};
    if (!lay_out(p, h, &layout))
        return false;
    const size_t points = h->has_points_line ? h->points : h->width * h->height;
    if (points > RB_CLOUD_MAX_POINTS)
        return rb_fail(p->error, "a cloud may have at most %d points", RB_CLOUD_MAX_POINTS);
    if (h->width > 0 && h->width * h->height != points)
        return rb_fail(p->error, "POINTS is %zu, but WIDTH times HEIGHT is %zu", points,
                       h->width * h->height);
    if (rb_cloud_word_is(p, 1, "ascii") || rb_cloud_word_is(p, 1, "binary"))
        return rb_cloud_read_rows(p, &layout, rb_cloud_body(p), points, true);
    if (rb_cloud_word_is(p, 1, "binary_compressed"))
        return read_compressed(p, layout, rb_cloud_body(p), points);
    return rb_fail(p->error, "DATA must be ascii, binary or binary_compressed");
}

bool rb_parse_pcd(rb_cloud_parser *p)
{
    pcd_header h = {.height = 1};
    while (rb_cloud_next_row(p)) {
        if (rb_cloud_word_is(p, 0, "DATA"))
            return read_data(p, &h);
        if (!read_header_line(p, &h))
            return false;
    }
    return rb_fail(p->error, "the header has no DATA line");
}
