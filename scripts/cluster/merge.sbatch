#!/bin/bash
#SBATCH --job-name=diffsem-merge
# Merges the shards' logs on the node's own disk; scripts/cluster/submit starts it.
set -euo pipefail
diffsem=$1 folder=$2
scratch=$(mktemp -d "${SLURM_TMPDIR:-${TMPDIR:-/tmp}}/diffsem.XXXXXX")
trap 'rm -rf "$scratch"' EXIT

[ ! -e "$folder/merged.db" ] || cp "$folder/merged.db" "$scratch"
cd "$scratch"
"$diffsem" merge "$folder"/shard-*.db --db merged.db
"$diffsem" findings --db merged.db
cp merged.db "$folder/merged.db.part"
mv "$folder/merged.db.part" "$folder/merged.db"
