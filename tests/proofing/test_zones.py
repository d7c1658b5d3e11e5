import random
from itertools import pairwise

import pytest

from etspell.proofing.checks import check_titles
from etspell.proofing.proofreader import Proofreader
from etspell.proofing.rechecking.rechecker import Rechecker
from etspell.proofing.rejections import rejections
from etspell.proofing.zones import Zone
from etspell.text.markup import prose
from tests.proofing.checkers import only
from tests.proofing.test_rechecking import StringText


@pytest.fixture(scope="module")
def readers():
    checkers = only("she", "said", "to", "tea"), only("guten", "Tag")
    return [Proofreader(checker, without=check_titles()) for checker in checkers]


def test_a_zone_has_its_own_language_for_verdicts_and_suggestions(readers):
    english, german = readers
    text, zones = "she said guten Tga to Tag zzz", [Zone(9, 18, german), Zone(27, 28, None)]
    for findings in (
        english.findings(prose(text, "plain"), zones),
        rejections(english.checker, prose(text, "plain"), zones),
    ):
        assert [(each.word, each.checker) for each in findings] == [("Tga", german.checker), ("Tag", english.checker)]
        assert findings[0].suggestions[0] == "Tag"


@pytest.mark.parametrize("syntax", ["plain", "markdown"])
def test_each_word_is_judged_where_it_starts_in_a_fresh_check_and_in_rechecking(readers, syntax):
    english, german = readers
    for seed in range(20):
        chance = random.Random(seed)
        text = "".join(chance.choices(["she ", "said. ", "guten ", "*Tag* ", "zzz ", "to\n"], k=200))
        cuts = sorted(chance.sample(range(len(text)), 40))
        zones = [Zone(*span, chance.choice([*readers, None])) for span in pairwise(cuts) if chance.random() < 0.6]
        judges = [next((zone[2] for zone in zones if zone[0] <= at < zone[1]), english) for at in range(len(text))]
        expected = sorted(
            (start, end, judge.checker)
            for judge in (english, german)
            for _, start, end in judge.checker.misspellings(text, syntax)
            if judges[start] is judge and None not in judges[start:end]
        )
        rechecker = Rechecker(StringText(text), lambda _: None, 40)
        rechecker.configure(english, syntax, lambda _, zones=zones: zones)
        list(rechecker.settle())
        kept = rechecker.findings(rechecker.passages.marks(0, len(text)))
        for findings in english.findings(prose(text, syntax), zones), kept:
            assert [(each.start, each.end, each.checker) for each in findings] == expected
