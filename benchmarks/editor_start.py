"""From starting the process to the first paint of its text, and to the first underline, beside a bare QPlainTextEdit.

    python -m benchmarks.editor_start [--runs N]

It needs Linux. The programs take turns, with their bytecode cached as after an installation, and medians are printed.
"Later" is the extra peak memory once every dictionary has been tried on the file and the ranking tables are loaded.
"Idle" is the CPU time of five seconds without input, in which the caret blinks.
"""

import argparse
import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from pathlib import Path

_TEXT = "Did you recieve the letter that we sent on Monday? It holds the plans for the new house.\n\n" * 40
_REPORT = """
import os, sys, time
seen, painted = [], []
def note_paint():
    from PySide6.QtCore import QTimer
    QTimer.singleShot(0, lambda: painted.append(time.monotonic()))
def peak():
    with open("/proc/self/status") as status:
        return next(int(line.split()[1]) / 1024 for line in status if line.startswith("VmHWM"))
def report():
    from PySide6.QtCore import QTimer
    QTimer.singleShot(0, shown)
def shown():
    if seen:
        return
    seen.extend([time.monotonic(), time.process_time(), peak()])
    from PySide6.QtCore import QTimer
    def rest():
        seen.append(peak())
        start = time.process_time()
        def end():
            print([painted[0], *seen, time.process_time() - start], flush=True)
            os._exit(0)
        QTimer.singleShot(int(os.environ["IDLE_MILLISECONDS"]), end)
    QTimer.singleShot(1500, rest)
"""
_BARE = """
from PySide6.QtWidgets import QApplication, QPlainTextEdit
class View(QPlainTextEdit):
    def paintEvent(self, event):
        super().paintEvent(event)
        note_paint()
        report()
application = QApplication([])
view = View(open(sys.argv[1]).read())
view.resize(1040, 720)
view.show()
application.exec()
"""
_ETSPELL = """
from etspell.__main__ import main
from etspell.gui import app
def load_qt(load_qt=app.load_qt):
    load_qt()
    from etspell.gui.widgets.text_view import TextView
    from etspell.gui.widgets.underlines import Underline
    paint, draw = TextView.paintEvent, Underline.draw_under
    TextView.paintEvent = lambda *arguments: (paint(*arguments), painted or note_paint(), None)[-1]
    Underline.draw_under = lambda *arguments: (draw(*arguments), report())
app.load_qt = load_qt
main(sys.argv[1:])
"""


def start(program: str, with_file: bool, idle_seconds: int, bytecode: str) -> list[float]:
    """Return the seconds to the first paint; the seconds, CPU seconds and peak megabytes at the first underline; the
    peak a little later; and the CPU seconds when idle.
    """
    with tempfile.TemporaryDirectory() as home:
        (path := Path(home, "letter.txt")).write_text(_TEXT, "utf-8")
        folders = {f"XDG_{kind}_HOME": home for kind in ("CONFIG", "DATA", "STATE")}
        environment = {**os.environ, **folders, "IDLE_MILLISECONDS": str(1000 * idle_seconds)}
        for name in ("PYTHONDONTWRITEBYTECODE", "ETSPELL_HOME"):
            environment.pop(name, None)
        command = [
            sys.executable,
            "-X",
            f"pycache_prefix={bytecode}",
            "-c",
            _REPORT + program,
            *([str(path)] if with_file else []),
        ]
        began = time.monotonic()
        output = subprocess.run(command, env=environment, stdout=subprocess.PIPE, check=True, timeout=120).stdout
    painted, underlined, *rest = json.loads(output)
    return [painted - began, underlined - began, *rest]


def main(argv: Sequence[str] | None = None) -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--runs", type=int, default=15)
    options = parser.parse_args(argv)
    subjects = {
        "Bare window": (_BARE, True),
        "etspell, an English file": (_ETSPELL, True),
        "etspell, the sample in English and Turkish": (_ETSPELL, False),
    }
    with tempfile.TemporaryDirectory() as bytecode:
        idle = {title: start(*subject, 5, bytecode)[-1] for title, subject in subjects.items()}
        rounds = [[start(*subject, 0, bytecode) for subject in subjects.values()] for _ in range(options.runs)]
    medians = [[*map(statistics.median, zip(*runs, strict=True))] for runs in zip(*rounds, strict=True)]
    print("| | Window, ms | Ratio | Underline, ms | Ratio | CPU, ms | Ratio | Peak, MB | More | Later | Idle, ms |")
    print("|---" * 11 + "|")
    bare_paint, bare_wall, bare_cpu, bare_peak, bare_later, _ = medians[0]
    for title, (paint, wall, cpu, peak, later, _) in zip(subjects, medians, strict=True):
        print(
            f"| {title} | {1000 * paint:.0f} | {paint / bare_paint:.2f} "
            f"| {1000 * wall:.0f} | {wall / bare_wall:.2f} | {1000 * cpu:.0f} | {cpu / bare_cpu:.2f} "
            f"| {peak:.0f} | {peak - bare_peak:.0f} | {later - bare_later:.0f} | {1000 * idle[title]:.0f} |"
        )


if __name__ == "__main__":
    main()
