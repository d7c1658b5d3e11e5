"""`etspell -a`, `-l` and `-vv`: what editors expect of Ispell."""

import codecs
import os
import re
import sys
from argparse import Namespace
from bisect import bisect_left
from collections.abc import Iterable, Iterator
from functools import partial
from pathlib import Path
from typing import Final

from etspell.cli import inputs, terminal
from etspell.cli.opening import names_in, open_checker, use_list
from etspell.cli.pipe import BANNER, Conversation
from etspell.library import Library, system
from etspell.library.entry import Source
from etspell.library.files.prose_file import ProseFile
from etspell.library.files.walk import CHECKED_ENDINGS
from etspell.proofing.checker import Checker
from etspell.text.addresses import with_addresses_as_words
from etspell.text.files import TextFileError, encode, read_text, write_atomically
from etspell.text.prose import Prose
from etspell.text.words import split_words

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
    languages, extensions = _dictionaries(options.languages or os.environ.get("DICTIONARY"))
    if options.show:
        _show_dictionaries(languages)
        if not (options.pipe or options.list):
            return terminal.CLEAN
    checker = open_checker(languages)
    for path in extensions:
        use_list(checker, path, is_hunspells=True)
    personal = Path(options.personal).expanduser() if options.personal else None
    if personal and personal.exists():
        use_list(checker, personal, is_hunspells=True)
    if not options.pipe:
        return _list(checker, options, codec)
    save = partial(_append, personal) if personal else partial(_add, checker)
    conversation = Conversation(checker, options.syntax, save, reads_addresses=options.check_url)
    _send([BANNER], "ascii")
    for data in inputs.lines_of(inputs.standard_input()):
        used = codec or _utf8_or_latin1(data)
        _send(conversation.reply(data.decode(used, "replace").rstrip("\r\n")), used)
    return terminal.CLEAN


def _dictionaries(given: str | None) -> tuple[list[str], list[Path]]:
    """Return the languages, and the lists that extend them: as in Hunspell, a later `.dic` that has no `.aff`."""
    languages, extensions = list[str](), list[Path]()
    for name in names_in(given) if given else ():
        folders = (Path(), *system.system_folders()) if languages else ()
        found = next((file for folder in folders if os.path.isfile(file := folder / f"{name}.dic")), None)  # noqa: PTH113
        if found and not found.with_suffix(".aff").exists():
            extensions.append(found)
        else:
            languages.append(_LANGUAGES.get(name, name))
    return languages, extensions


def _show_dictionaries(languages: list[str]) -> None:
    """Hunspell prints this on standard error too."""
    library = Library()
    loaded = [library.entry(name) for name in languages or [library.default_language()]]
    lines = [
        "SEARCH PATH:",
        os.pathsep.join(map(str, system.system_folders())),
        "AVAILABLE DICTIONARIES (path is not mandatory for -d option):",
        *(
            str(entry.path.with_suffix("")) if entry.path.suffix == ".dic" and entry.origin == "system" else entry.name
            for entry in library.entries()
        ),
        "LOADED DICTIONARY:",
        *(str(file) for entry in loaded for file in sorted(Source(entry.path).files())),
    ]
    print(*map(terminal.printable, lines), sep="\n", file=sys.stderr)


def _listed(checker: Checker, prose: Prose, options: Namespace) -> Iterator[str]:
    """Yield what -l, -G, -L or -w prints."""
    mistakes = checker.misspellings_in(prose)
    if not (options.good or options.lines or options.first_word):
        yield from (mistake.word for mistake in mistakes)
        return
    words, _, starts = split_words(prose.text, checker.alphabet)
    spans = [prose.to_source(start, start + len(word)) for word, start in zip(words, starts, strict=True)]
    wrong = {mistake.start for mistake in mistakes}
    if not (options.lines or options.first_word):
        yield from (prose.source[start:end] for start, end in spans if start not in wrong)
        return
    starts = [start for start, _ in spans]
    for line in re.finditer(r"[^\r\n]+", prose.source):
        inside = starts[bisect_left(starts, line.start()) : bisect_left(starts, line.end())]
        if inside and wrong.isdisjoint(inside[:1] if options.first_word else inside) == options.good:
            yield line[0].expandtabs(1)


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
    for file in inputs.files(options.files, CHECKED_ENDINGS, codec, checker.check):
        if isinstance(file, ProseFile):
            read = file.with_choices(syntax=options.syntax).prose()
            read = Prose(read.source, with_addresses_as_words(read.mask)) if options.check_url else read
            _send(_listed(checker, read, options), codec or "utf-8")
        else:
            terminal.complain(file)
            status = terminal.FAILED
    return status


def _add(checker: Checker, words: list[str]) -> None:
    for word in words:
        checker.words.add_word(word)


def _append(path: Path, words: list[str]) -> None:
    """The list may be Hunspell's too, so every line of it stays as it is."""
    text, encoding, bom = read_text(path) if path.exists() else ("", "utf-8", False)
    known = set(text.splitlines())
    line_end = "\r\n" if "\r\n" in text else "\n"
    if text and not text.endswith("\n"):
        text += line_end
    text += "".join(word.replace("/", "\\/") + line_end for word in words if word not in known)
    try:
        data = encode(text, encoding, bom)
    except TextFileError as error:
        raise TextFileError(f"{path}: {error}") from None
    write_atomically(path, data)
