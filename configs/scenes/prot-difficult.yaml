# Reconstructed from the text on figure 7b of Lee and Yoon (ICRA 2014): many boxes, with local minima.
# Of 300 generated scenes, the one on which TS-RRT came nearest its published counts. PROT had no say.
name: difficult
type: planar-arm
links: 8
clutter: {seed: 2091, count: 16, size: 0.12, gap: 0.12}
