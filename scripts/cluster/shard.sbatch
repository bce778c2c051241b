#!/bin/bash
#SBATCH --job-name=diffsem
#SBATCH --requeue
#SBATCH --open-mode=append
#SBATCH --signal=B:USR1@60
# One shard of a campaign; scripts/cluster/submit starts it. The live log is on the node's own disk,
# as SQLite's write-ahead log does not work over a network. A copy goes to the shared folder every
# SAVE_SECONDS and at the end, and a requeued task resumes from that copy.
set -euo pipefail
diffsem=$1 campaign=$2 shards=$3 folder=$4
shard=$SLURM_ARRAY_TASK_ID
saved=$folder/shard-$shard.db
scratch=$(mktemp -d "${SLURM_TMPDIR:-${TMPDIR:-/tmp}}/diffsem.XXXXXX")
trap 'rm -rf "$scratch"' EXIT

# Merging reads one whole commit of a log that is being written, which cp would not.
save() {
    rm -f "$scratch/copy.db"
    "$diffsem" merge "$scratch/live.db" --db "$scratch/copy.db" >/dev/null &&
        cp "$scratch/copy.db" "$saved.part" && mv "$saved.part" "$saved"
}

[ ! -e "$saved" ] || cp "$saved" "$scratch/live.db"
"$diffsem" fuzz "$campaign" --shard "$shard/$shards" --jobs "${SLURM_CPUS_PER_TASK:-1}" \
    --db "$scratch/live.db" --resume &
fuzzer=$!

# TERM: pre-empted or cancelled, and Slurm decides whether to requeue. USR1: time is nearly up.
out_of_time=
trap 'kill "$fuzzer" 2>/dev/null || true' TERM
trap 'out_of_time=1; kill "$fuzzer" 2>/dev/null || true' USR1
next_save=$((SECONDS + ${SAVE_SECONDS:-60}))
while kill -0 "$fuzzer" 2>/dev/null; do
    sleep 0.2 || true
    if ((SECONDS >= next_save)); then
        save || echo "could not save the log to $saved; trying again later" >&2
        next_save=$((SECONDS + ${SAVE_SECONDS:-60}))
    fi
done
status=0
wait "$fuzzer" || status=$?
[ ! -e "$scratch/live.db" ] || save
[ -z "$out_of_time" ] || scontrol requeue "${SLURM_ARRAY_JOB_ID}_$shard"
# A finding is a result, not a failed job.
exit $((status == 1 ? 0 : status))
