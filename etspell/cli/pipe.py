"""Ispell's pipe protocol.

A line of text gets a reply for each word, then an empty line. A command gets no reply at all.

    *                                  the word is right
    & recieve 2 4: receive, relieve    it is wrong: how many suggestions follow, and its offset in characters
    # qqqqzzzz 4                       it is wrong, and there are none
"""

from collections.abc import Callable
from typing import Final

from etspell.automata import DictionaryError
from etspell.cli import terminal
from etspell.proofing.checker import Checker
from etspell.proofing.finding import Finding
from etspell.proofing.rejections import rejections
from etspell.text.addresses import with_addresses_as_words
from etspell.text.files.errors import TextFileError
from etspell.text.markup import mask_line
from etspell.text.markup.masking import State
from etspell.text.prose import Prose
from etspell.text.words import split_words
from etspell.version import VERSION

BANNER: Final = f"@(#) International Ispell Version 3.2.06 (but really etspell {VERSION})"

_COMMANDS: Final = tuple("*&@#!%+-~`")


class Conversation:
    """One client's lines and their replies. `save` stores the words that the client has added."""

    def __init__(
        self, checker: Checker, syntax: str, save: Callable[[list[str]], None], *, reads_addresses: bool = False
    ) -> None:
        self._reads_addresses = reads_addresses
        self._checker = checker
        self._syntax = syntax
        self._save = save
        self._markup_state: State = 0
        self._is_terse = False
        self._unsaved: dict[str, None] = {}

    def reply(self, line: str) -> list[str]:
        if line.startswith(_COMMANDS):
            self._obey(line[0], line[1:].strip())
            return []
        # The ^ that shields a line from being a command counts in the offsets.
        shield = int(line.startswith("^"))
        masked = mask_line(line[shield:], self._syntax, self._markup_state)
        mask, self._markup_state = masked.mask, masked.state
        mask = with_addresses_as_words(mask) if self._reads_addresses else mask
        return [*self._verdicts(Prose(line, " " * shield + mask)), ""]

    def _obey(self, command: str, word: str) -> None:
        if command in "*&@" and word:
            word = self._checker.spellers[0].casing.lower(word) if command == "&" else word
            self._checker.words.ignore(word)
            if command != "@":
                self._unsaved[word] = None
        elif command == "#":
            self._save_words()
        elif command in "!%":
            self._is_terse = command == "!"
        elif command in "+-":
            self._syntax = "latex" if command == "+" and word != "nroff" else "plain"
        # Clients set a mode before each new stretch of text, so a formula left open does not swallow it.
        if command in "!%+-":
            self._markup_state = 0

    def _save_words(self) -> None:
        try:
            if self._unsaved:
                self._save(list(self._unsaved))
            self._unsaved.clear()
        except (DictionaryError, TextFileError) as error:
            terminal.complain(error)

    def _verdicts(self, prose: Prose) -> list[str]:
        checker = self._checker
        checker.words.refresh()
        starts = [] if self._is_terse else split_words(prose.text, checker.alphabet)[2]
        verdicts = {prose.to_source(start, start)[0]: "*" for start in starts}
        verdicts |= {finding.start: self._correction(finding) for finding in rejections(checker, prose)}
        return [verdicts[start] for start in sorted(verdicts)]

    def _correction(self, finding: Finding) -> str:
        """Ispell's clients expect a longer list than a menu's."""
        found = self._checker.corrector.suggest_in(finding.typed, finding.context)
        if not found:
            return f"# {finding.word} {finding.start}"
        suggestions = ", ".join(finding.written.respelled(suggestion.word) for suggestion in found)
        return f"& {finding.word} {len(found)} {finding.start}: {suggestions}"
