#!/bin/sh
# One MPI rank on each node, with a worker on each core. Submit it again to resume; see docs/guide/clusters.md.
#   sbatch --nodes=8 mpi.sbatch my.yaml results/my
#SBATCH --job-name=rrtbench
#SBATCH --ntasks-per-node=1
#SBATCH --exclusive
#SBATCH --time=04:00:00
#SBATCH --signal=TERM@30
#SBATCH --requeue
set -eu

experiment=${1:?the experiment file}
folder=${2:?the results folder}
shift 2

exec srun --mpi=pmix --cpu-bind=none --kill-on-bad-exit=1 rrtbench run "$experiment" -o "$folder" "$@"
