# Fills every section of the page, with names that would be markup if they were not escaped.
name: <script>window.injected = 1</script>
description: Made-up "published" values & claims, to check the page.
trials: 8
budget: {iterations: 400}
problems:
  - {name: <b>arm</b>, type: planar-arm, links: 8, clutter: {count: 6}, sweep: {clutter.seed: {from: 1, to: 2}}}
planners:
  - ts-rrt
  - {type: prot, name: '"><img src=x onerror="window.injected = 1">'}
published:
  source: <i>Nobody</i>
  scene: reconstructed
  tables:
    - table: </table>
      problem: <b>arm</b>[clutter.seed=1]
      estimator: mean-solved
      columns: [ts-rrt, {label: <th>, planner: '"><img src=x onerror="window.injected = 1">'}]
      rows:
        - {metric: iterations, values: [100, ">50"]}
        - {metric: success, values: [35%, "-"]}
claims:
  - {says: </td> No trial takes more than its budget, over: clutter.seed, planner: ts-rrt, metric: iterations,
     estimator: max-solved, at_most: 400}
  - {over: clutter.seed, planner: '"><img src=x onerror="window.injected = 1">', baseline: ts-rrt, metric: nodes,
     estimator: median, direction: lower}
