"""The lexical symbols of affixes and stems."""

from collections import Counter
from typing import Final

from etspell.automata import affix_tape as tape
from etspell.formats.hunspell.flags import Flags
from etspell.formats.hunspell.grammar import Affix, Entry, Grammar

# Allomorphs, sound-alikes and hyphenation describe no reading, and would set each stem apart from all others.
_NOT_ANALYSIS: Final = ("al:", "ph:", "hy:", "st:")
_HUNGARIAN_EXTRA_SYLLABLES: Final = {"c": 2, "J": 1}


def affix_symbols(grammar: Grammar) -> dict[Affix, str]:
    symbols = {}
    for affix, order in _in_order(grammar.prefixes):
        extra_parts = int(grammar.counts_syllables and grammar.syllables(affix.text) > 1)
        prefix = tape.Prefix(len(affix.text), order, affix.strip, extra_parts, _analysis(affix.fields))
        symbols[affix] = tape.write_symbol(prefix)
    for affix, order in _in_order(grammar.suffixes):
        syllables, flag = _hungarian_count(affix, grammar) if grammar.counts_syllables else (0, "")
        symbols[affix] = tape.write_symbol(tape.Suffix(order, syllables, flag, _analysis(affix.fields)))
    return symbols


class StemSymbols:
    def __init__(self, grammar: Grammar, consulted_flags: Flags) -> None:
        self._step = -1 if grammar.mirrored else 1
        self._consulted_flags = consulted_flags
        self._known: dict[tuple[object, ...], str] = {}

    def symbol(self, entry: Entry, traits: int, rest: str, whole: bool = False) -> str:
        flags = entry.flags & self._consulted_flags
        lemma = self._lemma(entry) if "st:" in entry.fields else (0, "")
        key = (rest, whole, entry.homonym, traits, flags, lemma, entry.fields)
        if key not in self._known:
            fields = _analysis(entry.fields)
            stem = tape.Stem(rest, whole, entry.homonym, traits & tape.STORED_TRAITS, sorted(flags), lemma, fields)
            self._known[key] = tape.write_symbol(stem)
        return self._known[key]

    def _lemma(self, entry: Entry) -> tuple[int, str]:
        word = entry.word[:: self._step]
        lemma = next((field[3:] for field in entry.fields.split() if field.startswith("st:")), word)
        shared = next(length for length in range(len(word), -1, -1) if lemma.startswith(word[:length]))
        return len(word) - shared, lemma[shared:]


def _in_order(classes: dict[str, list[Affix]]) -> list[tuple[Affix, int]]:
    """Of rules that add the same letters, Hunspell tries the last defined first."""
    seen: Counter[str] = Counter()
    ordered = []
    for affix in reversed([affix for rules in classes.values() for affix in rules]):
        ordered.append((affix, seen[affix.text]))
        seen[affix.text] += 1
    return ordered


def _analysis(fields: str) -> str:
    return " ".join(field for field in fields.split() if not field.startswith(_NOT_ANALYSIS))


def _hungarian_count(suffix: Affix, grammar: Grammar) -> tuple[int, str]:
    """Inflections do not count towards a compound's syllables, nor does a final adjectival -i; derivations do."""
    is_adjectival = suffix.text.endswith("i") and not suffix.text.endswith(("yi", "ti"))
    syllables = -int(is_adjectival) if suffix.continuation else -grammar.syllables(suffix.text)
    if "SYLLABLENUM" not in grammar.switches or not suffix.text:
        return syllables, ""
    return syllables + _HUNGARIAN_EXTRA_SYLLABLES.get(suffix.flag, 0), "I" if suffix.flag == "I" else ""
