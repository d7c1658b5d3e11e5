"""Parsing the `.aff` file: first its options and tables, then the affix classes, which depend on them."""

import re
from collections.abc import Callable, Iterator
from typing import Final, NamedTuple

from etspell.automata import DictionaryError
from etspell.automata.affix_tape import JointPattern
from etspell.formats.hunspell.conditions import ANY_LETTER, both, literal, parse_condition
from etspell.formats.hunspell.flags import FLAG_TYPES, NO_FLAGS, FlagSyntax, leading_number
from etspell.formats.hunspell.grammar import Affix, Grammar
from etspell.formats.hunspell.orthography import Orthography
from etspell.formats.hunspell.source import SourceText, Warnings, is_legible, wrong_encoding
from etspell.limits import MAX_WORD_LENGTH
from etspell.text.characters import normalise

# fmt: off
_SWITCHES: Final = frozenset({
    "CHECKCOMPOUNDCASE", "CHECKCOMPOUNDDUP", "CHECKCOMPOUNDREP", "CHECKCOMPOUNDTRIPLE", "CHECKSHARPS",
    "COMPLEXPREFIXES", "COMPOUNDMORESUFFIXES", "FORBIDWARN", "FULLSTRIP", "NOSPLITSUGS", "SIMPLIFIEDTRIPLE",
    "SYLLABLENUM",
})
_FLAG_DIRECTIVES: Final = frozenset({
    "CIRCUMFIX", "COMPOUNDBEGIN", "COMPOUNDEND", "COMPOUNDFLAG", "COMPOUNDFORBIDFLAG", "COMPOUNDMIDDLE",
    "COMPOUNDPERMITFLAG", "COMPOUNDROOT", "FORBIDDENWORD", "FORCEUCASE", "KEEPCASE", "NEEDAFFIX", "NOSUGGEST",
    "ONLYINCOMPOUND", "SUBSTANDARD", "WARN",
})
# These steer Hunspell's own suggestions, tokeniser or generator, or Hunspell itself passes them over.
_WITHOUT_EFFECT: Final = frozenset({
    "COMPOUNDFIRST", "GENERATE", "HOME", "HU_KOTOHANGZO", "LEMMA_PRESENT", "MAXCPDSUGS", "MAXDIFF", "MAXNGRAMSUGS",
    "NAME", "NONGRAMSUGGEST", "ONLYMAXDIFF", "ONLYROOT", "PHONE", "SUGSWITHDOTS", "TRY", "VERSION", "WORDCHARS",
})
# fmt: on
_READ_APART: Final = frozenset({"SET", "FLAG", "PFX", "SFX"})
_FORMER_NAMES: Final = {"PSEUDOROOT": "NEEDAFFIX", "COMPOUNDLAST": "COMPOUNDEND"}
_FIELDS: Final = re.compile(r"[^ \t]+")
_DIRECTIVE: Final = re.compile(r"[A-Z][A-Z_0-9]{1,40}")
_RULE_ITEM: Final = re.compile(r"(?:\(([^()]+)\)|([^*?]))([*?]?)")
_RELATED: Final = re.compile(r"\(([^()]+)\)|(.)")
_MAX_FIELD_LENGTH: Final = 4096


class _Line(NamedTuple):
    number: int
    name: str
    values: list[str]


def parse_aff(source: SourceText, declared_encoding: str, warnings: Warnings) -> tuple[Grammar, FlagSyntax]:
    lines = [
        _Line(number, fields[0], fields[1:])
        for number, text in enumerate(source.lines, 1)
        if (fields := _FIELDS.findall(text)) and not fields[0].startswith("#")
    ]
    if len(lines) > 1 and not any(_DIRECTIVE.fullmatch(line.name) for line in lines):
        raise DictionaryError(f"{source.name}: this is not a Hunspell affix file; no line starts with a directive")
    _mend_misnamed_rules(lines, source, warnings)
    syntax = FlagSyntax(_flag_type(lines, source), declared_encoding)
    grammar = _OptionReader(source, syntax, warnings).read(lines)
    _AffixReader(source, syntax, grammar, warnings).read([line for line in lines if line.name in ("PFX", "SFX")])
    return grammar, syntax


def _mend_misnamed_rules(lines: list[_Line], source: SourceText, warnings: Warnings) -> None:
    """Within a class, libhunspell does not look at a line's first word, so `SFT` passes for `SFX`."""
    due = 0
    for index, line in enumerate(lines):
        if due > 0 and len(line.values) >= 3 and line.values[0] == lines[index - 1].values[0]:
            due, name = due - 1, lines[index - 1].name
            if line.name not in ("PFX", "SFX"):
                warnings.add(source.where(line.number), f"a rule that starts with another word was read as {name}")
                lines[index] = line._replace(name=name)
        else:
            due = (_promised_rules(line) or 0) if line.name in ("PFX", "SFX") else 0


def _flag_type(lines: list[_Line], source: SourceText) -> str:
    line = next((line for line in lines if line.name == "FLAG" and line.values), None)
    if line is None:
        return ""
    for flag_type in FLAG_TYPES:
        if line.values[0].lower().replace("-", "") == flag_type.lower().replace("-", ""):
            return flag_type
    raise DictionaryError(f"{source.where(line.number)}: FLAG must be long, num or UTF-8, not {line.values[0][:20]!r}")


class _OptionReader:
    def __init__(self, source: SourceText, syntax: FlagSyntax, warnings: Warnings) -> None:
        self._source = source
        self._syntax = syntax
        self._warnings = warnings
        self._grammar = grammar = Grammar()
        self._opened_tables: set[str] = set()
        # For each table: how many values a row needs, and what takes the row.
        self._tables: dict[str, tuple[int, Callable[[list[str]], None]]] = {
            "AF": (0, lambda row: syntax.aliases.append(frozenset(syntax.split(row[0])) if row else NO_FLAGS)),
            "AM": (0, lambda row: grammar.field_aliases.append(" ".join(row))),
            "BREAK": (1, lambda row: grammar.breaks.append(normalise(row[0]) or row[0])),
            "CHECKCOMPOUNDPATTERN": (2, self._add_joint_pattern),
            "COMPOUNDRULE": (1, self._add_compound_rule),
            "ICONV": (2, lambda row: grammar.input_conversions.append((row[0], row[1].replace("_", " ")))),
            "MAP": (1, lambda row: grammar.related.append(list(map("".join, _RELATED.findall(row[0]))))),
            "OCONV": (2, lambda row: grammar.output_conversions.append((row[0], row[1].replace("_", " ")))),
            "REP": (2, lambda row: grammar.replacements.append((row[0].replace("_", " "), row[1].replace("_", " ")))),
        }

    def read(self, lines: list[_Line]) -> Grammar:
        for line in lines:
            if line.name in _READ_APART or line.name in _WITHOUT_EFFECT:
                continue
            if line.name in _SWITCHES:
                self._grammar.switches.add(line.name)
            elif any(len(value) > _MAX_FIELD_LENGTH for value in line.values):
                raise DictionaryError(f"{self._where(line)}: a value is longer than {_MAX_FIELD_LENGTH:,} characters")
            elif line.name in self._tables:
                self._read_row(line)
            else:
                self._read_option(line)
        return self._grammar

    def _read_row(self, line: _Line) -> None:
        needed, take = self._tables[line.name]
        if line.name not in self._opened_tables:
            self._opened_tables.add(line.name)
            if line.name == "BREAK":
                self._grammar.breaks.clear()
            if line.values and leading_number(line.values[0]) is not None:
                return
        if len(line.values) < needed:
            self._warnings.add(self._where(line), f"an incomplete {line.name} line was left out")
            return
        if line.name in ("BREAK", "ICONV", "MAP", "OCONV", "REP"):
            self._require_legible(line, line.values[:needed])
        take(line.values)

    def _read_option(self, line: _Line) -> None:
        grammar, name = self._grammar, _FORMER_NAMES.get(line.name, line.name)
        value = line.values[0] if line.values else ""
        if name in _FLAG_DIRECTIVES:
            if not (flag := self._syntax.single(value)):
                raise DictionaryError(f"{self._where(line)}: {line.name} names no flag")
            if name == line.name or name not in grammar.flags:
                grammar.flags[name] = flag
        elif name in ("COMPOUNDMIN", "COMPOUNDWORDMAX", "COMPOUNDSYLLABLE"):
            if (number := leading_number(value)) is None:
                raise DictionaryError(f"{self._where(line)}: {name} needs a number")
            grammar.numbers[name] = number
            if name == "COMPOUNDSYLLABLE":
                grammar.vowels = line.values[1] if len(line.values) > 1 else "AEIOUaeiou"
                self._require_legible(line, [grammar.vowels])
        elif name == "LANG":
            grammar.language = value.replace("-", "_") if value.isascii() else ""
        elif name == "IGNORE":
            self._require_legible(line, [value])
            grammar.ignored = value
        elif name == "KEY":
            grammar.keyboard = [row for row in value.split("|") if row and is_legible(row)]
        elif _DIRECTIVE.fullmatch(name):
            self._warnings.add(self._where(line), f"the directive {name} is not supported, and has no effect")
        else:
            self._warnings.add(self._where(line), "a line that starts with no directive was left out")

    def _add_joint_pattern(self, row: list[str]) -> None:
        (end, _, end_flag), (begin, _, begin_flag) = row[0].partition("/"), row[1].partition("/")
        written = row[2] if len(row) > 2 and not row[2].startswith("#") else ""
        if is_legible(end + begin + written):
            single = self._syntax.single
            self._grammar.joint_patterns.append(JointPattern(end, single(end_flag), begin, single(begin_flag), written))

    def _add_compound_rule(self, row: list[str]) -> None:
        bracketed = "(" in row[0]
        text = row[0] if bracketed or self._syntax.flag_type else "".join(self._syntax.split(row[0]))
        if rule := [(self._syntax.single(name) or one, repeat) for name, one, repeat in _RULE_ITEM.findall(text)]:
            self._grammar.compound_rules.append(rule)

    def _require_legible(self, line: _Line, values: list[str]) -> None:
        if not all(map(is_legible, values)):
            raise wrong_encoding(self._source, line.number)

    def _where(self, line: _Line) -> str:
        return self._source.where(line.number)


class _AffixReader:
    def __init__(self, source: SourceText, syntax: FlagSyntax, grammar: Grammar, warnings: Warnings) -> None:
        self._source = source
        self._syntax = syntax
        self._grammar = grammar
        self._warnings = warnings
        self._orthography = Orthography(grammar)

    def read(self, lines: list[_Line]) -> None:
        for header, rules in self._classes(lines):
            is_suffix = (header.name == "SFX") != self._grammar.mirrored
            side = self._grammar.suffixes if is_suffix else self._grammar.prefixes
            flag = self._syntax.single(header.values[0])
            combines = header.values[1].startswith("Y")
            side.setdefault(flag, []).extend(self._affix(rule, flag, combines) for rule in rules)

    def _classes(self, lines: list[_Line]) -> Iterator[tuple[_Line, list[_Line]]]:
        start = 0
        while start < len(lines):
            header, end = lines[start], start + 1
            where = self._source.where(header.number)
            if (promised := _promised_rules(header)) is None:
                raise DictionaryError(f"{where}: expected a heading such as “{header.name} A Y 3”")
            while end < len(lines) and self._continues(header, lines[end], end - start <= promised):
                end += 1
            found = end - start - 1
            mismatch = f"{header.name} {_shown(header.values[0])} promises {promised} rules, found {found}"
            if found != promised:
                self._warnings.add(where, f"{mismatch}; all were used")
            yield header, lines[start + 1 : end]
            start = end

    def _continues(self, header: _Line, line: _Line, is_due: bool) -> bool:
        if len(line.values) < 3 or self._syntax.single(line.values[0]) != self._syntax.single(header.values[0]):
            return False
        return line.name == header.name and (is_due or line.values[1] not in ("Y", "N"))

    def _affix(self, line: _Line, flag: str, combines: bool) -> Affix:
        _, strip, addition, *rest = line.values
        text, _, flags = addition.partition("/")
        condition = rest[0] if rest and not rest[0].startswith("#") else "."
        if not is_legible(strip + text + condition):
            raise wrong_encoding(self._source, line.number)
        orthography, where = self._orthography, self._source.where(line.number)
        strip, text = (orthography.stored(part) if part != "0" else "" for part in (strip, text))
        classes, is_sound = parse_condition(orthography.normal(condition), at_end=line.name == "SFX")
        if not is_sound:
            self._warnings.add(where, "a condition has a stray ^ or ], and was read as Hunspell reads it")
        if max(len(strip), len(text), len(classes)) > MAX_WORD_LENGTH:
            raise DictionaryError(f"{where}: the rule is longer than a word may be ({MAX_WORD_LENGTH} letters)")
        if (continuation := self._syntax.attached(flags)) is None:
            self._warnings.add(where, "flags were left out, because no AF line has their number")
        at_end = line.name == "SFX"
        stripped = literal(reversed(strip) if at_end != self._grammar.mirrored else strip)
        if "FULLSTRIP" not in self._grammar.switches:
            stripped += (ANY_LETTER,)
        whole = both(classes[::-1] if at_end else classes, stripped)
        return Affix(
            flag, combines, strip, text, continuation or NO_FLAGS, whole, orthography.fields(" ".join(rest[1:]))
        )


def _promised_rules(header: _Line) -> int | None:
    return leading_number(header.values[2]) if len(header.values) >= 3 else None


def _shown(flag: str) -> str:
    return flag[:20] if is_legible(flag) else ascii(flag[:20])
