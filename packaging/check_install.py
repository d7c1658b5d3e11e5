"""Check the etspell that this Python has installed: its kernel, data, licences, icons and commands."""

import argparse
import os
import subprocess
import sys
import sysconfig
import tempfile
import zipfile
from collections.abc import Iterator
from importlib.util import find_spec
from pathlib import Path

import etspell
from etspell.automata import COMPILED
from etspell.library import Library

CORRECTIONS = {"en_US": ("recieve", "receive"), "en_GB": ("colur", "colour"), "tr_TR": ("ogretmen", "öğretmen")}
SENTENCES = {"en_US": ("It went better then we expected.", "than"), "tr_TR": ("Yarın bende geliyorum.", "ben de")}
WORD_NAMESPACE = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"
PACKAGE = Path(etspell.__file__).parent
CHECKOUT = Path(__file__).resolve().parents[1]
GERMAN_WORDS = "wir gehen heute und morgen über die Straße"


def run(scratch: Path, *arguments: str | Path) -> subprocess.CompletedProcess[str]:
    command = [Path(sysconfig.get_path("scripts"), "etspell"), *arguments]
    environment = os.environ | {"PYTHONIOENCODING": "utf-8"}
    return subprocess.run(command, cwd=scratch, env=environment, capture_output=True, encoding="utf-8", check=False)


def expect(result: subprocess.CompletedProcess[str], status: int, words: str) -> Iterator[str]:
    printed = result.stdout + result.stderr
    if result.returncode != status or words not in printed:
        command = " ".join(map(str, result.args[1:]))
        yield f"`etspell {command}` should end with {status} and print {words!r}, not {result.returncode}: {printed}"


def file_faults() -> Iterator[str]:
    wanted = ["py.typed", "resources/icons/etspell.svg", "resources/fonts/LICENSE"]
    for folder in (*CORRECTIONS, "languages"):
        wanted += [f"dictionaries/{folder}/LICENSE", f"dictionaries/{folder}/README.md"]
    # A language whose file was left out still works, only worse, so nothing else would show it.
    shared = (CHECKOUT / "dictionaries/languages").glob("*.*")
    wanted += [path.relative_to(CHECKOUT).as_posix() for path in shared if path.suffix != ".py"]
    yield from (f"{PACKAGE / name} is missing" for name in wanted if not (PACKAGE / name).is_file())


def dictionary_faults(scratch: Path) -> Iterator[str]:
    for language, (typo, word) in CORRECTIONS.items():
        if word not in (suggestion.word for suggestion in etspell.load(language).suggest(typo)):
            yield f"{language} does not correct {typo} to {word}"
    (scratch / "pets.txt").write_text("cat\n")
    library = Library(in_child=True)
    if not library.load(library.add(scratch / "pets.txt").name).check("cat"):
        yield "an imported word list rejects its own word"


def command_faults(scratch: Path) -> Iterator[str]:
    (scratch / "letter.txt").write_text("Did you recieve it?\n")
    yield from expect(run(scratch, "check", "--language", "en_US", "letter.txt"), 1, "recieve")


def german_faults(scratch: Path) -> Iterator[str]:
    """No German dictionary ships, but the checks for German do, and they serve any list of its words."""
    (scratch / "de_DE.txt").write_text(GERMAN_WORDS.replace(" ", "\n"), encoding="utf-8")
    (scratch / "brief.txt").write_text("Wir gehen heute und und morgen über die Straße.\n", encoding="utf-8")
    yield from expect(run(scratch, "fix", "--diff", "-l", "de_DE.txt", "brief.txt"), 1, "+Wir gehen heute und morgen")


def deep_faults(scratch: Path, model: Path | None) -> Iterator[str]:
    (scratch / "report.txt").write_text("The figures is wrong.\n")
    if model:
        yield from expect(run(scratch, "model", "get", model.resolve()), 0, "is ready")
    result = run(scratch, "proofread", "--deep", "--format", "json", "-l", "en_US", "report.txt")
    if model:
        yield from expect(result, 1, "agreement")
    else:
        yield from expect(result, 2, "etspell model get" if find_spec("onnxruntime") else "etspell[deep]")


def proofreading_faults() -> Iterator[str]:
    for language, (text, meant) in SENTENCES.items():
        if [finding.suggestions[0] for finding in etspell.load(language).proofread(text)] != [meant]:
            yield f"{language} does not find {meant} in: {text}"


def office_faults(scratch: Path) -> Iterator[str]:
    body = "<body><p><r><t>We recieved it.</t></r></p></body>"
    for options, wanted in (([], [b"We received it."]), (["--track-changes"], [b"ins ", b"delText"])):
        with zipfile.ZipFile(path := scratch / "letter.docx", "w") as archive:
            archive.writestr("word/document.xml", f'<document xmlns="{WORD_NAMESPACE}">{body}</document>')
        result = run(scratch, "fix", *options, "-l", "en_US", path)
        with zipfile.ZipFile(path) as archive:
            if not all(each in archive.read("word/document.xml") for each in wanted):
                yield f"`etspell {' '.join(['fix', *options])}` does not correct a .docx: {result.stderr}"


def window_faults() -> Iterator[str]:
    from PySide6.QtGui import QIcon
    from PySide6.QtWidgets import QApplication

    import etspell.gui.application  # noqa: F401 - it imports the whole editor

    application = QApplication(["etspell", "-platform", "offscreen"])
    if QIcon(str(PACKAGE / "resources/icons/etspell.svg")).pixmap(32).isNull():
        yield "Qt cannot draw the icon"
    application.shutdown()


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--interpreted", action="store_true", help="expect a kernel that was not compiled")
    parser.add_argument("--without-window", action="store_true", help="for a system without Qt's libraries")
    parser.add_argument("--model", type=Path, metavar="FOLDER", help="run the deep check with these published files")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        os.environ.update(ETSPELL_HOME=scratch, ETSPELL_DICPATH="")
        faults = [*file_faults(), *dictionary_faults(Path(scratch)), *command_faults(Path(scratch))]
        faults += [*proofreading_faults(), *german_faults(Path(scratch)), *office_faults(Path(scratch))]
        faults += deep_faults(Path(scratch), options.model)
        faults += [] if options.without_window else window_faults()
    kernel = "compiled" if COMPILED else "interpreted"
    if options.interpreted == COMPILED:
        faults.append(f"the kernel is {kernel}")
    print("\n".join(faults) or f"{PACKAGE} works, with its kernel {kernel}")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
