"""`etspell -a`, `-l` and `-vv`: what editors expect of Ispell."""

import codecs
import os
import sys
from argparse import Namespace
from collections.abc import Iterable
from functools import partial
from pathlib import Path
from typing import Final

from etspell.cli import inputs, terminal
from etspell.cli.opening import open_checker, use_list
from etspell.cli.pipe import BANNER, Conversation
from etspell.proofing.checker import Checker
from etspell.text.files import TextFileError, encode, read_text, write_atomically

# Ispell's own names for dictionaries, which Emacs offers without being configured.
_LANGUAGES: Final = {
    "american": "en_US", "british": "en_GB", "brasileiro": "pt_BR", "castellano": "es", "castellano8": "es",
    "dansk": "da", "deutsch": "de", "deutsch8": "de", "francais": "fr", "italiano": "it", "nederlands": "nl",
    "nederlands8": "nl", "norsk": "nb", "portugues": "pt", "svenska": "sv",
}  # fmt: skip


def run(options: Namespace) -> int:
    if options.version:
        print(BANNER)
        return terminal.CLEAN
    codec = _codec(options.encoding)
    language = options.languages or os.environ.get("DICTIONARY")
    checker = open_checker([_LANGUAGES.get(language, language)] if language else [])
    personal = Path(options.personal).expanduser() if options.personal else None
    if personal and personal.exists():
        use_list(checker, personal, is_hunspells=True)
    if not options.pipe:
        return _list(checker, options, codec)
    save = partial(_append, personal) if personal else partial(_add, checker)
    conversation = Conversation(checker, options.syntax, save)
    _send([BANNER], "ascii")
    for data in inputs.lines_of(inputs.standard_input()):
        used = codec or _utf8_or_latin1(data)
        _send(conversation.reply(data.decode(used, "replace").rstrip("\r\n")), used)
    return terminal.CLEAN


def _codec(encoding: str | None) -> str | None:
    try:
        if encoding is None or "\n".encode(encoding) == b"\n":
            return encoding and codecs.lookup(encoding).name
    except (LookupError, ValueError):
        raise terminal.CommandError(f"there is no encoding called {encoding!r}") from None
    raise terminal.CommandError(f"the pipe protocol cannot be spoken in {encoding}; use UTF-8")


def _utf8_or_latin1(data: bytes) -> str:
    """Emacs's built-in dictionary entries send Latin-1 without saying so."""
    return "utf-8" if data.decode(errors="ignore").encode() == data else "latin-1"


def _send(lines: Iterable[str], codec: str) -> None:
    sys.stdout.buffer.write("".join(f"{terminal.printable(line)}\n" for line in lines).encode(codec, "replace"))
    sys.stdout.buffer.flush()


def _list(checker: Checker, options: Namespace, codec: str | None) -> int:
    """Mistakes are no failure here: Emacs takes any status but 0 for one."""
    status = terminal.CLEAN
    for document in inputs.documents(options.files, codec, checker.check):
        if isinstance(document, inputs.Document):
            mistakes = checker.misspellings(document.text, document.syntax(options.syntax))
            _send((mistake.word for mistake in mistakes), codec or "utf-8")
        else:
            terminal.complain(document)
            status = terminal.FAILED
    return status


def _add(checker: Checker, words: list[str]) -> None:
    for word in words:
        checker.add_word(word)


def _append(path: Path, words: list[str]) -> None:
    """The list may be Hunspell's too, so every line of it stays as it is."""
    text, encoding, bom = read_text(path) if path.exists() else ("", "utf-8", False)
    known = set(text.splitlines())
    line_end = "\r\n" if "\r\n" in text else "\n"
    if text and not text.endswith("\n"):
        text += line_end
    text += "".join(word + line_end for word in words if word not in known)
    try:
        data = encode(text, encoding, bom)
    except TextFileError as error:
        raise TextFileError(f"{path}: {error}") from None
    write_atomically(path, data)
