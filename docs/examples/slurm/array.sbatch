#!/bin/sh
# One shard for each task of a job array. Submit it again to resume; see docs/guide/clusters.md.
#   sbatch --array=1-20 array.sbatch my.yaml results/my 20
#SBATCH --job-name=rrtbench
#SBATCH --nodes=1
#SBATCH --ntasks=1
#SBATCH --exclusive
#SBATCH --time=04:00:00
#SBATCH --signal=B:TERM@30
#SBATCH --requeue
set -eu

experiment=${1:?the experiment file}
folder=${2:?the start of the results folders names}
# Not the array's size, so that --array=3,17 can run two of the shards again.
shards=${3:?the number of shards}
shift 3

exec rrtbench run "$experiment" --shard "$SLURM_ARRAY_TASK_ID/$shards" \
    -o "$folder-shard-$SLURM_ARRAY_TASK_ID" --no-report "$@"
