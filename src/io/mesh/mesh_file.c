#include "io/mesh/mesh_file.h"

#include "base/hash.h"
#include "base/text/text.h"
#include "io/mesh/readers.h"

enum { MAX_MEGABYTES = 1024 };
/* As shares of a mesh's size: the most rounding allowed, and the rounding that shows the mesh to be far away.
 */
static const double MAX_ROUNDING = 1e-4, FAR_ROUNDING = 1e-6;

typedef struct mesh_format {
    const char *extension;
    bool (*is_binary)(rb_bytes bytes); /* NULL for a format that is always text */
    /* NULL for Movie.BYU, which assimp does not read. */
    bool (*validate)(rb_bytes bytes, rb_mesh_validation *validation, rb_error *error);
} mesh_format;

static const mesh_format formats[] = {
    {".dae", NULL, rb_collada_validate},
    {".stl", rb_stl_is_binary, rb_stl_validate},
    {".obj", NULL, rb_obj_validate},
    {".ply", rb_ply_is_binary, rb_ply_validate},
    {".g", NULL, NULL},
    {".byu", NULL, NULL},
};

static const mesh_format *format_of(const char *path)
{
    for (size_t i = 0; i < RB_COUNT_OF(formats); i++)
        if (rb_has_extension(path, formats[i].extension))
            return &formats[i];
    return NULL;
}

static double lost_in_float(double number)
{
    const volatile float rounded = (float)number; /* GCC 12 drops the rounding when it vectorises the casts */
    return number - rounded;
}

/* Replaces assimp's triangles with the exact ones, unless floats hold the file's numbers within the
 * tolerance. The vertex mean stays that of assimp's vertices, corrected by the mean rounding error. */
static bool use_exact(const rb_polygons *exact, double tolerance, rb_mesh_file *file, rb_error *error)
{
    rb_point sum = {0, 0, 0};
    double worst = 0;
    for (size_t i = 0; i < exact->vertex_count; i++) {
        const rb_point p = exact->vertices[i];
        const rb_point lost = {lost_in_float(p.x), lost_in_float(p.y), lost_in_float(p.z)};
        sum = rb_vec_add(sum, lost);
        worst = rb_max(worst, rb_vec_length(lost));
    }
    /* assimp rounds twice: the whole part of a number, and then its sum with the fraction. */
    file->rounding = 2 * worst;
    if (file->rounding <= tolerance)
        return true;
    file->rounding = 0;
    file->vertex_mean = rb_vec_along(file->vertex_mean, sum, 1 / (double)exact->vertex_count);
    return rb_polygons_mesh(exact, &file->mesh, error) && rb_mesh_check(file->mesh, error);
}

/* COLLADA has no exact reading. A mesh is refused if it is far from the origin for its size, or if rounding
 * is far past the tolerance. One that is merely large gets a remark: its size mostly comes from a floor or a
 * wall, which rounding moves within its own plane. */
static bool judge_collada(double size, double tolerance, rb_mesh_file *file, rb_error *error)
{
    const bool is_far = file->rounding > FAR_ROUNDING * size, is_gross = file->rounding > 100 * tolerance;
    rb_fail(
        error,
        "COLLADA is read as 32-bit floats, which this far from the origin may move a corner by %.2g, and the "
        "tolerance is %.2g; move the mesh to the origin and place it with a pose, or save it as OBJ",
        file->rounding, tolerance);
    if (is_far || is_gross)
        return false;
    rb_remark_on(&file->remarks, 1, "%s", error->message);
    return true;
}

static bool limit_rounding(rb_store *store, const mesh_format *f, rb_bytes bytes, double tolerance,
                           rb_mesh_file *file, rb_error *error)
{
    const rb_bounds box = rb_mesh_bounds(file->mesh);
    const double size = rb_vec_distance(box.lower, box.upper);
    tolerance = rb_min(tolerance, MAX_ROUNDING * size);
    if (file->rounding <= tolerance)
        return true;
    if (f->validate == rb_collada_validate)
        return judge_collada(size, tolerance, file, error);
    rb_polygons exact = {.store = store};
    rb_mesh_validation validation = {.remarks = &file->remarks, .exact = &exact};
    return f->validate(bytes, &validation, error) && use_exact(&exact, tolerance, file, error);
}

static bool parse(rb_store *store, const mesh_format *f, rb_bytes bytes, rb_mesh_up up, rb_mesh_file *file,
                  rb_error *error)
{
    rb_mesh_validation validation = {.unit = 1, .remarks = &file->remarks};
    if (f->validate && !f->validate(bytes, &validation, error))
        return false;
    const bool parsed = f->validate ? rb_mesh_import(store, bytes, f->extension, up, file, error)
                                    : rb_mesh_parse_byu(store, bytes, file, error);
    if (!parsed || !rb_mesh_check(file->mesh, error))
        return false;
    file->unit = validation.unit;
    if (!isfinite(rb_vec_length(file->vertex_mean)))
        return rb_fail(error, "a vertex of a line or point is not finite");
    return true;
}

static bool read_uncleaned(rb_store *store, const char *path, rb_mesh_up up, double tolerance,
                           rb_mesh_file *file, rb_error *error)
{
    const mesh_format *f = format_of(path);
    if (!f)
        return rb_fail(error, "%s: a mesh file's name must end in .dae, .stl, .obj, .ply, .g or .byu", path);
    rb_bytes bytes = {0};
    if (!rb_bytes_read(store, path, "a mesh file", MAX_MEGABYTES, &bytes, error))
        return false;
    if (bytes.size == 0)
        return rb_fail(error, "%s: the file is empty", path);
    if (!f->is_binary || !f->is_binary(bytes)) {
        rb_text text;
        if (!rb_text_decode(store, path, bytes.data, bytes.size, &text, error))
            return false;
        bytes = (rb_bytes){text.data, text.size};
    }
    file->hash = rb_hash_bytes(0, bytes.data, bytes.size);
    if (!parse(store, f, bytes, up, file, error) || !limit_rounding(store, f, bytes, tolerance, file, error))
        return rb_fail_within(error, "%s", path);
    return true;
}

bool rb_mesh_read(rb_store *store, const char *path, rb_mesh_up up, rb_mesh_file *file, rb_error *error)
{
    return rb_mesh_read_within(store, path, up, INFINITY, file, error);
}

bool rb_mesh_read_within(rb_store *store, const char *path, rb_mesh_up up, double tolerance,
                         rb_mesh_file *file, rb_error *error)
{
    rb_store scratch = {0};
    rb_mesh_file raw = {.remarks.store = store};
    const bool read = read_uncleaned(&scratch, path, up, tolerance, &raw, error);
    if (read) {
        *file = raw;
        file->mesh = rb_mesh_cleaned(store, raw.mesh);
        file->read_count = raw.mesh.count;
    }
    rb_store_free(&scratch);
    return read;
}
