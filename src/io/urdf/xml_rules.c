/* Checks an XML file against the rules of its format. Declared in xml.h. */

#include "io/urdf/xml.h"

static const rb_xml_rule *rule_named(const rb_xml_rule *rules, const char *name)
{
    for (const rb_xml_rule *rule = rules; rule && rule->name; rule++)
        if (strcmp(rule->name, name) == 0)
            return rule;
    return NULL;
}

static void check_unlisted(rb_loader *loader, const rb_xml *element, const rb_xml_rule *parent)
{
    if (parent->irrelevant && rb_names_include(parent->irrelevant, element->name))
        return;
    rb_store scratch = {0};
    rb_name_list names = {0};
    for (const rb_xml_rule *rule = parent->children; rule && rule->name; rule++)
        rb_name_list_add(&scratch, &names, rule->name);
    if (parent->irrelevant)
        rb_name_list_add_all(&scratch, &names, parent->irrelevant);
    rb_loader_warn_unknown(loader, RB_XML_AT(element),
                           rb_store_format(&scratch, "<%s> element", element->parent->name), element->name,
                           rb_name_list_end(&scratch, &names));
    rb_store_free(&scratch);
}

static void check_attributes(rb_loader *loader, const rb_xml *element, const char *const *known)
{
    for (const char **name = element->attributes; *name; name += 2) {
        if (rb_names_include(known, *name) || rb_starts_with(*name, "xmlns") || rb_starts_with(*name, "xsi:"))
            continue;
        rb_loader_warn_unknown(loader, RB_XML_AT(element),
                               rb_store_format(loader->store, "<%s> attribute", element->name), *name, known);
    }
}

void rb_xml_check(rb_loader *loader, const rb_xml *element, const rb_xml_rule *rule)
{
    check_attributes(loader, element, rule->attributes);
    if (element->text)
        rb_loader_warn(loader, RB_XML_AT(element),
                       "ignoring the text '%.40s' in <%s>; values go in attributes", element->text,
                       element->name);
    for (const rb_xml *child = element->first_child; child; child = child->next) {
        const rb_xml_rule *own = rule_named(rule->children, child->name);
        if (!own)
            check_unlisted(loader, child, rule);
        else if (own->once && rb_xml_child(element, child->name) != child)
            rb_loader_warn(loader, RB_XML_AT(child), "ignoring a second <%s> in one <%s>; remove one of them",
                           child->name, element->name);
        else
            rb_xml_check(loader, child, own);
    }
}
