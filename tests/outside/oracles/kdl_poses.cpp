#include "kdl_poses.h"

#include <expat.h>
#include <kdl/chain.hpp>
#include <kdl/chainfksolverpos_recursive.hpp>

#include <cstring>
#include <map>
#include <sstream>
#include <string>
#include <vector>

namespace
{

/* A joint's attributes and its children's, by names such as "origin.xyz". */
using Fields = std::map<std::string, std::string>;

struct Reading {
    std::vector<Fields> joints;
    int depth = 0;
    bool in_joint = false;
};

void XMLCALL open_element(void *data, const XML_Char *name, const XML_Char **attributes)
{
    Reading &r = *static_cast<Reading *>(data);
    if (++r.depth == 2) {
        r.in_joint = std::strcmp(name, "joint") == 0;
        if (r.in_joint)
            r.joints.push_back({{"origin.xyz", "0 0 0"}, {"origin.rpy", "0 0 0"}, {"axis.xyz", "1 0 0"}});
    }
    for (; r.in_joint && *attributes; attributes += 2)
        r.joints.back()[std::string(name) + "." + attributes[0]] = attributes[1];
}

void XMLCALL close_element(void *data, const XML_Char * /*name*/)
{
    static_cast<Reading *>(data)->depth--;
}

KDL::Vector vector_of(const std::string &text)
{
    KDL::Vector v;
    std::istringstream(text) >> v[0] >> v[1] >> v[2];
    return v;
}

KDL::Segment segment_of(const Fields &joint)
{
    const KDL::Vector rpy = vector_of(joint.at("origin.rpy"));
    const KDL::Frame origin(KDL::Rotation::RPY(rpy[0], rpy[1], rpy[2]), vector_of(joint.at("origin.xyz")));
    const std::string &name = joint.at("joint.name"), &type = joint.at("joint.type");
    if (type == "fixed")
        return KDL::Segment(KDL::Joint(name), origin);
    const auto kind = type == "prismatic" ? KDL::Joint::TransAxis : KDL::Joint::RotAxis;
    return KDL::Segment(KDL::Joint(name, origin.p, origin.M * vector_of(joint.at("axis.xyz")), kind), origin);
}

void add_chain_to(const Reading &r, const std::string &link, KDL::Chain &chain)
{
    for (const Fields &joint : r.joints) {
        if (joint.at("child.link") == link) {
            add_chain_to(r, joint.at("parent.link"), chain);
            chain.addSegment(segment_of(joint));
        }
    }
}

} // namespace

bool kdl_link_pose(const char *urdf_text, const char *link, const char *const *joints, const double *values,
                   size_t count, double pose[4][3])
{
    Reading r;
    XML_Parser parser = XML_ParserCreate(nullptr);
    XML_SetUserData(parser, &r);
    XML_SetElementHandler(parser, open_element, close_element);
    const bool parsed = XML_Parse(parser, urdf_text, int(std::strlen(urdf_text)), XML_TRUE) == XML_STATUS_OK;
    XML_ParserFree(parser);

    KDL::Chain chain;
    add_chain_to(r, link, chain);
    KDL::JntArray positions(chain.getNrOfJoints());
    unsigned next = 0;
    for (const KDL::Segment &segment : chain.segments) {
        if (segment.getJoint().getType() == KDL::Joint::Fixed)
            continue;
        for (size_t i = 0; i < count; i++)
            if (segment.getJoint().getName() == joints[i])
                positions(next) = values[i];
        next++;
    }
    KDL::Frame frame;
    const bool solved = KDL::ChainFkSolverPos_recursive(chain).JntToCart(positions, frame) >= 0;
    const KDL::Vector rows[] = {frame.p, frame.M.UnitX(), frame.M.UnitY(), frame.M.UnitZ()};
    for (int i = 0; i < 4; i++)
        for (int k = 0; k < 3; k++)
            pose[i][k] = rows[i][k];
    return parsed && solved;
}
