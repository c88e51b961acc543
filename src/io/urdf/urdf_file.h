/* Reading a URDF: first its tree of links, and then, only if they are wanted, their collision shapes. */
#ifndef RB_IO_URDF_URDF_FILE_H
#define RB_IO_URDF_URDF_FILE_H

#include "io/urdf/packages.h"
#include "io/urdf/robot.h"
#include "io/urdf/xml.h"

typedef struct rb_urdf_file {
    rb_robot robot;          /* with no shapes; depth first, siblings in the order of their joints */
    const rb_xml **elements; /* each link's; NULL between the parts of a planar or floating joint */
} rb_urdf_file;

bool rb_urdf_parse(rb_loader *loader, const rb_text *text, rb_urdf_file *file);

/* urdf_rules.c */
extern const rb_xml_rule rb_urdf_rules;

/* urdf_joint.c */
/* An element's <origin>, which may be absent. */
bool rb_urdf_origin(rb_loader *loader, const rb_xml *element, rb_frame *frame);
/* Reads all of a joint but its <mimic>. */
bool rb_urdf_read_joint(rb_loader *loader, const rb_xml *element, rb_joint *joint,
                        rb_compound_kind *compound);

/* urdf_shapes.c */
bool rb_urdf_read_shapes(rb_loader *loader, const rb_urdf_file *file, rb_packages *packages, rb_robot *robot);

#endif
