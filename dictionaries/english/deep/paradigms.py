"""Gathers the forms of each English lemma, and the roles of the small words, from a dictionary's analyses."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from typing import Final

from etspell.automata import Dictionary
from etspell.automata.cells import STEPS_PER_NAT
from etspell.automata.listing import list_states
from etspell.proofing.checks.deep.forms import Form, Role
from etspell.spelling.morphology.analysis import Analysis
from etspell.spelling.ranking.trigrams import Trigrams
from etspell.spelling.speller import Speller

_RAREST_COST: Final = 16 * STEPS_PER_NAT
_AUXILIARIES: Final = ("be", "have", "do", "get")
_NOT_STANDARD: Final = ("ain't", "hath")


def small_words(dictionaries: Iterable[Dictionary], trigrams: Trigrams) -> dict[str, Speller]:
    """Return the words that the trigram model knows, in small letters or with `I`, each with a speller that has it."""
    words = {}
    for dictionary in dictionaries:
        speller, states = Speller(dictionary), list_states(dictionary.surface)
        stack = [("", 0)]
        while stack:
            word, state = stack.pop()
            if word and trigrams.cost(word.lower()) < _RAREST_COST and speller.check(word):
                words.setdefault(word, speller)
            for letter, target in states[state].arcs.items():
                if letter.islower() or letter == "'" or word + letter == "I":
                    stack.append((word + letter, target))
    return {word: words[word] for word in sorted(words) if word.islower() or word[:2] in ("I", "I'")}


def paradigm_tables(words: Mapping[str, Speller]) -> dict[str, bytes]:
    paradigms: defaultdict[tuple[str, str, bool], list[str]] = defaultdict(list)
    roles = set()
    for word, speller in words.items():
        analyses = speller.analyze(word)
        for analysis in analyses:
            tags = dict(analysis.features)
            roles |= {f"{word.lower()}:{role.name}" for role in _roles(analysis, is_first=analysis == analyses[0])}
            if word not in _NOT_STANDARD and _is_usual(analysis, analyses[0]) and (form := _form(analysis)):
                paradigms[analysis.lemma, tags["CAT"], "SENSE" in tags].append(f"{word}:{form.name}")
    lines = [" ".join(entries) for entries in paradigms.values() if len({each.split(":")[0] for each in entries}) > 1]
    return {"paradigms": "\n".join(lines).encode(), "roles": " ".join(sorted(roles)).encode()}


def _is_usual(analysis: Analysis, first: Analysis) -> bool:
    """Leave out `does` as the plural of `doe`, `can` as a verb, and `news` as the plural of `new`."""
    category, usual = dict(analysis.features).get("CAT"), dict(first.features).get("CAT")
    if category == "NOUN":
        return usual in ("NOUN", "VERB") and analysis.lemma == first.lemma
    return usual != "MODAL" and (usual != "VERB" or analysis.lemma == first.lemma)


def _form(analysis: Analysis) -> Form | None:
    tags, is_be = dict(analysis.features), analysis.lemma == "be"
    if "PART" in tags or "CASE" in tags:
        return None
    match tags:
        case {"CAT": "NOUN", "NUMBER": number}:
            return Form[number]
        case {"CAT": "DET", "NUMBER": number}:
            return Form.THIS if number == "SINGULAR" else Form.THESE
        case {"CAT": "VERB", "FORM": "BASE"}:
            return Form.INFINITIVE if is_be else Form.BASE
        case {"CAT": "VERB", "FORM": form}:
            return Form.ING if form == "ING" else Form.PARTICIPLE
        case {"CAT": "VERB", "TENSE": "PRES"}:
            return {"1SG": Form.FIRST, "3SG": Form.THIRD}.get(tags.get("AGR", ""), Form.PRESENT_PLURAL)
        case {"CAT": "VERB", "TENSE": "PAST"} if is_be:
            return Form.PAST_SINGULAR if "NUMBER" in tags else Form.PAST_PLURAL
        case {"CAT": "VERB", "TENSE": "PAST"}:
            return Form.PAST
    return None


def _roles(analysis: Analysis, *, is_first: bool) -> Iterator[Role]:
    tags = dict(analysis.features)
    category = tags.get("CAT")
    is_contraction = category == "PRONOUN" and "PART" in tags  # I've
    is_helping_verb = category == "VERB" and analysis.lemma in _AUXILIARIES and is_first
    if category == "MODAL" or is_contraction or is_helping_verb or analysis.lemma == "to":
        yield Role.AUXILIARY
    elif category in ("DET", "NUM") or (category == "PRONOUN" and tags.get("CASE") == "GEN"):
        yield Role.DETERMINER
    elif category == "PRONOUN" and tags.get("CASE") != "ACC":
        yield Role.SUBJECT
