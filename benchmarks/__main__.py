"""Measure speed and memory beside the peers, in one run: `python -m benchmarks --data FOLDER`."""

import argparse
import os
import platform
import re
from collections.abc import Sequence
from pathlib import Path

from benchmarks import checking, paper, search, suggesting
from benchmarks.measuring import Ratio, print_table
from benchmarks.peers import PeerMissing
from etspell.automata import COMPILED


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("--data", required=True, help="the folder of measuring data")
    parser.add_argument("--plot", type=Path, help="draw the ratios into this image file; needs matplotlib")
    options = parser.parse_args()
    if not COMPILED:
        parser.error("the kernel is not compiled; run `python packaging/dev.py test` once")
    print(f"{_processor()}, {os.cpu_count()} processors, {platform.system()}, Python {platform.python_version()}")
    try:
        ratios = search.main([]) + suggesting.main(["--data", options.data]) + checking.main(["--data", options.data])
        paper.main([])
    except PeerMissing as missing:
        parser.error(str(missing))
    rows = ((each.work, f"{each.measured:.1f}") for each in ratios)
    print_table("All ratios", ["Work, peer", "Times faster"], rows)
    if options.plot:
        plot(ratios, options.plot)


def _processor() -> str:
    named = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    return named[1] if named else platform.machine()


def plot(ratios: Sequence[Ratio], path: Path) -> None:
    from matplotlib.figure import Figure

    figure = Figure(figsize=(9, 0.34 * len(ratios) + 1), layout="constrained")
    axes = figure.subplots()
    works, measured = zip(*reversed(ratios), strict=True)
    bars = axes.barh(works, measured, color="#6f9fd8", height=0.65)
    axes.bar_label(bars, [f"{each:.1f}×" for each in measured], padding=8, backgroundcolor="white")
    axes.axvline(1, color="black", linewidth=0.8)
    axes.set(
        xscale="log",
        xlim=(0.5 * min(1, *measured), 2.2 * max(measured)),
        xlabel="times faster than the peer, in the same run",
    )
    axes.xaxis.set_major_formatter("{x:g}")
    axes.spines[["top", "right"]].set_visible(False)
    figure.savefig(path, dpi=110)


if __name__ == "__main__":
    main()
