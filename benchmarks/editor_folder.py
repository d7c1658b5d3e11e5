"""A large folder in the editor: how long checking it takes, the memory that costs, and how typing fares meanwhile.

    python -m benchmarks.editor_folder --data FOLDER [--files 500 5000] [--cpu]

Each file has 2,000 words of web text, and names of its own, so that the vocabulary grows with the folder as it does in
a real one. Each size runs in a process of its own. A turn is one key press, or one pass of the event loop.
"""

import argparse
import multiprocessing
import os
import random
import resource
import statistics
import string
import tempfile
import time
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Final

from benchmarks.editor_lag import Meter, typing
from benchmarks.measuring import print_table
from etspell.gui.application import Application, open_window
from etspell.gui.window import MainWindow

_WORDS_PER_FILE: Final = 2000
_NAMES_PER_FILE: Final = 4
_FILES_PER_PART: Final = 50
_SECONDS_BETWEEN_KEYS: Final = 0.1


def write_folder(folder: Path, sentences: Sequence[str], files: int) -> None:
    chance = random.Random(1)
    for number in range(files):
        names = ["".join(chance.choices(string.ascii_lowercase, k=7)).title() for _ in range(_NAMES_PER_FILE)]
        paragraphs, words = list[str](), 0
        while words < _WORDS_PER_FILE:
            paragraphs.append(" ".join([*chance.choices(sentences, k=6), f"So said {chance.choice(names)}."]))
            words += len(paragraphs[-1].split())
        path = folder / f"part-{number // _FILES_PER_PART:03}" / f"{number:04}.md"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text("\n\n".join(paragraphs), "utf-8")


def turns_until(is_done: Callable[[], bool], meter: Meter) -> list[float]:
    turns = [meter.turn()[0]]
    while not is_done():
        time.sleep(0.005)  # An idle window sleeps too, and spinning would take the GIL from the check.
        turns.append(meter.turn()[0])
    return turns


def in_seconds(seconds: float) -> Callable[[], bool]:
    until = time.perf_counter() + seconds
    return lambda: time.perf_counter() > until


def type_a_sentence(window: MainWindow, meter: Meter) -> list[float]:
    keys = []
    for key in typing(window.tabs.editor):
        keys.append(meter.turn(key)[0])
        turns_until(in_seconds(_SECONDS_BETWEEN_KEYS), meter)
    return keys


def peak_megabytes() -> float:
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024


def measure(sentences: Sequence[str], files: int, by_cpu: bool) -> list[str]:
    meter, clock = Meter(time.thread_time if by_cpu else time.perf_counter), time.process_time
    with tempfile.TemporaryDirectory() as home:
        os.environ["ETSPELL_HOME"] = home
        write_folder(folder := Path(home, "book"), sentences, files)
        (folder / "etspell.toml").write_text('language = "en_US"\n')
        _application, window = Application(), open_window([str(Path(home, "letter.txt"))])
        alone, base = type_a_sentence(window, meter), peak_megabytes()

        start = clock()
        window.projects.open_folder(folder)
        assert window.projects.folder is not None
        survey = window.projects.folder.survey
        turns = turns_until(lambda: bool(survey.files), meter)
        listed = clock() - start
        keys = type_a_sentence(window, meter)
        turns += turns_until(lambda: survey.checked_count > 0, meter)
        keys += type_a_sentence(window, meter)
        turns += turns_until(lambda: survey.settled, meter)
        checked = clock() - start

        start = clock()
        with next(iter(survey.files)).open("a") as file:
            file.write("\n\nOne more sentence was saved.\n")
        survey.look_again()
        turns += turns_until(lambda: survey.settled, meter)
        followed = clock() - start

        window.workspace.review_folder()
        review = window.workspace.review
        turns += turns_until(lambda: review is not None and review.is_fresh, meter)
        window.services.background.close()
    return [
        f"{files:,}",
        f"{files * _WORDS_PER_FILE:,}",
        *(f"{seconds:.1f}" for seconds in (listed, checked, followed)),
        f"{peak_megabytes() - base:.0f}",
        *(f"{1000 * statistics.median(each):.1f} / {1000 * max(each):.0f}" for each in (alone, keys)),
        f"{1000 * max(turns):.0f}",
    ]


def main(argv: Sequence[str] | None = None) -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--data", type=Path, required=True, help="the folder that holds en/web-text.txt")
    parser.add_argument("--files", nargs="+", type=int, default=[500, 5000])
    parser.add_argument("--cpu", action="store_true", help="time turns by the thread's CPU time, for a busy machine")
    options = parser.parse_args(argv)
    sentences = (options.data / "en" / "web-text.txt").read_text("utf-8").splitlines()
    head = ["Files", "Words", "Listed, CPU s", "Checked, CPU s", "After a save, CPU s", "More memory, MB"]
    head += ["A key without the folder, median / most ms", "A key meanwhile", "Longest turn, ms"]
    with multiprocessing.get_context("spawn").Pool(1, maxtasksperchild=1) as pool:
        rows = (pool.apply(measure, (sentences, files, options.cpu)) for files in options.files)
        print_table("A folder in the editor", head, rows)


if __name__ == "__main__":
    main()
