#include "io/clouds/cloud_file.h"

#include "base/hash.h"
#include "base/text/text.h"
#include "io/clouds/parser.h"

typedef struct cloud_format {
    const char *extension;
    bool (*parse)(rb_cloud_parser *p);
    const char *binary_sign; /* in the header of a file whose bytes must be left as they are */
} cloud_format;

static const cloud_format OCTOMAP = {".bt", rb_parse_octomap, ""};
static const cloud_format CLOUDS[] = {
    {".pcd", rb_parse_pcd, "DATA binary"}, {".ply", rb_parse_ply_points, "format binary"},
    {".xyz", rb_parse_xyz, NULL},          {".csv", rb_parse_xyz, NULL},
    {".txt", rb_parse_xyz, NULL},
};

static const cloud_format *format_of(const char *path)
{
    for (size_t i = 0; i < RB_COUNT_OF(CLOUDS); i++)
        if (rb_has_extension(path, CLOUDS[i].extension))
            return &CLOUDS[i];
    return NULL;
}

/* Decoding makes a copy, which a large file of ASCII lines can do without. */
static bool needs_decoding(const cloud_format *f, rb_bytes bytes)
{
    if (f->binary_sign && strstr(bytes.data, f->binary_sign))
        return false;
    return strlen(bytes.data) < bytes.size || !rb_is_ascii(bytes.data, bytes.size) ||
           !strchr(bytes.data, '\n');
}

static bool read_file(rb_cloud_parser *p, const char *path, rb_cloud_kind kind)
{
    if (!rb_bytes_read(&p->scratch, path, "a cloud or a map", RB_CLOUD_MAX_MEGABYTES, &p->bytes, p->error))
        return false;
    const cloud_format *f = kind == RB_OCTOMAP ? &OCTOMAP : format_of(path);
    if (!f)
        return rb_fail(p->error, "%s: a cloud's name must end in .pcd, .ply, .xyz, .csv or .txt", path);
    *p->file =
        (rb_cloud_file){.hash = rb_hash_bytes(0, p->bytes.data, p->bytes.size), .remarks.store = p->store};
    if (needs_decoding(f, p->bytes)) {
        rb_text text;
        if (!rb_text_decode(&p->scratch, path, p->bytes.data, p->bytes.size, &text, p->error))
            return false;
        p->bytes = (rb_bytes){text.data, text.size};
    }
    p->tokens = (rb_tokeniser){.rest = p->bytes.data, .end = p->bytes.data + p->bytes.size, .any_case = true};
    p->words = rb_store_alloc(&p->scratch, RB_CLOUD_MAX_COLUMNS, sizeof *p->words);
    if (!f->parse(p))
        return p->blames_file ? rb_fail_within(p->error, "%s", path)
                              : rb_fail_within(p->error, "%s:%zu", path, p->tokens.line);
    if (p->file->count == 0)
        return rb_fail(p->error, "%s: it has no %s", path, kind == RB_OCTOMAP ? "occupied cell" : "points");
    return true;
}

bool rb_cloud_read(rb_store *store, const char *path, rb_cloud_kind kind, rb_cloud_file *file,
                   rb_error *error)
{
    rb_cloud_parser p = {.store = store, .error = error, .scale = {1, 1, 1}, .file = file};
    const bool read = read_file(&p, path, kind);
    rb_store_free(&p.scratch);
    return read;
}
