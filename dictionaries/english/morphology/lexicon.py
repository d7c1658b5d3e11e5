"""Gives every word of a list its readings.

Closed words come from a table, and WordNet's lemmas are inflected by rule. What is left is judged by the company that
it keeps in the list: texted and texting make text a verb, and blog's makes blog a noun. A word that nothing explains is
its own lemma, with no category.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Set
from typing import Final

from .forms import ING, PAST, PLURAL, SINGULAR, Form, table_rows
from .inflection import Inflection
from .wordnet import WordNet

_CLITICS: Final = {
    "'m": ["be"],
    "'re": ["be"],
    "'s": ["be", "have"],
    "'ve": ["have"],
    "'ll": ["will"],
    "'d": ["would", "have"],
}
_HOSTS: Final = frozenset(("how", "when", "where", "why", "here"))
_DERIVATIONS: Final = {
    "NOUN": r".{3,}(?:ness|tion|sion|ment|ism|ist|ity|ship|ance|ence|ology|er|or)",
    "ADJ": r".{3,}(?:able|ible|ous|ful|less|ish|ive|ic|al|like)|un.{3,}(?:ed|ing)",
    "ADVERB": r".{4,}ly",
}


def forms_of(words: Set[str], wordnet: WordNet) -> dict[str, list[Form]]:
    """Return the readings of each word, the likeliest first."""
    return _Lexicon(words, wordnet).readings()


class _Lexicon:
    def __init__(self, words: Set[str], wordnet: WordNet) -> None:
        self._words = words
        self._wordnet = wordnet
        self._inflection = Inflection(words, wordnet)
        self._closed = _closed_words()
        self._open: defaultdict[str, set[Form]] = defaultdict(set)

    def readings(self) -> dict[str, list[Form]]:
        plain = sorted((word for word in self._words if "'" not in word), key=lambda word: (len(word), word))
        for category, lemmas in self._wordnet.lemmas.items():
            for lemma in lemmas - {"be", "have"}:
                if lemma in self._words or (category, lemma) in self._wordnet.exceptions:  # algae, without alga
                    self._add(self._inflection.forms(category, lemma))
        for word in reversed(plain):  # doll claims dolled before dol can
            self._add(self._as_new_verb(word))
        for word in plain:
            self._add(self._as_new_noun(word))
            self._add(self._by_derivation(word))
        found = {word: self._ordered(word) for word in self._words}
        for word in sorted(self._words, key=len):
            found[word] = found[word] or list(_with_clitic(word, found)) or [Form(word, "", word, "")]
        return found

    def _add(self, forms: Iterable[Form]) -> None:
        for form in forms:
            self._open[form.word].add(_as_name(form))

    def _has(self, word: str, category: str) -> bool:
        return any(form.category == category for form in self._open[word])

    def _as_new_verb(self, word: str) -> list[Form]:
        if len(word) < 3 or not word.islower() or word in self._closed or self._has(word, "VERB"):
            return []
        forms = self._inflection.forms("VERB", word)
        unclaimed = {form.tags for form in forms if not self._has(form.word, "VERB")}
        return forms if {PAST, ING} <= unclaimed else []

    def _as_new_noun(self, word: str) -> list[Form]:
        if word in self._closed or self._has(word, "NOUN"):
            return []
        forms = self._inflection.forms("NOUN", word)
        has_new_plural = any(form.word != word and not self._open[form.word] for form in forms)
        is_new_name = not word.islower() and not self._open[word]
        return forms if f"{word}'s" in self._words or has_new_plural or is_new_name else []

    def _by_derivation(self, word: str) -> list[Form]:
        if word.endswith("y") and re.sub("e?y$", "iest", word) in self._words and not self._has(word, "ADJ"):
            return self._inflection.forms("ADJ", word)
        for category, pattern in _DERIVATIONS.items():
            if not self._open[word] and word not in self._closed and re.fullmatch(pattern, word):
                return self._inflection.forms(category, word)
        return []

    def _ordered(self, word: str) -> list[Form]:
        closed = self._closed.get(word, [])
        forms = [form for form in self._open[word] if not self._is_spurious(form, closed)]
        forms.sort(key=lambda form: (-self._count(form), form.tags != PAST, form.tags == PLURAL, form))
        # A stem and its suffix may have been cut in two ways: hous-es and house-s.
        distinct = {(form.lemma, form.tags): form for form in forms}
        return closed + list(distinct.values())

    def _is_spurious(self, form: Form, closed: list[Form]) -> bool:
        if closed:
            # `is` is no plural of i, and nobody asks about the noun `are`; but can is also a noun.
            shadowed = any(other.category in (form.category, "NUM", "DET") for other in closed)
            too_short = len(form.lemma) < 3 and form.category != "ADVERB"
            return shadowed or too_short or not self._count(form)
        if form.word != form.lemma or form.tags == PLURAL or form.word.endswith(("ics", "ss")):
            return False
        # WordNet lists days and better as lemmas too. Such a one stays if it is in common use, as news is.
        inflected = [
            other
            for other in self._open[form.word]
            if other.category == form.category != "VERB" and other.lemma != other.word
        ]
        return any(2 * self._count(form) <= self._count(other) for other in inflected)

    def _count(self, form: Form) -> int:
        return self._wordnet.counts[form.category, form.lemma.lower()]


def _closed_words() -> dict[str, list[Form]]:
    closed = defaultdict(list)
    for spellings, lemma, tags in table_rows("closed-words.txt"):
        for spelling in spellings.split():
            stem, _, suffix = spelling.partition("+")
            closed[stem + suffix].append(Form(stem, suffix, lemma or stem, tags))
    return dict(closed)


def _as_name(form: Form) -> Form:
    if form.category != "NOUN" or form.lemma.islower():
        return form
    kind = "ABBREVIATION" if form.lemma.isupper() else "PROPER"
    return form._replace(tags=f"CAT=NOUN TYPE={kind}" + ("" if form.tags == SINGULAR else " NUMBER=PLURAL"))


def _with_clitic(word: str, found: dict[str, list[Form]]) -> Iterator[Form]:
    """Read dog's as a possessive, and we'll as two words."""
    host, apostrophe, rest = word.rpartition("'")
    clitic = apostrophe + rest
    readings = found.get(host, [])
    subjects = [form for form in readings if form.category in ("PRONOUN", "MODAL") or host in _HOSTS][:1]
    for form in subjects:
        verbs = _CLITICS.get(clitic, []) if form.category != "MODAL" or clitic == "'ve" else []
        yield from (Form(host, clitic, form.lemma, f"{form.tags} PART={verb}") for verb in verbs)
    if clitic in ("'s", "'"):
        owners = [form for form in readings if form.category == "NOUN" or form.tags == "CAT=PRONOUN TYPE=INDEFINITE"]
        if host and not owners and not subjects:
            owners = [Form(host, "", host, SINGULAR)]
        yield from (Form(host, clitic, form.lemma, f"{form.tags} CASE=GEN") for form in owners)
