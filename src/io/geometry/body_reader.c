#include "io/geometry/body_reader.h"

#include <inttypes.h>
#include <string.h>

#include "base/hash.h"
#include "base/tolerance.h"
#include "io/geometry/pose_reader.h"
#include "io/geometry/scene_reader.h"
#include "io/geometry/solid_reader.h"

#define SHAPE_KEYS "mesh", "parts", RB_SOLID_KEYS

typedef struct body_reading {
    rb_loader *loader;
    rb_store scratch;
    size_t generated; /* triangles that no file holds */
    double tolerance; /* how far rounding may move a corner of the body */
    double scale;     /* by which the part being read will be enlarged, at most */
    double rounding;  /* the worst so far */
} body_reading;

static const rb_mesh_file *kept_mesh(rb_loader *loader, const char *path, rb_mesh_up up, double tolerance)
{
    const char *key = rb_store_format(loader->store, "mesh %d %a %s", (int)up, tolerance, path);
    const rb_mesh_file *kept = rb_loader_kept(loader, key);
    if (kept)
        return kept;
    rb_mesh_file *file = RB_NEW(loader->store, rb_mesh_file, 1);
    if (!rb_mesh_read_within(loader->store, path, up, tolerance, file, loader->error))
        return NULL;
    rb_loader_add_input(loader, path, file->hash);
    rb_loader_warn_of(loader, path, &file->remarks);
    rb_loader_keep(loader, key, file);
    return file;
}

/* The reading in floats is shared by all the callers whose tolerance it meets. */
const rb_mesh_file *rb_loader_mesh(rb_loader *loader, const char *path, rb_mesh_up up, double tolerance)
{
    const rb_mesh_file *usual = kept_mesh(loader, path, up, INFINITY);
    return !usual || usual->rounding <= tolerance ? usual : kept_mesh(loader, path, up, tolerance);
}

/* Problems that have the same triangles and solids share one body. The mesh is copied. */
static const rb_body *shared_body(rb_loader *loader, rb_filled_mesh filled)
{
    const rb_mesh mesh = filled.mesh;
    uint64_t hash = mesh.count ? rb_hash_bytes(0, mesh.triangles, mesh.count * sizeof *mesh.triangles) : 0;
    if (filled.solid_count)
        hash = rb_hash_bytes(hash, filled.solids, filled.solid_count * sizeof *filled.solids);
    const char *key = rb_store_format(loader->store, "body %zu %" PRIx64, mesh.count, hash);
    const rb_body *body = rb_loader_kept(loader, key);
    if (!body) {
        body = rb_body_build(loader->store, filled);
        rb_loader_keep(loader, key, body);
    }
    return body;
}

static bool count_triangles(body_reading *r, const rb_yaml *at, size_t triangles)
{
    r->generated += triangles;
    if (r->generated > RB_MAX_GENERATED_TRIANGLES)
        return rb_yaml_fail(at, r->loader->error, "shapes and repeats make more than %d triangles",
                            RB_MAX_GENERATED_TRIANGLES);
    return true;
}

static const rb_mesh_file *read_file(body_reading *r, rb_yaml *name, const rb_yaml *up_node)
{
    rb_loader *loader = r->loader;
    static const char *const ups[] = {[RB_MESH_Y_UP] = "y", [RB_MESH_AS_WRITTEN] = "as-written", NULL};
    size_t up = RB_MESH_Y_UP;
    if (up_node && !rb_yaml_choice(up_node, ups, &up, loader->error))
        return NULL;
    const char *path = rb_loader_path(loader, name);
    if (!path)
        return NULL;
    const rb_mesh_file *file = rb_loader_mesh(loader, name->text, (rb_mesh_up)up, r->tolerance / r->scale);
    if (file)
        r->rounding = rb_max(r->rounding, file->rounding * r->scale);
    else
        rb_yaml_fail_at(name, loader->error);
    return file;
}

/* The origin is the point that a part is scaled and turned about, and that is put at its `position`. */
static bool read_origin(rb_loader *loader, const rb_yaml *node, rb_mesh mesh, const rb_mesh_file *file,
                        rb_point *origin)
{
    enum { BOX_CENTER, VERTEX_MEAN, VERTEX_MEAN_XY };
    *origin = (rb_point){0, 0, 0};
    if (!node || node->kind == RB_YAML_LIST)
        return !node || rb_read_point(loader, node, origin);
    size_t choice;
    if (!rb_yaml_choice(node, RB_NAMES("box-center", "vertex-mean", "vertex-mean-xy"), &choice,
                        loader->error))
        return false;
    if (choice == BOX_CENTER) {
        *origin = rb_bounds_centre(rb_mesh_bounds(mesh));
        return true;
    }
    if (!file)
        return rb_yaml_fail(node, loader->error, "only a mesh file has a vertex mean; use box-center");
    *origin = file->vertex_mean;
    origin->z = choice == VERTEX_MEAN_XY ? 0 : origin->z;
    return true;
}

static bool place(body_reading *r, const rb_yaml *part, rb_point scale, const rb_mesh_file *file,
                  rb_mesh *mesh)
{
    rb_point origin;
    rb_pose pose;
    if (!read_origin(r->loader, rb_yaml_get(part, "origin"), *mesh, file, &origin) ||
        !rb_read_pose(r->loader, part, &pose))
        return false;
    pose.position =
        rb_pose_apply(&pose, (rb_point){-origin.x * scale.x, -origin.y * scale.y, -origin.z * scale.z});
    *mesh = rb_mesh_placed(&r->scratch, *mesh, scale, &pose);
    return true;
}

/* Adds the solids of a part whose triangles begin at `first` in the whole. */
static rb_filled_range *put_solids(rb_filled_range *next, const rb_filled_mesh *part, size_t first)
{
    for (size_t i = 0; i < part->solid_count; i++, next++) {
        *next = part->solids[i];
        next->first += (uint32_t)first;
    }
    return next;
}

static bool repeat(body_reading *r, const rb_yaml *node, rb_filled_mesh *filled)
{
    const rb_mesh *mesh = &filled->mesh;
    rb_error *error = r->loader->error;
    uint64_t count;
    rb_pose step;
    if (!rb_yaml_keys(node, RB_NAMES("count", RB_POSE_KEYS), error) ||
        !rb_yaml_count(rb_yaml_need(node, "count", error), 1, RB_MAX_GENERATED_TRIANGLES, &count, error) ||
        !rb_read_pose(r->loader, node, &step) || !count_triangles(r, node, (count - 1) * mesh->count))
        return false;
    rb_triangle *copies = RB_NEW(&r->scratch, rb_triangle, count * mesh->count), *next = copies;
    rb_filled_range *solids = RB_NEW(&r->scratch, rb_filled_range, count * filled->solid_count);
    rb_pose pose = RB_POSE_IDENTITY;
    for (uint64_t copy = 0; copy < count; copy++) {
        put_solids(solids + copy * filled->solid_count, filled, copy * mesh->count);
        const rb_frame frame = rb_pose_frame(&pose);
        for (size_t i = 0; i < mesh->count; i++)
            *next++ = rb_triangle_placed(&mesh->triangles[i], &frame);
        pose = rb_pose_compose(&step, &pose);
    }
    *filled = (rb_filled_mesh){{copies, count * mesh->count}, solids, count * filled->solid_count};
    return true;
}

static rb_yaml *shape_of(rb_loader *loader, const rb_yaml *part)
{
    if (!rb_yaml_keys(part, RB_NAMES(SHAPE_KEYS, "up", "origin", "scale", RB_POSE_KEYS, "repeat"),
                      loader->error))
        return NULL;
    rb_yaml *shape = NULL;
    for (size_t i = 0; i < part->count; i++) {
        if (!rb_names_include(RB_NAMES(SHAPE_KEYS), part->items[i]->key))
            continue;
        if (shape) {
            rb_yaml_fail(part->items[i], loader->error, "a part is one shape; start each with its own dash");
            return NULL;
        }
        shape = part->items[i];
    }
    if (!shape)
        rb_yaml_fail(part, loader->error,
                     "a part needs a shape, such as `mesh`, `box`, `cylinder` or `parts`");
    return shape;
}

static bool read_shape(body_reading *r, const rb_yaml *shape, rb_filled_mesh *filled)
{
    rb_filled_range *whole = RB_NEW(&r->scratch, rb_filled_range, 1);
    if (!rb_read_solid(r->loader, &r->scratch, shape, &filled->mesh, &whole->fill))
        return false;
    whole->count = (uint32_t)filled->mesh.count;
    filled->solids = whole;
    filled->solid_count = whole->fill != RB_FILL_NONE;
    return count_triangles(r, shape, filled->mesh.count);
}

static bool read_parts(body_reading *r, rb_yaml *node, rb_filled_mesh *filled);

/* `filled` starts empty. */
static bool read_part(body_reading *r, rb_yaml *part, rb_filled_mesh *filled)
{
    const bool bare_name = part->kind == RB_YAML_SCALAR;
    rb_yaml *shape = bare_name ? part : shape_of(r->loader, part);
    const double outer_scale = r->scale;
    rb_point scale;
    if (!shape || !rb_read_scale(r->loader, part, &scale))
        return false;
    r->scale *= rb_max(scale.x, rb_max(scale.y, scale.z));
    const rb_yaml *up = rb_yaml_get(part, "up"), *repeats = rb_yaml_get(part, "repeat");
    const rb_mesh_file *file = NULL;
    if (bare_name || strcmp(shape->key, "mesh") == 0) {
        file = read_file(r, shape, up);
        if (!file)
            return false;
        filled->mesh = file->mesh;
    } else if (up) {
        return rb_yaml_fail(up, r->loader->error, "`up` is only for a mesh file");
    } else if (strcmp(shape->key, "parts") == 0 ? !read_parts(r, shape, filled)
                                                : !read_shape(r, shape, filled)) {
        return false;
    }
    r->scale = outer_scale;
    /* A large mesh that stays where it is need not be copied. */
    if (part->count > 1 && !place(r, part, scale, file, &filled->mesh))
        return false;
    return !repeats || repeat(r, repeats, filled);
}

static rb_filled_mesh joined(rb_store *store, const rb_filled_mesh *parts, size_t count)
{
    rb_mesh *meshes = RB_NEW(store, rb_mesh, count);
    size_t solid_count = 0;
    for (size_t i = 0; i < count; i++) {
        meshes[i] = parts[i].mesh;
        solid_count += parts[i].solid_count;
    }
    rb_filled_range *solids = RB_NEW(store, rb_filled_range, solid_count), *next = solids;
    for (size_t i = 0, first = 0; i < count; first += meshes[i++].count)
        next = put_solids(next, &parts[i], first);
    return (rb_filled_mesh){rb_mesh_joined(store, meshes, count), solids, solid_count};
}

static bool read_parts(body_reading *r, rb_yaml *node, rb_filled_mesh *filled)
{
    if (node->kind != RB_YAML_LIST || node->count == 1)
        return read_part(r, node->kind == RB_YAML_LIST ? node->items[0] : node, filled);
    rb_filled_mesh *parts = RB_NEW(&r->scratch, rb_filled_mesh, node->count);
    for (size_t i = 0; i < node->count; i++)
        if (!read_part(r, node->items[i], &parts[i]))
            return false;
    *filled = joined(&r->scratch, parts, node->count);
    return true;
}

static const rb_body *read_body(body_reading *r, rb_yaml *node)
{
    rb_error *error = r->loader->error;
    rb_filled_mesh filled = {0};
    bool read = !node || read_parts(r, node, &filled);
    if (read && filled.mesh.count > 0 && !rb_mesh_check(filled.mesh, error))
        read = rb_yaml_fail_at(node, error);
    const rb_body *body = read ? shared_body(r->loader, filled) : NULL;
    rb_store_free(&r->scratch);
    return body;
}

const rb_body *rb_read_body(rb_loader *loader, rb_yaml *node)
{
    return read_body(&(body_reading){.loader = loader, .tolerance = RB_ARM_MESH_TOLERANCE, .scale = 1}, node);
}

/* The diagonal of the problem's `bounds`, or 0 if it has no valid ones. Their own reader names any fault. */
static double diagonal_of_bounds(rb_loader *loader, const rb_yaml *problem)
{
    const rb_yaml *bounds = rb_yaml_get(problem, "bounds");
    size_t dimensions = 2;
    for (size_t i = 0; bounds && i < bounds->count; i++)
        dimensions = bounds->items[i]->count == 3 ? 3 : dimensions;
    const double *box =
        bounds && bounds->kind == RB_YAML_MAP ? rb_read_box(loader, bounds, dimensions) : NULL;
    double diagonal = 0;
    for (size_t i = 0; box && i < dimensions; i++)
        diagonal = hypot(diagonal, box[dimensions + i] - box[i]);
    return diagonal;
}

/* The tolerance depends on the bounds, which may depend on the obstacles. So the body is read once, and again
 * if that proves too coarse. */
static const rb_body *read_body_of(rb_loader *loader, const rb_yaml *problem, rb_yaml *node)
{
    body_reading first = {.loader = loader, .tolerance = INFINITY, .scale = 1};
    const rb_body *body = read_body(&first, node);
    if (!body || first.rounding == 0)
        return body;
    double size = diagonal_of_bounds(loader, problem);
    if (size == 0 && node == rb_yaml_get(problem, "obstacles"))
        size = rb_vec_distance(body->bounds.lower, body->bounds.upper);
    const double tolerance = RB_VERIFY_TOLERANCE * size;
    if (size == 0 || first.rounding <= tolerance)
        return body;
    return read_body(&(body_reading){.loader = loader, .tolerance = tolerance, .scale = 1}, node);
}

bool rb_read_bodies(rb_loader *loader, const rb_yaml *problem, const rb_body **robot, const rb_body **world)
{
    rb_yaml *node = rb_yaml_need(problem, "robot", loader->error);
    *robot = node ? read_body_of(loader, problem, node) : NULL;
    if (!*robot)
        return false;
    if ((*robot)->mesh.count == 0)
        return rb_yaml_fail(node, loader->error, "the robot has no parts");
    *world = read_body_of(loader, problem, rb_yaml_given(problem, "obstacles"));
    return *world != NULL;
}
