"""Runs PLT Redex and diffsem in turn, and prints how they compare.

Usage: versus_redex.py BUILD_FOLDER
"""
import json
import os
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path
from statistics import median
from typing import Any

ROUNDS = 10
SCALING_ROUNDS = 5
REDEX_SECONDS = 10
DEFAULT_SIZE = 250
PROGRAMS = {"full": 300_000, "java": 100_000}
PHASES = ["generate", "type", "dynamic", "static", "step", "compare"]
CAVEAT = """\
The languages differ. Redex generates terms of its own benchmark's typed lambda calculus with
lists, and checks one step of each. diffsem generates class tables with a main, and runs each to
its end under three evaluators. The ratios compare the rate of testing, not equal work."""


@dataclass
class Run:
    reply: dict[str, Any]
    cpu_seconds: float
    seconds: float
    megabytes: float  # of the largest process


def start(command: list[str]) -> "tuple[subprocess.Popen[bytes], float]":
    return subprocess.Popen(command, stdout=subprocess.PIPE), time.monotonic()


def finish(process: "subprocess.Popen[bytes]", began: float) -> Run:
    assert process.stdout
    output = process.stdout.read()
    _, status, usage = os.wait4(process.pid, 0)
    if status != 0:
        sys.exit(f"this failed: {process.args!r}")
    return Run(json.loads(output), usage.ru_utime + usage.ru_stime, time.monotonic() - began,
               usage.ru_maxrss * 1024 / 1e6)


def run(command: list[str]) -> Run:
    return finish(*start(command))


def row(label: str, *cells: str) -> None:
    print(f"{label:<32}" + "".join(f"{cell:>13}" for cell in cells), flush=True)


def spread(numbers: list[float], digits: int) -> str:
    return f"{min(numbers):.{digits}f}-{max(numbers):.{digits}f}"


class Bench:
    def __init__(self, build: Path, scratch: Path) -> None:
        self.build = build
        self.scratch = scratch

    def campaign(self, level: str, jobs: int, log: int = 0) -> list[str]:
        return [str(self.build / "diffsem"), "fuzz", "--json", "--quiet", "--level", level,
                "--jobs", str(jobs), "--count", str(PROGRAMS[level]),
                "--db", str(self.scratch / f"{log}.db")]

    def phases(self, level: str, size: int) -> dict[str, float]:
        count = max(PROGRAMS[level] // 30 * DEFAULT_SIZE // size, 200)
        return run([str(self.build / "phases"), level, str(size), str(count), str(ROUNDS)]).reply

    def rates(self) -> None:
        redex: list[Run] = []
        ours: dict[str, list[Run]] = {level: [] for level in PROGRAMS}
        model = Path(__file__).with_name("redex_rate.rkt")
        cores = sorted(os.sched_getaffinity(0))
        for number in range(ROUNDS):
            # On a shared host one core may be far slower than the next, so a round keeps to one.
            pinned = ["taskset", "--cpu-list", str(cores[number % len(cores)])]
            redex.append(run([*pinned, "racket", str(model), str(REDEX_SECONDS)]))
            for level, runs in ours.items():
                runs.append(run([*pinned, *self.campaign(level, 1)]))
        terms = [each.reply["per_cpu_second"] for each in redex]
        rates = [[each.reply["programs"] / each.cpu_seconds for each in runs]
                 for runs in ours.values()]
        ratios = [[mine / theirs for mine, theirs in zip(rate, terms)] for rate in rates]
        steps = [runs[0].reply["mean_steps"] for runs in ours.values()]
        everyone = [redex, *ours.values()]

        row("Programs a CPU second", "Redex", *ours)
        for number, theirs in enumerate(terms):
            row(f"round {number + 1}", f"{theirs:.0f}",
                *(f"{rate[number]:,.0f} {rate[number] / theirs:3.0f}x" for rate in rates))
        print()
        row(f"Medians of {ROUNDS} rounds", "Redex", *ours)
        row("nodes a program", *(f"{runs[0].reply['mean_nodes']:.0f}" for runs in everyone))
        row("typed small steps a program", "1", *(f"{each:.0f}" for each in steps))
        row("programs a CPU second", *(f"{median(each):,.0f}" for each in [terms, *rates]))
        row("  times Redex", "", *(f"{median(each):.0f}" for each in ratios))
        row("  range over the rounds", "", *(spread(each, 0) for each in ratios))
        row("typed small steps a CPU second", f"{median(terms):,.0f}",
            *(f"{median(rate) * each:,.0f}" for rate, each in zip(rates, steps)))
        row("  times Redex", "",
            *(f"{median(ratio) * each:,.0f}" for ratio, each in zip(ratios, steps)))
        row("peak memory, MB",
            *(f"{max(each.megabytes for each in runs):.0f}" for runs in everyone))

    def shares(self) -> None:
        times = [self.phases(level, DEFAULT_SIZE) for level in PROGRAMS]
        row("Share of the time", *PROGRAMS)
        for phase in PHASES:
            row(phase, *(f"{each[phase] / each['whole']:.0%}" for each in times))
        row("sampled checks and near misses",
            *(f"{1 - sum(each[phase] for phase in PHASES) / each['whole']:.0%}" for each in times))

    def scaling(self) -> None:
        """Unconnected campaigns show what the machine can give, which varies if it is shared."""
        cores = len(os.sched_getaffinity(0))
        together: list[float] = []
        apart: list[float] = []
        for _ in range(SCALING_ROUNDS):
            alone = run(self.campaign("full", 1)).seconds
            together.append(alone / run(self.campaign("full", cores)).seconds)
            started = [start(self.campaign("full", 1, log)) for log in range(cores)]
            apart.append(sum(alone / finish(*each).seconds for each in started))
        row("Times one core", "median", "range")
        row(f"--jobs {cores}", f"{median(together):.2f}", spread(together, 2))
        row(f"{cores} unconnected campaigns", f"{median(apart):.2f}", spread(apart, 2))

    def growth(self) -> None:
        row("Cost against size", "nodes", "steps", "ns a node", "ns a step")
        for level in PROGRAMS:
            for size in (DEFAULT_SIZE, 10 * DEFAULT_SIZE, 100 * DEFAULT_SIZE):
                times = self.phases(level, size)
                per_node = sum(times[phase] for phase in PHASES[:2]) / times["nodes"]
                per_step = sum(times[phase] for phase in PHASES[2:]) / times["steps"]
                row(f"--level {level} --size {size}", f"{times['nodes']:,.0f}",
                    f"{times['steps']:,.0f}", f"{per_node:.0f}", f"{per_step:.0f}")
        print("Generating and typing count by the node; all three runs and comparing, by the step.")


def main(build: str) -> None:
    print(CAVEAT)
    with tempfile.TemporaryDirectory() as scratch:
        bench = Bench(Path(build), Path(scratch))
        for part in (bench.rates, bench.shares, bench.scaling, bench.growth):
            print()
            part()


if __name__ == "__main__":
    main(sys.argv[1])
