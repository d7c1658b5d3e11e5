"""Older spellings with a circumflex that the news vocabulary attests: ahlâk, ciddî, sûre."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

from dictionaries.tr_TR.letters import capitalise, lower, without_circumflex
from dictionaries.tr_TR.root_tables import Root

MIN_WORD = 3
MIN_BEGINNING = 5


def with_older_spellings(roots: Sequence[Root], vocabulary: Iterable[str]) -> Iterator[Root]:
    # kârın is a form of kâr, and says nothing about karın.
    marked = tuple(root.lemma for root in roots if without_circumflex(root.lemma) != root.lemma)
    attested = _attested(word for word in map(lower, vocabulary) if not word.startswith(marked))
    for root in roots:
        known = {root.lemma, *root.values("also")}
        found = attested.get(lower(without_circumflex(root.lemma)), set())
        found = set(map(capitalise, found)) if root.category == "name" else found | _palatal_l(root.lemma)
        if root.category not in ("verb", "abbr") and not root.values("stem") and (new := found - known):
            root = root._replace(attributes=(*root.attributes, "also=" + ",".join(sorted(new))))
        yield root


def _attested(vocabulary: Iterable[str]) -> dict[str, set[str]]:
    """Each word that has a circumflex, and each long beginning of one, under its plain spelling."""
    spellings = defaultdict(set)
    for word in vocabulary:
        for stem in {word, *(word[:end] for end in range(MIN_BEGINNING, len(word)))}:
            if len(stem) >= MIN_WORD and without_circumflex(stem) != stem:
                spellings[without_circumflex(stem)].add(stem)
    return spellings


def _palatal_l(lemma: str) -> set[str]:
    """No native word has la after e or i (ilaç, selam), and loans of that shape were long written with lâ."""
    older = lemma.replace("ila", "ilâ").replace("ela", "elâ")
    return {older} - {lemma}
