"""The `info` of a compiled Hunspell dictionary: its run-time settings, and its hints for ranking."""

from typing import Final

from etspell.automata import Info
from etspell.automata.affix_tape import Settings
from etspell.formats.hunspell.grammar import Grammar
from etspell.formats.hunspell.orthography import Orthography
from etspell.text.characters import normalise

# `info` is parsed each time that the dictionary opens.
_MOST_HINTS: Final = 2000


def describe(grammar: Grammar, settings: Settings, warnings: list[str]) -> Info:
    unanchored = dict.fromkeys(
        (normalise(typed.removeprefix("^").removesuffix("$")), normalise(meant))
        for typed, meant in grammar.replacements
    )
    return {
        "language": grammar.language,
        "kind": "Hunspell",
        "analyses": True,
        "warnings": warnings,
        "rules": {"kind": "affix", **settings._asdict()},
        "hints": {
            "replacements": [list(pair) for pair in unanchored if pair[0]][:_MOST_HINTS],
            "related": [list(map(normalise, letters)) for letters in grammar.related],
            "keyboard": grammar.keyboard,
            "split": "NOSPLITSUGS" not in grammar.switches,
        },
    }


def settings_of(grammar: Grammar) -> Settings:
    replacements = dict.fromkeys(grammar.replacements)
    anywhere = [(typed, meant) for typed, meant in replacements if typed and typed[0] != "^" and typed[-1] != "$"]
    orthography = Orthography(grammar)
    return Settings(
        language=grammar.language,
        switches=sorted(grammar.switches),
        ignored=orthography.ignored(),
        breaks=grammar.breaks,
        input_conversions=orthography.input_conversions(),
        output_conversions=orthography.output_conversions(),
        ligatures=orthography.ligatures(),
        cyclic=grammar.compounds,
        shortest_part=grammar.shortest_part,
        most_parts=grammar.numbers.get("COMPOUNDWORDMAX", 0),
        most_syllables=grammar.numbers.get("COMPOUNDSYLLABLE", 0),
        vowels=grammar.vowels,
        compound_rules=grammar.compound_rules,
        joint_patterns=grammar.joint_patterns,
        misspellings=anywhere if "CHECKCOMPOUNDREP" in grammar.switches else [],
    )
