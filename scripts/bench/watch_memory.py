"""Runs a command, and prints the memory of its largest process in each fifth of the run.

Usage: watch_memory.py COMMAND...
"""
import resource
import subprocess
import sys
import time
from pathlib import Path

FIFTHS = 5


def largest_megabytes(pid: str) -> float:
    """The resident memory of the process or of a descendant, whichever is largest."""
    try:
        pages = int(Path(f"/proc/{pid}/statm").read_text().split()[1])
        tasks = Path(f"/proc/{pid}/task").iterdir()
        children = [child for task in tasks for child in (task / "children").read_text().split()]
    except OSError:  # it has just ended
        return 0.0
    return max([pages * resource.getpagesize() / 1e6, *map(largest_megabytes, children)])


def main(command: list[str]) -> int:
    process = subprocess.Popen(command)
    samples: list[float] = []
    while process.poll() is None:
        samples.append(largest_megabytes(str(process.pid)))
        time.sleep(0.25)
    edges = [len(samples) * fifth // FIFTHS for fifth in range(FIFTHS + 1)]
    peaks = [max(samples[start:end], default=0.0) for start, end in zip(edges, edges[1:])]
    print("watched: largest process, by fifths:", ", ".join(f"{peak:.0f}" for peak in peaks), "MB")
    return process.returncode


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
