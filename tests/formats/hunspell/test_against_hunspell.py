"""Random dictionaries, with every short string put to libhunspell and to us."""

import pytest

from etspell.automata import edit_distance
from tests.formats.hunspell.random_pairs import all_strings, random_pair

ANYWHERE = "COMPOUNDFLAG COMPOUNDPERMITFLAG"
PLACED = "COMPOUNDBEGIN COMPOUNDMIDDLE COMPOUNDEND COMPOUNDPERMITFLAG"
FAMILIES = [
    "homonyms NEEDAFFIX CIRCUMFIX",
    "capitals homonyms KEEPCASE FORBIDDENWORD",
    "FULLSTRIP",
    "COMPLEXPREFIXES",
    "COMPOUNDRULE",
    PLACED,
    f"{PLACED} COMPOUNDFLAG NEEDAFFIX CIRCUMFIX",
    f"{ANYWHERE} ONLYINCOMPOUND",
    f"{ANYWHERE} FORBIDDENWORD COMPOUNDFORBIDFLAG",
    f"{ANYWHERE} homonyms CHECKCOMPOUNDDUP",
    f"{ANYWHERE} CHECKCOMPOUNDREP",
    f"{ANYWHERE} CHECKCOMPOUNDPATTERN",
    f"{ANYWHERE} SIMPLIFIEDTRIPLE",
    f"{ANYWHERE} COMPOUNDWORDMAX COMPOUNDROOT",
    f"{ANYWHERE} FORCEUCASE KEEPCASE",
    f"{ANYWHERE} capitals CHECKCOMPOUNDCASE",
    f"{ANYWHERE} COMPOUNDMORESUFFIXES",
    f"{ANYWHERE} COMPLEXPREFIXES",
]
# In UTF-8, Hunspell counts bytes in some of its tests on compounds.
ENCODING = "ISO8859-1"


@pytest.mark.parametrize("family", FAMILIES)
def test_verdicts_are_hunspells(family, speller_for, hunspell_for):
    strings = all_strings(6) + [recase(word) for word in all_strings(5) for recase in (str.capitalize, str.upper)]
    accepted = 0
    for seed in range(8):
        aff, dic = random_pair(seed, family.split())
        ours = set(filter(speller_for(aff, dic, ENCODING).check, strings))
        assert ours == set(filter(hunspell_for(aff, dic, ENCODING).check, strings)), (aff, dic)
        accepted += len(ours)
    assert accepted > 100


@pytest.mark.parametrize("family", [family for family in FAMILIES if "capitals" not in family])
def test_candidates_are_the_strings_nearby_that_hunspell_accepts(family, speller_for, hunspell_for):
    for seed in range(20, 22):
        aff, dic = random_pair(seed, family.split())
        speller = speller_for(aff, dic, ENCODING)
        language = list(filter(hunspell_for(aff, dic, ENCODING).check, all_strings(6)))
        for typed in ("abéa", "bbaé", "éa"):
            expected = [(word, distance) for word in language if (distance := edit_distance(typed, word)) <= 2]
            assert sorted(speller.candidates(typed, 2)) == sorted(expected), (aff, dic)
