"""Parsing the `.dic` file: a count, then a stem a line, with its flags and morphological fields."""

import re
from collections.abc import Iterator
from typing import Final

from etspell.automata import DictionaryError, Progress
from etspell.automata.affix_tape import Capitals, LetterCase
from etspell.formats.hunspell.flags import NO_FLAGS, FlagSyntax
from etspell.formats.hunspell.grammar import Entry, Grammar
from etspell.formats.hunspell.orthography import Orthography
from etspell.formats.hunspell.source import SourceText, Warnings, is_legible, wrong_encoding
from etspell.limits import MAX_WORD_LENGTH

_COUNT: Final = re.compile(r"[ \t]*[0-9]+(?:[ \t].*)?")
_FIELDS_START: Final = re.compile(r"\t| (?=[^ ]{2}:)")
_FLAGS_START: Final = re.compile(r"(?<=[^\\])/")
_LINES_PER_REPORT: Final = 10_000
# Illegible words are left out with a warning while legible accented ones outnumber them this many times.
_LEGIBLE_MAJORITY: Final = 20


def parse_dic(
    source: SourceText, grammar: Grammar, syntax: FlagSyntax, warnings: Warnings, progress: Progress
) -> list[Entry]:
    orthography = Orthography(grammar)
    entries: list[Entry] = []
    homonyms: dict[str, int] = {}
    illegible: list[int] = []
    for number, line in _stem_lines(source, progress):
        written, flag_field, fields = _split(line)
        if not written.isalpha() and not is_legible(written):
            illegible.append(number)
        elif len(word := orthography.stored(written)) > MAX_WORD_LENGTH:
            warnings.add(source.where(number), f"a word of more than {MAX_WORD_LENGTH} letters was left out")
        elif word:
            if (flags := syntax.attached(flag_field)) is None:
                warnings.add(source.where(number), "flags were left out, because no AF line has their number")
            homonyms[word] = homonym = homonyms.get(word, -1) + 1
            entries.append(Entry(word, flags or NO_FLAGS, fields and orthography.fields(fields), homonym))
    if illegible and len(illegible) * _LEGIBLE_MAJORITY > sum(not word.isascii() for word in homonyms):
        raise wrong_encoding(source, illegible[0])
    for number in illegible:
        warnings.add(source.where(number), f"a word that is not {source.encoding.upper()} text was left out")
    if not entries:
        raise DictionaryError(f"{source.name}: there are no words in it")
    return entries + _capital_forms(entries, grammar, set(homonyms))


def sound_alikes(entries: list[Entry], grammar: Grammar) -> Iterator[tuple[str, str]]:
    """Yield the replacements that `ph:` fields stand for: `pretty ph:prity*` gives prit → prett."""
    for entry in entries:
        if "ph:" not in entry.fields or entry.only_in_capitals:
            continue
        word = entry.word[::-1] if grammar.mirrored else entry.word
        for typed in (field[3:] for field in entry.fields.split() if field.startswith("ph:")):
            before, _, after = typed.partition("->")
            if before and after:
                yield before, after
            elif typed.endswith("*") and len(typed) > 2 and len(word) > 1:
                yield typed[:-2], word[:-1]
            else:
                yield typed, word


def _stem_lines(source: SourceText, progress: Progress) -> Iterator[tuple[int, str]]:
    """The count only sizes Hunspell's hash table, so it may be wrong or missing."""
    expects_count = True
    for number, line in enumerate(source.lines, 1):
        if number % _LINES_PER_REPORT == 0:
            progress(number / len(source.lines))
        if not line or line.isspace():
            continue
        # Italian's notes start with a slash and German's with a tab, which leaves them without a word.
        if not (expects_count and _COUNT.fullmatch(line)) and not line.startswith(("\t", "/ ", "# ")):
            yield number, line.strip(" ")
        expects_count = False


def _split(line: str) -> tuple[str, str, str]:
    fields = ""
    if ("\t" in line or ":" in line) and (found := _FIELDS_START.search(line)):
        line, fields = line[: found.start()].rstrip(" "), line[found.end() :]
    if "\\" not in line and not line.startswith("/"):
        word, _, flags = line.partition("/")
        return word, flags, fields
    word, *rest = _FLAGS_START.split(line, 1)
    return word.replace("\\/", "/"), "".join(rest), fields


def _capital_forms(entries: list[Entry], grammar: Grammar, taken: set[str]) -> list[Entry]:
    """Add `Ipod` for `iPod` and `Nasa` for `NASA/S`, through which IPOD and NASA'S are found."""
    case = LetterCase(grammar.language)
    forbidden = grammar.flags.get("FORBIDDENWORD")
    step = -1 if grammar.mirrored else 1
    added = []
    for entry in entries:
        if entry.word.islower() or forbidden in entry.flags:
            continue
        capitals = case.capitals(entry.word[::step])
        if capitals is Capitals.MIXED or (capitals is Capitals.ALL and entry.flags):
            word = case.capitalise(case.lower(entry.word[::step]))[::step]
            if word not in taken:
                taken.add(word)
                fields = f"{entry.fields} st:{entry.word[::step]}"
                added.append(Entry(word, entry.flags, fields, only_in_capitals=True))
    return added
