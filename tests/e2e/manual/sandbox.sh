#!/bin/sh
# Fills the working folder with the files that the manual takes a reader to have: sandbox.sh ROOT_OF_THE_TREE
set -eu
root=$1

cp -r "$root/configs/scenes" "$root"/docs/examples/*.* .
ln -s "$root/configs" configs
cp scenes/reach.yaml scenes/shelf.yaml
for plugin in greedy pendulum; do cc -O1 -shared -fPIC -I"$root/src" $plugin.c -o $plugin.so; done

cat >reach.yaml <<END
problems: [{file: scenes/reach.yaml, sweep: {links: [3, 20]}}]
planners: [rrt, ts-rrt]
END
cp reach.yaml my.yaml
cp reach.yaml gate.yaml
echo '{needs_data: scenes, problems: [$data/scenes/shelf.yaml], planners: [rrt]}' >shelf.yaml
mkdir lab-scenes && cp -r scenes lab-scenes
echo '{file: scenes/reach.yaml, links: 3}' >scene.yaml
echo '0 0 0' >states.txt
echo '0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0' >path.txt

# One triangle, as a robot and as a room far from it.
printf '%s\n' 'solid' 'facet normal 0 0 1' 'outer loop' 'vertex 0 0 0' 'vertex 0.1 0 0' 'vertex 0 0.1 0' \
    'endloop' 'endfacet' 'endsolid' >sofa.stl
cat >room.dae <<END
<?xml version="1.0"?>
<COLLADA xmlns="http://www.collada.org/2005/11/COLLADASchema" version="1.4.1">
<library_geometries><geometry id="g"><mesh>
<source id="p"><float_array id="a" count="9">9 9 9 10 9 9 9 10 9</float_array><technique_common>
<accessor source="#a" count="3" stride="3"><param name="X" type="float"/><param name="Y" type="float"/>
<param name="Z" type="float"/></accessor></technique_common></source>
<vertices id="v"><input semantic="POSITION" source="#p"/></vertices>
<triangles count="1"><input semantic="VERTEX" source="#v" offset="0"/><p>0 1 2</p></triangles>
</mesh></geometry></library_geometries>
<library_visual_scenes><visual_scene id="s"><node><instance_geometry url="#g"/></node></visual_scene></library_visual_scenes>
<scene><instance_visual_scene url="#s"/></scene></COLLADA>
END

for folder in old new base/build build; do
    mkdir -p $folder && ln -s "$RRTBENCH_PROGRAM" $folder/rrtbench
    cp greedy.so $folder
done

rrtbench run demo --no-report
rrtbench run reach.yaml --no-report
rrtbench run scene.yaml --planner rrt --planner ts-rrt --no-report -o DIR
mkdir nightly
for folder in results/main results/branch nightly/1 nightly/2; do cp -r results/reach $folder; done
rrtbench run regression/planar --planner rrt-connect --no-report -o exported
rrtbench export exported -o exported-logs
cp exported-logs/ball*.log cubicles.log
sed 's/^rrt-connect$/geometric_RRTConnect/' cubicles.log >ball.log
