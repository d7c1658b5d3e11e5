"""The `info` of a compiled Hunspell dictionary: its run-time settings, and its hints for ranking."""

from collections.abc import Iterator
from typing import Any, Final

from etspell.automata.affix_tape import Settings
from etspell.formats.hunspell.dic_file import sound_alikes
from etspell.formats.hunspell.grammar import Entry, Grammar
from etspell.text.characters import APOSTROPHES, normalise

# `info` is parsed each time that the dictionary opens.
_MOST_HINTS: Final = 2000


def describe(grammar: Grammar, entries: list[Entry], warnings: list[str]) -> dict[str, Any]:
    replacements = [pair for pair in dict.fromkeys([*grammar.replacements, *sound_alikes(entries, grammar)]) if pair[0]]
    unanchored = dict.fromkeys((typed.removeprefix("^").removesuffix("$"), meant) for typed, meant in replacements)
    return {
        "language": grammar.language,
        "kind": "Hunspell",
        "analyses": True,
        "warnings": warnings,
        "rules": {"kind": "affix", "cyclic": grammar.compounds, **_settings(grammar, replacements)._asdict()},
        "hints": {
            "replacements": [list(pair) for pair in unanchored if pair[0]][:_MOST_HINTS],
            "related": grammar.related,
            "keyboard": grammar.keyboard,
            "split": "NOSPLITSUGS" not in grammar.switches,
        },
    }


def _settings(grammar: Grammar, replacements: list[tuple[str, str]]) -> Settings:
    anywhere = [pair for pair in replacements if not pair[0].startswith("^") and not pair[0].endswith("$")]
    return Settings(
        language=grammar.language,
        switches=sorted(grammar.switches),
        ignored=grammar.ignored + ("'" if set(grammar.ignored) & set(APOSTROPHES) else ""),
        breaks=grammar.breaks,
        input_conversions=list(_input_conversions(grammar)),
        output_conversions=grammar.output_conversions,
        shortest_part=grammar.shortest_part,
        most_parts=grammar.numbers.get("COMPOUNDWORDMAX", 0),
        most_syllables=grammar.numbers.get("COMPOUNDSYLLABLE", 0),
        vowels=grammar.vowels,
        compound_rules=grammar.compound_rules,
        joint_patterns=grammar.joint_patterns,
        misspellings=anywhere if "CHECKCOMPOUNDREP" in grammar.switches else [],
    )


def _input_conversions(grammar: Grammar) -> Iterator[tuple[str, str]]:
    """Words arrive normalised, so a rule must be too. One for a ligature is dropped: French's ﬅ → ft is not st → ft."""
    for source, target in grammar.input_conversions:
        normal = normalise(source)
        if normal and normal != target and not (normal.isascii() and len(normal) > len(source)):
            yield normal, target
