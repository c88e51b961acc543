#include "formats/mesh/mesh_file.h"

#include <string.h>
#include <strings.h>

#include "core/hash.h"
#include "formats/mesh/readers.h"
#include "formats/text.h"

enum { MAX_MEGABYTES = 1024 };

typedef struct format {
    const char *extension;
    bool (*keeps_bytes)(rb_bytes bytes); /* NULL, or false, to have the file decoded as text */
    /* NULL for Movie.BYU, which assimp does not read. */
    bool (*whole)(rb_bytes bytes, rb_mesh_facts *facts, rb_error *error);
} format;

static const format formats[] = {
    {"dae", NULL, rb_collada_whole},
    {"stl", rb_stl_is_binary, rb_stl_whole},
    {"obj", NULL, rb_obj_whole},
    {"ply", rb_ply_is_binary, rb_ply_whole},
    {"g", NULL, NULL},
    {"byu", NULL, NULL},
};

static const format *format_of(const char *path)
{
    const char *dot = strrchr(path, '.');
    for (size_t i = 0; dot && i < RB_COUNT_OF(formats); i++)
        if (strcasecmp(dot + 1, formats[i].extension) == 0)
            return &formats[i];
    return NULL;
}

static bool parse(rb_store *store, const format *f, rb_bytes bytes, rb_mesh_up up, rb_mesh_file *file,
                  rb_error *error)
{
    rb_mesh_facts facts = {.unit = 1};
    const bool parsed = f->whole ? f->whole(bytes, &facts, error) &&
                                       rb_mesh_import(store, bytes, f->extension, up, file, error)
                                 : rb_mesh_parse_byu(store, bytes, file, error);
    if (!parsed || !rb_mesh_check(file->mesh, error))
        return false;
    file->unit = facts.unit;
    return isfinite(rb_vec_length(file->vertex_mean)) ||
           rb_fail(error, "a vertex of a line or point is not finite");
}

static bool read_uncleaned(rb_store *store, const char *path, rb_mesh_up up, rb_mesh_file *file,
                           rb_error *error)
{
    const format *f = format_of(path);
    if (!f)
        return rb_fail(error, "%s: a mesh file's name must end in .dae, .stl, .obj, .ply, .g or .byu", path);
    rb_bytes bytes = {0};
    if (!rb_bytes_read(store, path, "a mesh file", MAX_MEGABYTES, &bytes, error))
        return false;
    if (bytes.size == 0)
        return rb_fail(error, "%s: the file is empty", path);
    if (!f->keeps_bytes || !f->keeps_bytes(bytes)) {
        rb_text text;
        if (!rb_text_decode(store, path, bytes.data, bytes.size, &text, error))
            return false;
        bytes = (rb_bytes){text.data, text.size};
    }
    file->hash = rb_hash_bytes(0, bytes.data, bytes.size);
    return parse(store, f, bytes, up, file, error) || rb_fail_within(error, "%s", path);
}

bool rb_mesh_read(rb_store *store, const char *path, rb_mesh_up up, rb_mesh_file *file, rb_error *error)
{
    rb_store scratch = {0};
    rb_mesh_file raw = {0};
    const bool read = read_uncleaned(&scratch, path, up, &raw, error);
    if (read) {
        *file = raw;
        file->mesh = rb_mesh_cleaned(store, raw.mesh);
        file->read_count = raw.mesh.count;
    }
    rb_store_free(&scratch);
    return read;
}
