#include "io/clouds/cloud_file.h"

#include <string.h>
#include <strings.h>

#include "base/hash.h"
#include "base/text/text.h"
#include "io/clouds/parsing.h"

typedef struct format {
    const char *ending;
    bool (*parse)(rb_parsing *p);
    const char *binary_sign; /* in the header of a file whose bytes must be left as they are */
} format;

static const format OCTOMAP = {".bt", rb_parse_bt, ""};
static const format CLOUDS[] = {
    {".pcd", rb_parse_pcd, "DATA binary"}, {".ply", rb_parse_ply_points, "format binary"},
    {".xyz", rb_parse_xyz, NULL},          {".csv", rb_parse_xyz, NULL},
    {".txt", rb_parse_xyz, NULL},
};

static const format *cloud_format(const char *path)
{
    const char *dot = strrchr(path, '.');
    for (size_t i = 0; dot && i < RB_COUNT_OF(CLOUDS); i++)
        if (strcasecmp(dot, CLOUDS[i].ending) == 0)
            return &CLOUDS[i];
    return NULL;
}

/* Decoding makes a copy, which a large plain file can do without. */
static bool needs_decoding(const format *f, rb_bytes bytes)
{
    if (f->binary_sign && strstr(bytes.data, f->binary_sign))
        return false;
    return strlen(bytes.data) < bytes.size || !rb_is_ascii(bytes.data, bytes.size) ||
           !strchr(bytes.data, '\n');
}

static bool parse_as(const format *f, rb_store *scratch, rb_parsing *p)
{
    if (needs_decoding(f, p->rest)) {
        rb_text text;
        if (!rb_text_decode(scratch, p->path, p->rest.data, p->rest.size, &text, p->error))
            return false;
        p->rest = (rb_bytes){text.data, text.size};
    }
    return f->parse(p) && (p->file->count > 0 || rb_fail(p->error, "%s: it has no %s", p->path,
                                                         f == &OCTOMAP ? "occupied cell" : "points"));
}

static bool parse(rb_store *store, const char *path, rb_sensed_kind kind, rb_bytes bytes, rb_sensed *file,
                  rb_error *error)
{
    const format *f = kind == RB_SENSED_OCTOMAP ? &OCTOMAP : cloud_format(path);
    if (!f)
        return rb_fail(error, "%s: a cloud's name must end in .pcd, .ply, .xyz, .csv or .txt", path);
    *file = (rb_sensed){.hash = rb_hash_bytes(0, bytes.data, bytes.size), .remarks.store = store};
    rb_store scratch = {0};
    const bool parsed = parse_as(
        f, &scratch,
        &(rb_parsing){
            .store = store, .error = error, .path = path, .rest = bytes, .scale = {1, 1, 1}, .file = file});
    rb_store_free(&scratch);
    return parsed;
}

bool rb_sensed_read(rb_store *store, const char *path, rb_sensed_kind kind, rb_sensed *file, rb_error *error)
{
    rb_store scratch = {0};
    rb_bytes bytes;
    const bool parsed =
        rb_bytes_read(&scratch, path, "a cloud or a map", RB_SENSED_MAX_MEGABYTES, &bytes, error) &&
        parse(store, path, kind, bytes, file, error);
    rb_store_free(&scratch);
    return parsed;
}
