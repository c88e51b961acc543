/* Disjoint sets, with union by rank and path halving. */
#include "search/containers.h"

typedef struct member {
    uint32_t parent, rank;
} member;

struct rb_union_find {
    rb_array members;
};

rb_union_find *rb_union_find_in(rb_arena *arena)
{
    rb_union_find *sets = RB_TAKE(arena, rb_union_find, 1);
    sets->members = rb_array_in(arena, sizeof(member));
    return sets;
}

static member *member_of(const rb_union_find *sets, uint32_t item)
{
    return rb_array_at(&sets->members, item);
}

uint32_t rb_union_find_root(rb_union_find *sets, uint32_t item)
{
    while (sets->members.count <= item) {
        member *added = rb_array_append(&sets->members);
        *added = (member){.parent = (uint32_t)sets->members.count - 1};
    }
    for (member *m = member_of(sets, item); m->parent != item; m = member_of(sets, item)) {
        m->parent = member_of(sets, m->parent)->parent;
        item = m->parent;
    }
    return item;
}

bool rb_union_find_join(rb_union_find *sets, uint32_t a, uint32_t b)
{
    const uint32_t root_a = rb_union_find_root(sets, a), root_b = rb_union_find_root(sets, b);
    if (root_a == root_b)
        return false;
    member *first = member_of(sets, root_a), *second = member_of(sets, root_b);
    if (first->rank < second->rank) {
        first->parent = root_b;
    } else {
        second->parent = root_a;
        first->rank += first->rank == second->rank;
    }
    return true;
}
