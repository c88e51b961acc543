#include "planners/retraction/survey.h"

#include "base/maths.h"
#include "search/tree.h"

rb_survey rb_survey_start(const rb_tree *tree)
{
    rb_survey survey = {tree, rb_array_start(tree->trial, sizeof(rb_surveyed))};
    rb_surveyed *root = rb_array_append(&survey.nodes);
    *root = (rb_surveyed){0, RB_NO_NODE, RB_NO_NODE, RB_SITE_OPEN};
    return survey;
}

void rb_survey_add(rb_survey *survey, rb_node node, rb_site site)
{
    const rb_tree *tree = survey->tree;
    const rb_node from = rb_tree_parent(tree, node);
    const double length = rb_distance(tree->trial, rb_tree_state(tree, from), rb_tree_state(tree, node));
    rb_surveyed *parent = rb_surveyed_at(survey, from);
    rb_surveyed *added = rb_array_append(&survey->nodes);
    *added = (rb_surveyed){length, RB_NO_NODE, parent->youngest_child, site};
    const bool first_edge = node == 1;
    parent->radius = first_edge ? length : rb_min(parent->radius, length);
    parent->youngest_child = node;
}

static size_t add_if_new(const rb_survey *survey, rb_node node, rb_node *found, size_t count)
{
    if (node == RB_NO_NODE || rb_tree_link_of(survey->tree, node)->cut)
        return count;
    for (size_t i = 0; i < count; i++)
        if (found[i] == node)
            return count;
    found[count] = node;
    return count + 1;
}

size_t rb_survey_around(const rb_survey *survey, rb_node node, size_t most, rb_node *found)
{
    size_t count = add_if_new(survey, node, found, 0);
    for (size_t next = 0; next < count && count < most; next++) {
        count = add_if_new(survey, rb_tree_parent(survey->tree, found[next]), found, count);
        for (rb_node child = rb_surveyed_at(survey, found[next])->youngest_child;
             child != RB_NO_NODE && count < most; child = rb_surveyed_at(survey, child)->older_sibling)
            count = add_if_new(survey, child, found, count);
    }
    return count;
}
