"""Prepares a dictionary that a reader has built for correcting words.

It gains its language's casing and particles, a reversed automaton for the exact search, word frequencies if it has
none, and an error model. A German Hunspell pair, for one, gets the frequencies that ship for `de`, in its own spellings
(`Straße` for the list's `strasse`), and slips from its alphabet, its keyboard and its REP lines.
"""

from collections.abc import Iterable, Iterator, Mapping
from itertools import permutations
from typing import Final
from unicodedata import normalize

from etspell.automata import Dictionary, Info, build_recognizer
from etspell.automata.likely import WORD_END, build_slips
from etspell.spelling.ranking.default_slips import QWERTY, default_slips, small_letters
from etspell.spelling.ranking.languages import Fitted, read_fitted, read_frequencies, read_profile
from etspell.spelling.ranking.splits import splits_for
from etspell.spelling.rules import rules_for
from etspell.spelling.rules.plain import Rules

_FEWEST_FREQUENT: Final = 20
# Added to the cost of a single letter, since frequency lists also count initials, list labels and the s of it's.
_LONE_LETTER: Final = 5.0
_COMMON: Final = 6.5
_SECOND_SPELLING: Final = 1.0
_ACRONYM: Final = 3.0
_ELIDING: Final = "aeiouyhœæ"
_ELISION_AFFINITY: Final = 4.0
_LEAST_FOR_ELISION: Final = 1.0
_MAX_ELIDED_COST: Final = 15.0
_WRONG_ENDING: Final = 8.5
_LAPSE: Final = 2.0
# Added to the default slips where others were fitted: one that real misspellings do not show is rarer than guessed.
_FITTED_SURCHARGE: Final = 2.0


def prepare(dictionary: Dictionary, language: str) -> Dictionary:
    """`language` is a code such as de_DE or tr, or "" if it is not known."""
    profile = read_profile(language)
    dictionary = dictionary.updated({"language": language or dictionary.info.get("language", "")})
    if "casing" in profile:
        dictionary = dictionary.updated({"casing": profile["casing"]})
    if "particles" in profile:
        dictionary = dictionary.updated({"particles": profile["particles"]})
    # A Hunspell dictionary must open in a few milliseconds, and the reversed automaton would double its size.
    if dictionary.info.get("rules", {}).get("kind") != "affix" and (backwards := dictionary.surface.reversed()):
        dictionary = dictionary.updated(recognizers={"reversed": backwards})
    if profile and not dictionary.surface.weighted:
        dictionary = _with_frequencies(
            dictionary, read_frequencies(profile["code"]), profile.get("elisions", "").split()
        )
    return with_costs(dictionary, read_fitted(profile["code"]) if profile else None)


def with_costs(dictionary: Dictionary, fitted: Fitted | None) -> Dictionary:
    """Compile the default slips of the dictionary's alphabet and keyboard, under those that were fitted."""
    profile, hints = read_profile(dictionary.info["language"]), dictionary.info.get("hints", {})
    alphabet = dictionary.suggestible.alphabet
    letters = small_letters(alphabet, rules_for(dictionary).casing.lower)
    alike = (pair for group in profile.get("alike", ()) for pair in permutations(group.split(), 2))
    slips = default_slips(
        letters,
        profile.get("keyboard") or hints.get("keyboard") or QWERTY,
        [*hints.get("replacements", ()), *profile.get("confusions", ()), *alike],
        hints.get("related", ()),
        profile.get("stand_ins", ()),
    )
    info: Info = {"hints": {}, **splits_for(hints)}
    recognizers = {}
    if fitted:
        slips = {slip: cost + _FITTED_SURCHARGE * (cost > 3) for slip, cost in slips.items()}
        slips |= {slip: min(cost, slips.get(slip, cost)) for slip, cost in fitted.slips.items()}
        info |= {"prices": fitted.edit_costs, "evidence": fitted.weights}
        if "sounds" in dictionary.tables:
            recognizers["sound slips"] = build_slips(fitted.sound_slips, "")
    endings = [ending.strip("-") for ending in profile.get("endings", "").split()]
    for typed, meant in permutations(endings, 2):
        cost = _WRONG_ENDING + 0.3 * (len(typed) + len(meant))
        slips[typed + WORD_END, meant] = min(cost, slips.get((typed + WORD_END, meant), cost))
    for typed, meant in profile.get("lapses", ()):
        slips[typed, meant] = min(_LAPSE, slips.get((typed, meant), _LAPSE))
    recognizers["slips"] = build_slips(slips, alphabet + letters)
    return dictionary.updated(info, recognizers)


def _with_frequencies(dictionary: Dictionary, frequencies: Mapping[str, float], elisions: list[str]) -> Dictionary:
    rules, alphabet = rules_for(dictionary), dictionary.suggestible.alphabet
    letters, costs = set(alphabet), {}
    for folded, cost in frequencies.items():
        if len(folded) == 1 and (cost > _COMMON or f"{folded}'" in elisions):
            cost += _LONE_LETTER
        for rank, form in enumerate(_spellings(folded, rules)):
            if letters.issuperset(form):
                costs[form] = cost + _SECOND_SPELLING * bool(rank) + _ACRONYM * (form.isupper() and len(form) > 1)
    if len(costs) < _FEWEST_FREQUENT:
        return dictionary
    costs = dict(_elided(costs, frequencies, elisions, rules)) | costs
    frequent = build_recognizer(list(costs), costs, alphabet=alphabet)
    return dictionary.updated({"unlisted": {"floor": max(frequencies.values())}}, {"frequent": frequent})


def _elided(
    costs: Mapping[str, float], frequencies: Mapping[str, float], elisions: Iterable[str], rules: Rules
) -> Iterator[tuple[str, float]]:
    """A frequency list counts the `j` and the `ai` of `j'ai` apart.

    The rarer an elision, the fewer words it goes with. Some dictionaries allow `l'mur`, as in verse, but prose has
    elisions only before a vowel or an h.
    """
    hosts = {word: cost for word, cost in costs.items() if normalize("NFD", word[0].lower())[0] in _ELIDING}
    for elision in elisions:
        added = max(frequencies.get(elision[:-1], _MAX_ELIDED_COST) - _ELISION_AFFINITY, _LEAST_FOR_ELISION)
        for word, cost in hosts.items():
            form = elision + word
            if (
                cost + added < _MAX_ELIDED_COST
                and (marks := rules.surface.marks(form))
                and rules.may_suggest(form, marks)
            ):
                yield form, cost + added


def _spellings(folded: str, rules: Rules) -> list[str]:
    """Return the forms of the dictionary that a frequency list writes as `folded`: Straße for strasse."""

    def known(forms: Iterable[str]) -> list[str]:
        return [form for form in forms if (marks := rules.surface.marks(form)) and rules.may_suggest(form, marks)]

    word = rules.to_automaton(folded)
    forms = known((word, rules.casing.capitalise(word)))
    if not forms or "ss" in word:
        forms += known(rules.in_any_case(word))
    return list(dict.fromkeys(forms))
