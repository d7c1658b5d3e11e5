"""Whatever the edits and the order of checking, the settled findings are those of a fresh check."""

import random
import threading

import pytest

from etspell.proofing.finding import Diagnosis, Flag
from etspell.proofing.proofreader import Proofreader
from etspell.proofing.rechecking.rechecker import Rechecker
from etspell.text.context import context_of
from etspell.text.markup import SYNTAXES, prose
from etspell.text.span import Span
from etspell.text.words import count_words
from tests.proofing.checkers import only

PIECES = [
    *["good ", "good ", "good ", "fine ", "fine ", "probe ", "probe ", "bad ", "go", "od ", ", ", ". ", "\n", "\n\n"],
    *["*", "`", "$", "<b a='b c'>", "</b>", "[", "](x) ", "\n# ", "\\emph{", "}", "\n```\n", "a@b.org/probe "],
]


class StringText:
    """Counts code points."""

    def __init__(self, string):
        self.string = string

    def length(self):
        return len(self.string)

    def read(self, start, end):
        return self.string[start:end]

    def line_around(self, position):
        return Span(self.string.rfind("\n", 0, position) + 1, (self.string + "\n").index("\n", position))

    def align(self, position):
        return max(0, min(position, len(self.string)))

    def positions(self, string):
        return self

    def to_units(self, index):
        return index

    to_index = to_units

    def ignored_spans(self):
        return ()


class WholeWindow:
    """Flags `probe` with the word after it, and gives its whole window as the reason, so that any loss shows."""

    def __init__(self, searches):
        self.searches = searches
        self.threads = set()
        self.may_run = threading.Event()
        self.may_run.set()

    def detect(self, sentence, rejected):
        self.threads.add(threading.current_thread())
        self.may_run.wait(10)
        for index, word in enumerate(sentence.words[:-1]):
            if word == "probe" and sentence.words[index + 1] != "probe" and len(sentence.gaps[index + 1]) < 4:
                span = sentence.span(index, index + 1)
                yield Flag(*span, Diagnosis("context", repr(context_of(sentence.prose, *span))))


@pytest.fixture
def proofreader_with(monkeypatch):
    def make(detector):
        monkeypatch.setattr("etspell.proofing.proofreader.detectors_for", lambda *_: [detector])
        return Proofreader(only("good", "fine", "probe"))

    return make


def described(findings):
    return [(each.start, each.end, each.word, each.kind, each.reason, each.context) for each in findings]


@pytest.mark.parametrize("searches", [False, True])
@pytest.mark.parametrize("syntax", SYNTAXES)
def test_random_edits_end_in_the_findings_of_a_fresh_check(proofreader_with, syntax, searches):
    for seed in range(4 if searches else 25):
        chance, proofreader = random.Random(seed), proofreader_with(WholeWindow(searches))
        pieces = PIECES[: chance.choice([10, 14, len(PIECES)])]
        text = StringText("".join(chance.choices(pieces, k=400)))
        rechecker = Rechecker(text, lambda _: None, chance.choice([15, 60, 300]))
        rechecker.configure(proofreader, syntax)
        for step in range(12):
            rechecker.check(chance.randint(0, text.length()))
            rechecker.finding_at(chance.randint(0, text.length()))
            start = chance.randint(0, text.length())
            end = text.align(start + chance.choice([0, 0, 1, 5, 90]))
            added = "".join(chance.choices(pieces, k=chance.choice([0, 1, 1, 20])))
            text.string = text.string[:start] + added + text.string[end:]
            rechecker.edited(start, end - start, len(added))
            if step % 3 == 2:
                list(rechecker.settle())
                kept = rechecker.findings(rechecker.passages.marks(0, text.length()))
                assert described(kept) == described(proofreader.proofread(text.string, syntax)), seed
                assert rechecker.passages.word_count == count_words(prose(text.string, syntax).text)


def test_a_detector_that_searches_runs_on_another_thread_and_holds_nothing_up(proofreader_with):
    detector, text = WholeWindow(searches=True), StringText("probe good bad")
    detector.may_run.clear()
    rechecker = Rechecker(text, lambda _: None)
    rechecker.configure(proofreader_with(detector), "plain")
    for _ in range(3):
        rechecker.check(0)
    assert not rechecker.settled
    assert rechecker.finding_at(12).word == "bad"
    detector.may_run.set()
    list(rechecker.settle())
    assert [mark.diagnosis.kind for mark in rechecker.passages.marks(0, 14)] == ["context", "misspelling"]
    assert threading.main_thread() not in detector.threads


def test_a_passage_ends_with_a_sentence_and_typing_in_one_leaves_the_others_alone():
    text = StringText("Good good fine good, good fine. " * 200)
    rechecker = Rechecker(text, lambda _: None)
    rechecker.configure(Proofreader(only("good", "fine")), "plain")
    list(rechecker.settle())
    passages = rechecker.passages
    assert {text.read(*passages.span(index))[-2:] for index in range(len(passages))} == {". "}
    text.string = text.string[:3000] + "x" + text.string[3000:]
    rechecker.edited(3000, 0, 1)
    assert len(list(rechecker.settle())) <= 3 < len(passages)
