"""What the real model finds. The sentences are model-written and model-labelled."""

import json
import random
from unittest.mock import patch

import pytest

import etspell
from dictionaries.provenance import SHIPPED, Provenance
from etspell.automata.etd import read_tables
from etspell.library import Library
from etspell.proofing.checks.deep.pieces import pieces_of
from etspell.proofing.checks.deep.trees import FEATURE_NAMES
from etspell.proofing.proofreader import Proofreader
from etspell.proofing.rechecking.rechecker import Rechecker
from etspell.text.context import SENTENCE_WINDOW_CHARACTERS
from etspell.text.sentences import Sentence
from etspell.text.span import Replacement, Span, replaced
from tests.proofing.test_rechecking import StringText, described, edit, kept, settled

WRONG = {
    "We went to to the shop.": "We went to the shop.",
    "He is in in the house.": "He is in the house.",
    "This puzzle is more difficult that you think.": "This puzzle is more difficult than you think.",
    "We would rather eat now that wait.": "We would rather eat now than wait.",
    "She runs faster that her brother.": "She runs faster than her brother.",
    "We packed to much luggage.": "We packed too much luggage.",
    "The soup is to hot to eat.": "The soup is too hot to eat.",
    "She has to many books.": "She has too many books.",
    "Its raining again.": "It's raining again.",
    "It is poss ible to go.": "It is possible to go.",
    "The figures is wrong in both tables.": "The figures are wrong in both tables.",
    "Yesterday they was at home all day.": "Yesterday they were at home all day.",
    "He has many friend in the city.": "He has many friends in the city.",
    "I have wrote a letter.": "I have written a letter.",
    "She don’t like it.": "She doesn’t like it.",
    "I did not went there.": "I did not go there.",
}
RIGHT = [
    "Please log in in the morning.",
    "This is the rule I referred to to explain it.",
    "She had had enough of that that day.",
    "It is better that you stay at home.",
    "The prize went to many people.",
    "I am checking in to the clinic at noon.",
    "We were younger then than now.",
    "Hand it in to the clerk.",
    "It was cheaper then.",
    "A fix is sure only if its check is all but certain.",
    "The team that we met last week has won.",
]


@pytest.fixture
def deep(model):
    return Proofreader(Library().checker(["en_US"]), model=model)


def mended(proofreader, text):
    loud = [each for each in proofreader.proofread(text) if each.kind != "unfamiliar"]
    return replaced(text, [Replacement(each.start, each.end, each.suggestions[0]) for each in loud])


@pytest.mark.parametrize(("text", "meant"), [*WRONG.items(), *zip(RIGHT, RIGHT, strict=True)])
def test_a_sentence_is_mended_or_left_alone(deep, text, meant):
    assert mended(deep, text) == meant


@pytest.mark.xfail(reason="the model finds that a drive can be walked")
def test_a_slip_that_leaves_a_grammatical_sentence_is_found(deep):
    assert mended(deep, "I would rather walk that drive.") == "I would rather walk than drive."


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("The figures is wrong.", "“is” is singular, and the plural “are” fits here."),
        ("He has many friend in the city.", "“friend” is singular, and the plural “friends” fits here."),
        ("I have wrote a letter.", "“wrote” is the past tense, and the past participle “written” fits here."),
        ("I did not went there.", "“went” is the past tense, and the plain form “go” fits here."),
        ("I know that I is late.", "“is” does not go with “I”, and “am” does."),
    ],
)
def test_agreement_gives_its_reason_in_plain_words_and_is_never_sure(deep, text, reason):
    assert [(each.check, each.kind, each.reason, each.sure) for each in deep.proofread(text)] == [
        ("agreement", "context", reason, False)
    ]


@pytest.mark.parametrize(
    "text", ["Last year they become friends.", "In 1990 we move to Paris.", "Tomorrow he put it back.", "Now it was."]
)
def test_no_tense_is_changed(deep, text):
    assert [each.suggestions for each in deep.proofread(text) if each.check == "agreement"] == []


def test_a_short_heading_need_not_agree_with_anything(deep):
    assert deep.proofread("## Saving\n\nThe file is written whole.\n", "markdown") == []


def test_each_deep_check_can_be_left_out(model):
    text = "The figures is wrong. The soup is to hot to eat."
    for without, left in (("agreement", "wrong-word"), ("wrong-word", "agreement")):
        proofreader = Proofreader(Library().checker(["en_US"]), [without], model=model)
        assert [each.check for each in proofreader.proofread(text)] == [left]


def test_another_language_is_left_to_its_own_checks(model):
    assert not Proofreader(Library().checker(["tr_TR"]), model=model).is_deep


@pytest.mark.parametrize(
    "odd", ["<mask> </s>", "\udcff\udcfe", "😀" * 300, "to " * 400, "x" * 3000, "日本語 " * 130, "zqxj'" * 75, "\0"]
)
def test_odd_text_does_not_spoil_the_sentence_after_it(deep, odd):
    assert deep.proofread(f"It is {odd} to be.\n\nThe figures is wrong.")[-1].check == "agreement"


def test_findings_do_not_depend_on_the_other_sentences(prepared, deep):
    sentences = [text for text in [*WRONG, *RIGHT] if "’" not in text]  # The document index counts apostrophes.
    alone = [(each.word, each.suggestions, each.sure) for text in sentences for each in deep.proofread(text)]
    together = Proofreader(deep.checker, model=prepared.open()).proofread("\n\n".join(sentences))
    assert [(each.word, each.suggestions, each.sure) for each in together] == alone


def test_load_takes_the_model_only_when_asked(installed):
    assert etspell.load("en_GB").proofread("The figures is wrong.") == []
    assert etspell.load("en_GB", deep=True).proofread("The figures is wrong.")[0].suggestions[0] == "are"


def test_load_says_how_to_get_a_missing_model():
    with pytest.raises(etspell.DictionaryError, match=r"etspell model get|etspell\[deep\]"):
        etspell.load("en_US", deep=True)


def test_a_long_sentence_is_cut_at_the_same_places_however_much_of_it_is_seen():
    def spans(start, end):
        sentence = Sentence(text, start, end)
        return {sentence.span(first, first + len(piece.words) - 1) for first, piece in pieces_of(sentence)}

    chance = random.Random(1)
    words = " ".join([*WRONG, *RIGHT]).replace(".", ",").split()
    text = " ".join(chance.choices(words, k=3000))
    whole = spans(0, len(text))
    assert sum(end - start for start, end in whole) > 0.97 * len(text)
    for place in range(1000, len(text) - 1000, 97):
        seen = spans(place - SENTENCE_WINDOW_CHARACTERS, place + SENTENCE_WINDOW_CHARACTERS)
        assert {span for span in seen if span[0] <= place < span[1]} == {
            span for span in whole if span[0] <= place < span[1]
        }


def test_random_edits_end_in_the_findings_of_proofread(deep):
    sentences = [f"{text} " for text in [*WRONG, *RIGHT]]
    clauses = [text.replace(". ", ", and ").lower() for text in sentences]
    for seed, pieces in enumerate((sentences, clauses)):
        chance = random.Random(seed)
        text = StringText("".join(chance.choices(pieces, k=30)))
        rechecker = settled(text, deep, length=150)
        for _ in range(3):
            start = chance.randint(0, text.length())
            edit(text, rechecker, start, text.align(start + chance.choice([0, 5, 90])), chance.choice(pieces))
            list(rechecker.settle())
            assert described(kept(rechecker)) == described(deep.proofread(text.string)), seed
        assert "agreement" in {each.check for each in kept(rechecker)}


def test_the_ordinary_marks_come_first_and_the_deep_ones_start_on_the_screen(deep):
    def words():
        return [(each.word, each.start > 900) for each in kept(rechecker)]

    text = StringText("The figures is wrong in the hosue. " + "All is well. " * 150 + "The figures is in the hosue.")
    rechecker, visible, history = Rechecker(text, lambda _: history.append(words())), Span(1950, 2000), []
    rechecker.configure(deep, "plain")
    while (position := rechecker.next_position(visible)) is not None:
        rechecker.check(position)
    assert history == [
        [("hosue", True)],
        [("is", True), ("hosue", True)],
        [("hosue", False), ("is", True), ("hosue", True)],
        [("is", False), ("hosue", False), ("is", True), ("hosue", True)],
    ]
    assert rechecker.deep_progress is None


def test_an_edit_costs_one_sentence_and_no_deep_mark_flickers(deep, model):
    text = StringText(" ".join(WRONG) + " We saw nine grey owls.")
    rechecker = settled(text, deep)
    before = [each.word for each in kept(rechecker)]
    with patch.object(model.network, "predict", wraps=model.network.predict) as predict:
        edit(text, rechecker, text.length() - 1, text.length() - 1, " by the barn")
        for _ in rechecker.settle():
            assert [each.word for each in kept(rechecker)] == before
    assert sum(not query.is_normalised for call in predict.call_args_list for query in call.args[0]) == 1


def test_the_trees_are_not_stale():
    provenance = Provenance.from_json(json.loads(bytes(read_tables(SHIPPED / "languages/en.deep")["provenance"])))
    assert provenance.changed_features(FEATURE_NAMES) == provenance.changed_shipped() == [], "fit en.deep again"
