#include "io/mesh/readers.h"

#include <assimp/cimport.h>
#include <assimp/config.h>
#include <assimp/postprocess.h>
#include <assimp/scene.h>
#include <float.h>
#include <string.h>

/* OMPL.app's post-processing steps. They decide which vertices there are, and with that the vertex mean on
 * which its published poses rely. */
enum {
    STEPS = aiProcess_GenNormals | aiProcess_Triangulate | aiProcess_JoinIdenticalVertices |
            aiProcess_SortByPType | aiProcess_OptimizeGraph
};

typedef struct collector {
    rb_store *store;
    const struct aiScene *scene;
    rb_triangle *triangles;
    size_t count;
    rb_point vertex_sum;
    size_t vertex_count;
    double largest; /* the largest magnitude that was held in a float, in the result's unit */
} collector;

/* The basis may scale and shear here. */
static rb_frame frame_within(const rb_frame *parent, const struct aiMatrix4x4 *m)
{
    return (rb_frame){rb_frame_apply(parent, (rb_point){m->a4, m->b4, m->c4}),
                      {{rb_basis_apply(&parent->basis, (rb_point){m->a1, m->b1, m->c1}),
                        rb_basis_apply(&parent->basis, (rb_point){m->a2, m->b2, m->c2}),
                        rb_basis_apply(&parent->basis, (rb_point){m->a3, m->b3, m->c3})}}};
}

static rb_point vertex_of(const struct aiMesh *mesh, unsigned index, const rb_frame *frame)
{
    const struct aiVector3D v = mesh->mVertices[index];
    return rb_frame_apply(frame, (rb_point){v.x, v.y, v.z});
}

static double largest_of(rb_point p)
{
    return rb_max(fabs(p.x), rb_max(fabs(p.y), fabs(p.z)));
}

static void collect_mesh(collector *c, const struct aiMesh *mesh, const rb_frame *frame)
{
    for (unsigned i = 0; i < mesh->mNumVertices; i++)
        c->vertex_sum = rb_vec_add(c->vertex_sum, vertex_of(mesh, i, frame));
    c->vertex_count += mesh->mNumVertices;
    /* One triangle past the most is enough for rb_mesh_check to refuse the mesh. */
    for (unsigned i = 0; i < mesh->mNumFaces && c->count <= RB_MESH_MAX_TRIANGLES; i++) {
        const struct aiFace *face = &mesh->mFaces[i];
        if (face->mNumIndices != 3)
            continue;
        rb_triangle *triangle = RB_APPEND(c->store, c->triangles, c->count);
        for (int k = 0; k < 3; k++)
            triangle->corner[k] = vertex_of(mesh, face->mIndices[k], frame);
    }
}

static void measure_mesh(collector *c, const struct aiMesh *mesh, const rb_frame *frame)
{
    for (unsigned i = 0; i < mesh->mNumVertices; i++) {
        const rb_point p = vertex_of(mesh, i, frame);
        c->largest = rb_max(c->largest, rb_max(largest_of(p), largest_of(rb_vec_sub(p, frame->origin))));
    }
}

/* Without a store, this only measures. */
static void collect_node(collector *c, const struct aiNode *node, const rb_frame *parent)
{
    const rb_frame frame = frame_within(parent, &node->mTransformation);
    c->largest = rb_max(c->largest, largest_of(frame.origin));
    for (unsigned i = 0; i < node->mNumMeshes; i++) {
        measure_mesh(c, c->scene->mMeshes[node->mMeshes[i]], &frame);
        if (c->store)
            collect_mesh(c, c->scene->mMeshes[node->mMeshes[i]], &frame);
    }
    for (unsigned i = 0; i < node->mNumChildren; i++)
        collect_node(c, node->mChildren[i], &frame);
}

static void collect_and_release(collector *c)
{
    const rb_frame identity = rb_pose_frame(&RB_POSE_IDENTITY);
    if (c->scene && c->scene->mRootNode)
        collect_node(c, c->scene->mRootNode, &identity);
    aiReleaseImport(c->scene);
}

/* assimp skips an indented OBJ line, drops a vertex that has a number like .5, reads numbers in a comment as
 * coordinates, and loses its place at blank lines in PLY. So it gets text that has none of those. */
static rb_bytes tidied(rb_store *store, rb_bytes text)
{
    /* At worst, every other byte is a point that gains a zero. */
    char *const start = rb_store_alloc(store, text.size + text.size / 2 + 3, 1), *out = start;
    char last = '\n';
    for (const char *in = text.data; *in; in++) {
        const bool blank = *in == ' ' || *in == '\t' || *in == '\n';
        if (*in == '#') {
            in += strcspn(in, "\n") - 1;
        } else if (last != '\n' || !blank) {
            if (*in == '.' && (last == ' ' || last == '\t' || last == '\n'))
                *out++ = '0';
            last = *out++ = *in;
        }
    }
    *out++ = '\n';
    return (rb_bytes){start, (size_t)(out - start)};
}

static const struct aiScene *import_scene(rb_bytes bytes, const char *extension, rb_mesh_up up,
                                          unsigned steps)
{
    struct aiPropertyStore *properties = aiCreatePropertyStore();
    aiSetImportPropertyInteger(properties, AI_CONFIG_IMPORT_COLLADA_IGNORE_UP_DIRECTION,
                               up == RB_MESH_AS_WRITTEN);
    /* Otherwise a file with no geometry gets a made-up mesh that shows its nodes. */
    aiSetImportPropertyInteger(properties, AI_CONFIG_IMPORT_NO_SKELETON_MESHES, 1);
    /* The PLY reader alone leaves indices unchecked, and the later steps would follow them. */
    steps |= strcmp(extension, ".ply") == 0 ? (unsigned)aiProcess_ValidateDataStructure : 0U;
    const struct aiScene *scene = aiImportFileFromMemoryWithProperties(bytes.data, (unsigned)bytes.size,
                                                                       steps, extension + 1, properties);
    aiReleasePropertyStore(properties);
    return scene;
}

/* The steps merge COLLADA's nodes, which hides a vertex that is far away until its node moves it back. So
 * this imports the file again without them; aiApplyPostProcessing would crash when a step fails. */
static double largest_as_written(rb_bytes bytes)
{
    collector c = {.scene = import_scene(bytes, ".dae", RB_MESH_AS_WRITTEN, 0)};
    collect_and_release(&c);
    return c.largest;
}

bool rb_mesh_import(rb_store *store, rb_bytes bytes, const char *extension, rb_mesh_up up, rb_mesh_file *file,
                    rb_error *error)
{
    if (strcmp(extension, ".obj") == 0 || (strcmp(extension, ".ply") == 0 && !rb_ply_is_binary(bytes)))
        bytes = tidied(store, bytes);
    collector c = {.store = store, .scene = import_scene(bytes, extension, up, STEPS)};
    if (!c.scene)
        return rb_fail(error, "assimp cannot read it: %s", aiGetErrorString());
    collect_and_release(&c);
    file->mesh = (rb_mesh){c.triangles, c.count};
    file->rounding =
        FLT_EPSILON * rb_max(c.largest, strcmp(extension, ".dae") == 0 ? largest_as_written(bytes) : 0);
    file->vertex_mean = rb_vec_scale(c.vertex_sum, 1 / (double)(c.vertex_count ? c.vertex_count : 1));
    return true;
}
