"""Check the etspell that this Python has installed: its kernel, dictionaries, licences, icons and command."""

import argparse
import os
import subprocess
import sys
import sysconfig
import tempfile
import zipfile
from collections.abc import Iterator
from pathlib import Path

import etspell
from etspell.automata import COMPILED
from etspell.library import Library

CORRECTIONS = {"en_US": ("recieve", "receive"), "en_GB": ("colur", "colour"), "tr_TR": ("ogretmen", "öğretmen")}
SENTENCES = {"en_US": ("It went better then we expected.", "than"), "tr_TR": ("Yarın bende geliyorum.", "ben de")}
WORD_NAMESPACE = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"
PACKAGE = Path(etspell.__file__).parent


def file_faults() -> Iterator[str]:
    wanted = ["py.typed", "resources/icons/etspell.svg", "resources/fonts/LICENSE"]
    for folder in (*CORRECTIONS, "languages"):
        wanted += [f"dictionaries/{folder}/LICENSE", f"dictionaries/{folder}/README.md"]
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
    command = [str(Path(sysconfig.get_path("scripts"), "etspell")), "check", "--language", "en_US", "letter.txt"]
    result = subprocess.run(command, cwd=scratch, capture_output=True, text=True, check=False)
    if result.returncode != 1 or "recieve" not in result.stdout:
        yield f"`etspell check` ended with {result.returncode}, and printed: {result.stdout}{result.stderr}"


def proofreading_faults(scratch: Path) -> Iterator[str]:
    for language, (text, meant) in SENTENCES.items():
        if [finding.suggestions[0] for finding in etspell.load(language).proofread(text)] != [meant]:
            yield f"{language} does not find {meant} in: {text}"
    body = "<body><p><r><t>We recieved it.</t></r></p></body>"
    with zipfile.ZipFile(path := scratch / "letter.docx", "w") as archive:
        archive.writestr("word/document.xml", f'<document xmlns="{WORD_NAMESPACE}">{body}</document>')
    subprocess.run([sys.executable, "-m", "etspell", "fix", "-l", "en_US", path], cwd=scratch, capture_output=True)
    with zipfile.ZipFile(path) as archive:
        if b"We received it." not in archive.read("word/document.xml"):
            yield "`etspell fix` does not correct a .docx"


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
    options = parser.parse_args()
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        os.environ.update(ETSPELL_HOME=scratch, ETSPELL_DICPATH="")
        faults = [*file_faults(), *dictionary_faults(Path(scratch)), *command_faults(Path(scratch))]
        faults += proofreading_faults(Path(scratch))
        faults += [] if options.without_window else window_faults()
    kernel = "compiled" if COMPILED else "interpreted"
    if options.interpreted == COMPILED:
        faults.append(f"the kernel is {kernel}")
    print("\n".join(faults) or f"{PACKAGE} works, with its kernel {kernel}")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
