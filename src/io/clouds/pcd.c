/* The Point Cloud Library's .pcd: as text, binary, or compressed. */
#include <string.h>

#include "base/text/number.h"
#include "base/text/suggest.h"
#include "base/text/text.h"
#include "io/clouds/parsing.h"

enum { MOST_IN_A_FIELD = 1 << 16 };

typedef struct field {
    const char *name;
    char type;
    size_t size, count;
} field;

typedef struct header {
    field fields[RB_SENSED_MAX_WORDS];
    size_t field_count;
    size_t width, height, points;
    bool counted;
} header;

static bool read_field_line(const rb_parsing *p, header *h)
{
    if (p->word_count - 1 != h->field_count)
        return rb_parsing_fail(p, "%s needs a value for each of the %zu FIELDS", p->words[0], h->field_count);
    for (size_t i = 0; i < h->field_count; i++) {
        field *f = &h->fields[i];
        if (rb_parsing_is(p, 0, "TYPE"))
            f->type = p->words[i + 1][0];
        else if (!(rb_parsing_is(p, 0, "SIZE") ? rb_parsing_count(p, i + 1, 8, &f->size)
                                               : rb_parsing_count(p, i + 1, MOST_IN_A_FIELD, &f->count)))
            return false;
    }
    return true;
}

/* The sensor's pose, as x y z qw qx qy qz. PCL loads the points as written, but its viewer moves them by it.
 */
static bool read_viewpoint(const rb_parsing *p)
{
    for (size_t i = 1; i < p->word_count; i++) {
        double value = 0;
        if (!rb_parse_real(p->words[i], &value, NULL) || fabs(value) != (i == 4))
            rb_remark_on(&p->file->remarks, p->line,
                         "VIEWPOINT is not applied; if the points are in the sensor's frame, give the cloud "
                         "that pose");
    }
    return true;
}

static bool read_header_line(const rb_parsing *p, header *h)
{
    if (rb_parsing_is(p, 0, "FIELDS") || rb_parsing_is(p, 0, "COLUMNS")) {
        h->field_count = p->word_count - 1;
        for (size_t i = 0; i < h->field_count; i++)
            h->fields[i] = (field){p->words[i + 1], 'F', sizeof(float), 1};
        return true;
    }
    if (rb_parsing_is(p, 0, "SIZE") || rb_parsing_is(p, 0, "TYPE") || rb_parsing_is(p, 0, "COUNT"))
        return read_field_line(p, h);
    if (rb_parsing_is(p, 0, "WIDTH") || rb_parsing_is(p, 0, "HEIGHT"))
        return rb_parsing_count(p, 1, RB_SENSED_MAX_CUBES,
                                rb_parsing_is(p, 0, "WIDTH") ? &h->width : &h->height);
    if (rb_parsing_is(p, 0, "POINTS")) {
        h->counted = true;
        return rb_parsing_count(p, 1, RB_SENSED_MAX_CUBES, &h->points);
    }
    if (rb_parsing_is(p, 0, "VIEWPOINT"))
        return read_viewpoint(p);
    if (rb_parsing_is(p, 0, "VERSION"))
        return true;
    rb_error unknown;
    rb_fail_unknown(&unknown, "keyword", p->words[0],
                    RB_NAMES("VERSION", "FIELDS", "SIZE", "TYPE", "COUNT", "WIDTH", "HEIGHT", "VIEWPOINT",
                             "POINTS", "DATA"));
    return rb_parsing_fail(p, "this line does not belong in a PCD header: %.300s", unknown.message);
}

static bool lay_out(const rb_parsing *p, const header *h, rb_row_layout *layout)
{
    for (const field *f = h->fields; f < h->fields + h->field_count; f++) {
        const bool whole = (f->type == 'I' || f->type == 'U') && f->size > 0;
        if (!whole && !(f->type == 'F' && (f->size == sizeof(float) || f->size == sizeof(double))))
            return rb_parsing_fail(p, "field '%.40s' has a TYPE and SIZE that make no number", f->name);
        rb_layout_add(layout, f->name, f->type, f->size, f->count);
    }
    return true;
}

/* Lehmann's LZF: a control byte starts either a run of literals or a reference back into the output. */
static bool unpack(const unsigned char *in, size_t size, rb_bytes out)
{
    size_t made = 0;
    for (size_t at = 0; at < size;) {
        const size_t control = in[at++];
        size_t length = control < 32 ? control + 1 : (control >> 5) + 2;
        const size_t needed = control < 32 ? length : control >> 5 == 7 ? 2 : 1;
        if (needed > size - at)
            return false;
        length += control >> 5 == 7 ? in[at] : 0;
        const size_t back = control < 32 ? 0 : ((control & 31) << 8 | in[at + needed - 1]) + 1;
        if (length > out.size - made || back > made)
            return false;
        for (size_t i = 0; i < length; i++, made++)
            out.data[made] = back ? out.data[made - back] : (char)in[at + i];
        at += needed;
    }
    return made == out.size;
}

/* Unpacked, the values of each field lie together. */
static bool take_compressed(rb_parsing *p, rb_row_layout layout, size_t points)
{
    enum { SIZES = 8, BEST_RATIO = 100 };
    const char *bytes = p->rest.data;
    if (p->rest.size < SIZES || rb_little_endian_u32(bytes) > p->rest.size - SIZES)
        return rb_parsing_fail(p, "the file is cut short");
    const size_t packed = rb_little_endian_u32(bytes), size = rb_little_endian_u32(bytes + 4);
    if (size != points * layout.bytes || size > BEST_RATIO * packed ||
        size > RB_SENSED_MAX_MEGABYTES * RB_MEGABYTE)
        return rb_parsing_fail(p, "the compressed data does not hold the %zu points of the header", points);
    for (size_t axis = 0; axis < 3; axis++) {
        layout.offset[axis] *= points;
        layout.step[axis] = layout.size[axis];
    }
    rb_store scratch = {0};
    p->rest = (rb_bytes){rb_store_alloc(&scratch, size + 1, 1), size};
    const bool taken = (unpack((const unsigned char *)bytes + SIZES, packed, p->rest) ||
                        rb_parsing_fail(p, "the compressed data is damaged")) &&
                       rb_take_binary_rows(p, &layout, points);
    rb_store_free(&scratch);
    return taken;
}

bool rb_parse_pcd(rb_parsing *p)
{
    header h = {.height = 1};
    do {
        if (!rb_parsing_next(p))
            return rb_parsing_fail(p, "the header has no DATA line");
    } while (!rb_parsing_is(p, 0, "DATA") && read_header_line(p, &h));
    rb_row_layout layout = {0};
    if (!rb_parsing_is(p, 0, "DATA") || !lay_out(p, &h, &layout))
        return false;
    const size_t points = h.counted ? h.points : h.width * h.height;
    if (points > RB_SENSED_MAX_CUBES)
        return rb_parsing_fail(p, "a cloud may have at most %d points", RB_SENSED_MAX_CUBES);
    if (h.width > 0 && h.width * h.height != points)
        return rb_parsing_fail(p, "POINTS is %zu, but WIDTH times HEIGHT is %zu", points, h.width * h.height);
    if (rb_parsing_is(p, 1, "ascii") || rb_parsing_is(p, 1, "binary"))
        return rb_take_last_rows(p, &layout, points, rb_parsing_is(p, 1, "ascii"));
    if (rb_parsing_is(p, 1, "binary_compressed"))
        return take_compressed(p, layout, points);
    return rb_parsing_fail(p, "DATA must be ascii, binary or binary_compressed");
}
