#include "search/tree.h"

#include <math.h>

#include "base/hash.h"

/* A node's children are a linked list, the latest first. */
typedef struct child_links {
    rb_node first_child, next_sibling;
} child_links;

rb_tree *rb_tree_in(rb_search_context *context)
{
    rb_tree *tree = RB_TAKE(context->arena, rb_tree, 1);
    *tree = (rb_tree){.vertices = rb_vertices_start(context, context->space),
                      .links = rb_array_in(context->arena, sizeof(rb_tree_link)),
                      .children = rb_array_in(context->arena, sizeof(child_links)),
                      .context = context};
    if (context->last_tree)
        context->last_tree->next = tree;
    else
        context->first_tree = tree;
    context->last_tree = tree;
    return tree;
}

/* The link is added last, so that a node is whole or absent when memory runs out. */
rb_node rb_tree_add(rb_tree *tree, rb_node parent, const double *state)
{
    assert(parent == RB_NO_NODE || !rb_tree_is_cut(tree, parent));
    assert(tree->links.count == tree->vertices.states.count);
    const rb_node node = rb_vertices_add(&tree->vertices, state);
    rb_tree_link *link = rb_array_append(&tree->links);
    *link = (rb_tree_link){.parent = parent};
    tree->context->nodes++;
    return node;
}

size_t rb_tree_size(const rb_tree *tree)
{
    return tree->links.count;
}

const double *rb_tree_state(const rb_tree *tree, rb_node node)
{
    return rb_vertex_at(&tree->vertices, node);
}

rb_node rb_tree_parent(const rb_tree *tree, rb_node node)
{
    return rb_tree_link_of(tree, node)->parent;
}

bool rb_tree_is_cut(const rb_tree *tree, rb_node node)
{
    return rb_tree_link_of(tree, node)->cut;
}

rb_node rb_tree_nearest(rb_tree *tree, const double *state)
{
    return rb_vertices_nearest(&tree->vertices, state, INFINITY).node;
}

rb_vertices *rb_tree_vertices(rb_tree *tree)
{
    return &tree->vertices;
}

/* ---- Children ---- */

static child_links *child_links_of(const rb_tree *tree, rb_node node)
{
    assert(node >= 0 && (size_t)node < tree->children.count);
    return rb_array_at(&tree->children, (size_t)node);
}

static void attach(const rb_tree *tree, rb_node node)
{
    const rb_node parent = rb_tree_parent(tree, node);
    if (parent == RB_NO_NODE)
        return;
    child_links_of(tree, node)->next_sibling = child_links_of(tree, parent)->first_child;
    child_links_of(tree, parent)->first_child = node;
}

/* The node keeps its own link to the next sibling, so a walk can go on from it. */
static void detach(const rb_tree *tree, rb_node node)
{
    const rb_node parent = rb_tree_parent(tree, node);
    if (parent == RB_NO_NODE)
        return;
    rb_node *link = &child_links_of(tree, parent)->first_child;
    while (*link != node)
        link = &child_links_of(tree, *link)->next_sibling;
    *link = child_links_of(tree, node)->next_sibling;
}

__attribute__((noinline)) static void attach_new_nodes(rb_tree *tree)
{
    while (tree->children.count < tree->links.count) {
        child_links *added = rb_array_append(&tree->children);
        *added = (child_links){RB_NO_NODE, RB_NO_NODE};
        attach(tree, (rb_node)tree->children.count - 1);
    }
}

/* The lists are built only for planners that ask for children. */
static void update_children(rb_tree *tree)
{
    if (tree->children.count < tree->links.count)
        attach_new_nodes(tree);
}

rb_node rb_tree_first_child(rb_tree *tree, rb_node node)
{
    update_children(tree);
    return child_links_of(tree, node)->first_child;
}

rb_node rb_tree_next_sibling(rb_tree *tree, rb_node node)
{
    update_children(tree);
    return child_links_of(tree, node)->next_sibling;
}

/* It climbs by the parents, so it needs no stack however deep the tree is. */
rb_node rb_tree_walk(rb_tree *tree, rb_node top, rb_node node, bool descend)
{
    update_children(tree);
    if (descend && child_links_of(tree, node)->first_child != RB_NO_NODE)
        return child_links_of(tree, node)->first_child;
    while (node != top && child_links_of(tree, node)->next_sibling == RB_NO_NODE)
        node = rb_tree_parent(tree, node);
    return node == top ? RB_NO_NODE : child_links_of(tree, node)->next_sibling;
}

__attribute__((unused)) static bool is_in_subtree(const rb_tree *tree, rb_node top, rb_node node)
{
    while (node != RB_NO_NODE && node != top)
        node = rb_tree_parent(tree, node);
    return node == top;
}

void rb_tree_set_parent(rb_tree *tree, rb_node node, rb_node parent)
{
    assert(!rb_tree_is_cut(tree, node) && !rb_tree_is_cut(tree, parent));
    assert(!is_in_subtree(tree, node, parent));
    update_children(tree);
    detach(tree, node);
    *rb_tree_link_of(tree, node) = (rb_tree_link){.parent = parent};
    attach(tree, node);
}

void rb_tree_set_state(rb_tree *tree, rb_node node, const double *state)
{
    rb_vertex_move(&tree->vertices, node, state);
    tree->tips = NULL;
    rb_tree_link_of(tree, node)->certified = false;
    for (rb_node child = rb_tree_first_child(tree, node); child != RB_NO_NODE;
         child = child_links_of(tree, child)->next_sibling)
        rb_tree_link_of(tree, child)->certified = false;
}

size_t rb_tree_cut(rb_tree *tree, rb_node node)
{
    if (rb_tree_is_cut(tree, node))
        return 0;
    update_children(tree);
    detach(tree, node);
    size_t count = 0;
    for (rb_node at = node; at != RB_NO_NODE; at = rb_tree_walk(tree, node, at, true)) {
        rb_tree_link_of(tree, at)->cut = true;
        rb_vertex_hide(&tree->vertices, at, true);
        if (tree->tips && (size_t)at < rb_vertices_count(tree->tips))
            rb_vertex_hide(tree->tips, at, true);
        count++;
    }
    return count;
}

uint64_t rb_tree_digest(const rb_tree *tree, uint64_t hash)
{
    for (rb_node node = 0; (size_t)node < rb_tree_size(tree); node++) {
        hash = rb_hash_word(hash, (uint32_t)rb_tree_parent(tree, node));
        hash = rb_hash_bytes(hash, rb_tree_state(tree, node), tree->vertices.states.item_size);
    }
    return hash;
}
