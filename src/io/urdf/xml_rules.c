/* Holding an XML file against the rules of its format. Declared in xml.h. */
#include <string.h>

#include "io/urdf/xml.h"

static const rb_xml_rule *rule_named(const rb_xml_rule *rules, const char *name)
{
    for (const rb_xml_rule *rule = rules; rule && rule->name; rule++)
        if (strcmp(rule->name, name) == 0)
            return rule;
    return NULL;
}

static void warn_of_element(rb_loader *loader, const rb_xml *element, const rb_xml_rule *siblings)
{
    rb_store scratch = {0};
    rb_name_list names = {0};
    for (const rb_xml_rule *rule = siblings; rule && rule->name; rule++)
        rb_name_list_add(&scratch, &names, rule->name);
    rb_loader_warn_unknown(loader, RB_XML_AT(element),
                           rb_store_format(&scratch, "<%s> element", element->parent->name), element->name,
                           rb_name_list_end(&scratch, &names));
    rb_store_free(&scratch);
}

static void check_attributes(rb_loader *loader, const rb_xml *element, const char *const *known)
{
    for (const char **name = element->attributes; *name; name += 2) {
        if (rb_names_include(known, *name) || strncmp(*name, "xmlns", 5) == 0 ||
            strncmp(*name, "xsi:", 4) == 0)
            continue;
        rb_loader_warn_unknown(loader, RB_XML_AT(element),
                               rb_store_format(loader->store, "<%s> attribute", element->name), *name, known);
    }
}

void rb_xml_check(rb_loader *loader, const rb_xml *element, const rb_xml_rule *rule)
{
    if (!rule->attributes)
        return;
    check_attributes(loader, element, rule->attributes);
    if (element->text)
        rb_loader_warn(loader, RB_XML_AT(element),
                       "ignoring the text '%.40s' in <%s>; values go in attributes", element->text,
                       element->name);
    for (const rb_xml *child = element->first_child; child; child = child->next) {
        const rb_xml_rule *own = rule_named(rule->children, child->name);
        if (!own)
            warn_of_element(loader, child, rule->children);
        else if (own->once && rb_xml_child(element, child->name) != child)
            rb_loader_warn(loader, RB_XML_AT(child), "ignoring a second <%s> in one <%s>; remove one of them",
                           child->name, element->name);
        else
            rb_xml_check(loader, child, own);
    }
}
