/* Finding a body's anchors, and indexing them and its solids. Declared in interior.h. */
#include <assert.h>

#include "base/hash.h"
#include "collision/mesh/interior.h"

static rb_point corner_at(rb_mesh mesh, uint32_t corner)
{
    return mesh.triangles[corner / 3].corner[corner % 3];
}

/* Union-find, with path halving. */
static uint32_t root_of(uint32_t *parents, uint32_t item)
{
    for (; parents[item] != item; item = parents[item])
        parents[item] = parents[parents[item]];
    return item;
}

/* Finds the connected components, by a hash table of corners. Gives each triangle's union-find parent. */
static const uint32_t *connect_triangles(rb_store *scratch, rb_mesh mesh)
{
    const size_t slot_count = 4 * mesh.count + 1;
    uint32_t *seen = RB_NEW(scratch, uint32_t, slot_count); /* a corner's number, plus 1 */
    uint32_t *parents = RB_NEW(scratch, uint32_t, mesh.count);
    for (uint32_t i = 0; i < mesh.count; i++)
        parents[i] = i;
    for (uint32_t corner = 0; corner < 3 * mesh.count; corner++) {
        const rb_point p = rb_vec_add(corner_at(mesh, corner), (rb_point){0, 0, 0}); /* -0 becomes 0 */
        size_t slot = rb_hash_bytes(0, &p, sizeof p) % slot_count;
        while (seen[slot] && !rb_vec_equal(p, corner_at(mesh, seen[slot] - 1)))
            slot = (slot + 1) % slot_count;
        if (!seen[slot]) {
            seen[slot] = corner + 1;
            continue;
        }
        const uint32_t earlier = root_of(parents, (seen[slot] - 1) / 3);
        parents[root_of(parents, corner / 3)] = earlier;
    }
    return parents;
}

/* An rb_aabb_tree holds only triangles, so a box is stored as a triangle with the same bounds. */
static rb_triangle spanning(rb_bounds box)
{
    return (rb_triangle){{box.lower, box.upper, box.upper}};
}

static void find_anchors(rb_store *store, rb_mesh mesh, rb_interior *interior)
{
    rb_store scratch = {0};
    const uint32_t *parents = connect_triangles(&scratch, mesh);
    rb_point *anchors = NULL;
    size_t count = 0;
    for (size_t i = 0; i < mesh.count; i++)
        if (parents[i] == i)
            *RB_APPEND(store, anchors, count) = mesh.triangles[i].corner[0];
    rb_store_free(&scratch);

    rb_triangle *leaves = RB_NEW(store, rb_triangle, count);
    for (size_t i = 0; i < count; i++)
        leaves[i] = spanning((rb_bounds){anchors[i], anchors[i]});
    interior->anchors = anchors;
    interior->anchor_count = count;
    interior->anchor_index = rb_aabb_tree_build(store, (rb_mesh){leaves, count});
}

const rb_interior *rb_interior_build(rb_store *store, rb_filled_mesh filled)
{
    rb_interior *interior = RB_NEW(store, rb_interior, 1);
    rb_closed_surface *solids = RB_NEW(store, rb_closed_surface, filled.solid_count);
    rb_triangle *leaves = RB_NEW(store, rb_triangle, filled.solid_count);
    for (size_t i = 0; i < filled.solid_count; i++) {
        const rb_filled_range range = filled.solids[i];
        assert(range.count > 0 && (size_t)range.first + range.count <= filled.mesh.count);
        const rb_mesh own =
            rb_mesh_joined(store, &(rb_mesh){filled.mesh.triangles + range.first, range.count}, 1);
        solids[i] = (rb_closed_surface){rb_aabb_tree_build(store, own), range.fill};
        leaves[i] = spanning(solids[i].tree->boxes[0]);
        interior->reach = rb_max(interior->reach, solids[i].tree->reach);
    }
    interior->solids = solids;
    interior->solid_count = filled.solid_count;
    interior->solid_index = rb_aabb_tree_build(store, (rb_mesh){leaves, filled.solid_count});
    find_anchors(store, filled.mesh, interior);
    return interior;
}
