"""Compares fi_FI with libvoikko: verdicts, lemmas and corrections.

python -m benchmarks.voikko_agreement [--words 20000] [--seed 1] [--show]
"""

import argparse
import ctypes
import random
import time
from collections.abc import Callable, Sequence
from ctypes import POINTER, byref, c_char_p, c_int, c_void_p
from pathlib import Path
from typing import Final

import etspell
from benchmarks.measuring import edited
from benchmarks.peers import PeerMissing, c_library
from etspell.spelling.speller import Speller

MORPHOLOGY: Final = Path("/usr/lib/voikko/5/mor-standard/mor.vfst")

_LETTERS: Final = "abdefghijklmnoprstuvyäö"
_FREQUENT: Final = 100_000
_CORRECTED: Final = 500


class Voikko:
    def __init__(self) -> None:
        signatures = {
            "voikkoInit": (c_void_p, POINTER(c_char_p), c_char_p, c_char_p),
            "voikkoSpellCstr": (c_int, c_void_p, c_char_p),
            "voikkoSuggestCstr": (POINTER(c_char_p), c_void_p, c_char_p),
            "voikkoFreeCstrArray": (None, POINTER(c_char_p)),
            "voikkoAnalyzeWordCstr": (POINTER(c_void_p), c_void_p, c_char_p),
            "voikko_mor_analysis_value_cstr": (c_void_p, c_void_p, c_char_p),
            "voikko_free_mor_analysis_value_cstr": (None, c_void_p),
            "voikko_free_mor_analysis": (None, POINTER(c_void_p)),
        }
        self._c = c_library("voikko", "libvoikko1", signatures)
        self._handle = self._c.voikkoInit(byref(c_char_p()), b"fi", None)
        if not self._handle:
            raise PeerMissing("libvoikko has no Finnish dictionary (Debian: voikko-fi)")

    def check(self, word: str) -> bool:
        return bool(self._c.voikkoSpellCstr(self._handle, word.encode()) == 1)

    def suggest(self, word: str) -> list[str]:
        found = self._c.voikkoSuggestCstr(self._handle, word.encode())
        words: list[str] = []
        while found and found[len(words)]:
            words.append(found[len(words)].decode())
        self._c.voikkoFreeCstrArray(found)
        return words

    def lemmas(self, word: str) -> list[str]:
        found = self._c.voikkoAnalyzeWordCstr(self._handle, word.encode())
        lemmas: list[str] = []
        while found and found[len(lemmas)]:
            text = self._c.voikko_mor_analysis_value_cstr(found[len(lemmas)], b"BASEFORM")
            lemmas.append(ctypes.string_at(text).decode() if text else "")
            self._c.voikko_free_mor_analysis_value_cstr(text)
        self._c.voikko_free_mor_analysis(found)
        return lemmas


def mix(words: Sequence[str], chance: random.Random) -> dict[str, list[str]]:
    return {
        "frequent words": list(words),
        "capitalised": [word.capitalize() for word in words],
        "upper case": [word.upper() for word in words],
        "one-edit typos": [edited(word, _LETTERS, chance) or word for word in words],
        "glued pairs": [word + chance.choice(words) for word in words],
        "hyphenated pairs": [f"{word}-{chance.choice(words)}" for word in words],
    }


def main(argv: Sequence[str] | None = None) -> None:
    from wordfreq import top_n_list

    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--words", type=int, default=20_000, help="how many of the frequent words to draw")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--show", action="store_true", help="print some of the disagreements")
    options = parser.parse_args(argv)
    chance = random.Random(options.seed)
    words = chance.sample([word for word in top_n_list("fi", _FREQUENT) if word.isalpha()], options.words)
    speller, voikko = etspell.load(MORPHOLOGY), Voikko()
    _compare_verdicts(speller, voikko, mix(words, chance), options.show)
    known = list(filter(voikko.check, words))
    differing = [word for word in known if not {each.lemma for each in speller.analyze(word)} & {*voikko.lemmas(word)}]
    print(f"\nA lemma is one of libvoikko's for {1 - len(differing) / len(known):.2%} of {len(known):,} words.")
    if options.show:
        print(*(f"{word}: {voikko.lemmas(word)} {speller.analyze(word)[:1]}" for word in differing[:30]), sep="\n")
    slips = [(slip, word) for word in known if not voikko.check(slip := edited(word, _LETTERS, chance) or word)][
        :_CORRECTED
    ]
    print(f"\n| {len(slips)} one-edit typos | First, % | Top five, % | ms a word |\n|---|---|---|---|")
    _score("etspell", lambda word: [each.word for each in speller.suggest(word)], slips)
    _score("libvoikko", voikko.suggest, slips)


def _compare_verdicts(speller: Speller, voikko: Voikko, kinds: dict[str, list[str]], show: bool) -> None:
    print("| Kind | Words | libvoikko accepts, % | Agreement, % | Time against libvoikko |\n|---|---|---|---|---|")
    for kind, words in kinds.items():
        ours, our_time = _verdicts(speller.check, words)
        theirs, their_time = _verdicts(voikko.check, words)
        differing = [
            f"{'-+'[mine]}{word}" for word, mine, other in zip(words, ours, theirs, strict=True) if mine != other
        ]
        accepted, agreed = 100 * sum(theirs) / len(words), 100 - 100 * len(differing) / len(words)
        print(f"| {kind} | {len(words):,} | {accepted:.1f} | {agreed:.2f} | {our_time / their_time:.2f} |")
        if show:
            print(*differing[:40])


def _verdicts(check: Callable[[str], bool], words: list[str]) -> tuple[list[bool], float]:
    start = time.process_time()
    return list(map(check, words)), time.process_time() - start


def _score(name: str, suggest: Callable[[str], list[str]], slips: list[tuple[str, str]]) -> None:
    start = time.process_time()
    found = [(suggest(slip), word) for slip, word in slips]
    milliseconds = 1000 * (time.process_time() - start) / len(slips)
    first, five = (100 * sum(word in each[:count] for each, word in found) / len(slips) for count in (1, 5))
    print(f"| {name} | {first:.1f} | {five:.1f} | {milliseconds:.1f} |")


if __name__ == "__main__":
    main()
