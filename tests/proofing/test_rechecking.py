"""Whatever the edits and the order of checking, the settled findings are those of a fresh check."""

import random
import threading

import pytest

from etspell.library import Library
from etspell.proofing.checks import CheckEntry
from etspell.proofing.checks.base import Check
from etspell.proofing.index.tables import Table
from etspell.proofing.proofreader import ActiveCheck, Proofreader
from etspell.proofing.proposal import Proposal
from etspell.proofing.rechecking.rechecker import Rechecker
from etspell.text.context import context_of
from etspell.text.markup import SYNTAXES, prose
from etspell.text.span import Span
from etspell.text.words import count_words
from tests.patience import PATIENCE_SECONDS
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


def every_count(index):
    return tuple(tuple(sorted(index.items(table))) for table in Table)


def has_word(index, word):
    return index.count(Table.WORDS, word) > 0


class WholeWindow(Check):
    """Flags `probe` with the next word, and gives its window and a fact as the reason, so that any loss shows."""

    def __init__(self, searches, question=lambda index: has_word(index, "bad")):
        self.is_slow = searches
        self.question = question
        self.sentences = 0
        self.threads = set()
        self.may_run = threading.Event()
        self.may_run.set()

    def propose(self, sentence, rejected, facts):
        self.sentences += 1
        self.threads.add(threading.current_thread())
        self.may_run.wait(PATIENCE_SECONDS)
        for index, word in enumerate(sentence.words[:-1]):
            if word == "probe" and sentence.words[index + 1] != "probe" and len(sentence.gaps[index + 1]) < 4:
                span = sentence.span(index, index + 1)
                yield Proposal(sentence, *span, repr((context_of(sentence.prose, *span), facts.ask(self.question))))


def proofreader_with(check):
    proofreader = Proofreader(only("good", "fine", "probe"))
    proofreader.checks = [ActiveCheck(proofreader.checker.spellers[0], CheckEntry("probe"), check)]
    proofreader.is_slow = check.is_slow
    return proofreader


def settled(text, proofreader, syntax="plain", length=500):
    rechecker = Rechecker(text, lambda _: None, length)
    rechecker.configure(proofreader, syntax)
    list(rechecker.settle())
    return rechecker


def edit(text, rechecker, start, end, added):
    text.string = text.string[:start] + added + text.string[end:]
    rechecker.edited(start, end - start, len(added))


def kept(rechecker):
    return list(rechecker.findings(rechecker.passages.marks(0, rechecker.passages.length)))


def described(findings):
    return [
        (each.span, each.word, each.kind, each.check, each.sure_fix(), each.reason, each.context) for each in findings
    ]


@pytest.mark.parametrize("searches", [False, True])
@pytest.mark.parametrize("syntax", SYNTAXES)
def test_random_edits_end_in_the_findings_of_a_fresh_check(syntax, searches):
    for seed in range(2 if searches else 8):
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
            edit(text, rechecker, start, end, added)
            if step % 3 == 2:
                list(rechecker.settle())
                assert described(kept(rechecker)) == described(proofreader.proofread(text.string, syntax)), seed
                assert rechecker.passages.word_count == count_words(prose(text.string, syntax).text)


REAL_PIECES = {
    "en_US": [
        *["We recieve the the mail. ", "It went better then we expected. ", "i think it is a apple ", "we dont know "],
        *[
            "It’s late. ",
            "It's here. ",
            "`recieve` ",
            "seperate_it ",
            "a seperate room, ",
            "Priyanka said so. ",
            "\n\n",
        ],
        *[
            "Le livre dont vous parlez est juste un exemple. ",
            'the sign "das ist verboten" ',
            "is broken.Please help. ",
        ],
        *["Ask Nwosu. ", "so Nwsou ", "an e-mail ", "by email, ", "the colour ", "in color. ", "goin' ", "[sic] "],
        *["a week , and ", "no more questions.. It ", "You're are here. ", "we left. then ", "on monday "],
    ],
    "tr_TR": [
        *["Bu is bitti. ", "Simdi ayni seyi dusunuyorum. ", "acisi ", "yarin bende geliyorum ", "Ali ve ben geldik. "],
        *[
            "Kitap masada ve kalem orada. ",
            "It is a good sign, and the cost is on us. ",
            "gordun mu? ",
            "1990da ",
            "\n",
            "*su* ",
        ],
        "Öğretmenimiz çocuklara güzel bir öykü anlattı. ",
    ],
}


@pytest.mark.parametrize("languages", [["en_US"], ["tr_TR"], ["en_US", "tr_TR"]])
def test_random_edits_end_in_the_findings_of_proofread_with_the_real_checks(languages):
    proofreader, every_piece = Proofreader(Library().checker(languages)), [REAL_PIECES[name] for name in languages]
    outcomes = set()
    for seed in range(6):
        chance, syntax = random.Random(seed), ("plain", "markdown")[seed % 2]
        pieces = [piece for each in every_piece for piece in each]
        usual = chance.sample(pieces, 6)
        text = StringText("".join(chance.choices(usual, k=40)))
        rechecker = settled(text, proofreader, syntax, chance.choice([60, 300]))
        for step in range(12):
            start = chance.randint(0, text.length())
            end = text.align(start + chance.choice([0, 0, 1, 5, 400]))
            edit(text, rechecker, start, end, "".join(chance.choices(pieces, k=chance.choice([0, 1, 1, 4]))))
            rechecker.check(chance.randint(0, text.length()))
            if step % 2:
                list(rechecker.settle())
                fresh = proofreader.proofread(text.string, syntax)
                assert described(kept(rechecker)) == described(fresh), seed
                outcomes |= {(each.kind, each.sure) for each in fresh}
    assert len(outcomes) == 5


@pytest.mark.parametrize("syntax", SYNTAXES)
def test_the_counts_of_the_passages_add_up_to_those_of_the_whole(syntax):
    pieces = [*PIECES, "os.path_name ", "it’s ", "and Rome ", "camelCase ", "çay "]
    for seed in range(6):
        chance, proofreader = random.Random(seed), proofreader_with(WholeWindow(False, every_count))
        text = StringText("probe good. " + "".join(chance.choices(pieces[:5] + pieces[7:], k=300)))
        rechecker = settled(text, proofreader, syntax, 40)
        for removed in (0, 3, 900):
            start = chance.randint(12, text.length())
            edit(text, rechecker, start, text.align(start + removed), "".join(chance.choices(pieces, k=5)))
        list(rechecker.settle())
        assert described(kept(rechecker)) == described(proofreader.proofread(text.string, syntax)), seed


def test_a_new_fact_is_decided_again_only_where_it_was_asked_for():
    check, filler = WholeWindow(searches=False), "Good good fine good, good fine. " * 300
    text = StringText(f"probe good. {filler}")
    rechecker = settled(text, proofreader_with(check))
    assert "False" in kept(rechecker)[0].reason
    whole, check.sentences = check.sentences, 0
    edit(text, rechecker, text.length(), text.length(), "bad")
    list(rechecker.settle())
    assert "True" in kept(rechecker)[0].reason
    assert check.sentences < whole / 5


def test_the_editor_mends_a_sentence_that_only_the_whole_text_shows_to_lack_its_marks():
    turkish, calm = Proofreader(Library().checker(["tr_TR"])), "Kitap masada ve kalem orada. " * 30
    text = StringText(f"Simdi ogretmenlerimizin yanina gidiyoruz. {calm}Bu is bitti. {calm}")
    assert "Bu iş bitti" in turkish.correct(text.string)
    assert ("is", "iş") in [(each.word, each.sure_fix()) for each in kept(settled(text, turkish))]


def test_a_slow_check_runs_on_another_thread_and_holds_nothing_up():
    check, text = WholeWindow(searches=True), StringText("probe good bad")
    check.may_run.clear()
    rechecker = Rechecker(text, lambda _: None)
    rechecker.configure(proofreader_with(check), "plain")
    for _ in range(3):
        rechecker.check(0)
    assert not rechecker.settled
    assert rechecker.finding_at(12).word == "bad"
    check.may_run.set()
    list(rechecker.settle())
    assert [mark.diagnosis.kind for mark in rechecker.passages.marks(0, 14)] == ["context", "misspelling"]
    assert threading.main_thread() not in check.threads


def test_a_passage_ends_with_a_sentence_and_typing_in_one_leaves_the_others_alone():
    text = StringText("Good good fine good, good fine. " * 200)
    rechecker = Rechecker(text, lambda _: None)
    rechecker.configure(Proofreader(only("good", "fine"), without=["mistake-or-name"]), "plain")
    list(rechecker.settle())
    passages = rechecker.passages
    assert {text.read(*passages.span(index))[-2:] for index in range(len(passages))} == {". "}
    text.string = text.string[:3000] + "x" + text.string[3000:]
    rechecker.edited(3000, 0, 1)
    assert len(list(rechecker.settle())) <= 3 < len(passages)
