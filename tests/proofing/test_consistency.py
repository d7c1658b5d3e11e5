"""What shows only across a whole document or project."""

import pytest

import etspell
from etspell.library import Library
from etspell.proofing.index.project import ProjectIndex, tally_of
from etspell.proofing.proofreader import Proofreader
from etspell.text.prose import Prose
from tests.library.sources import word_list
from tests.proofing.test_rechecking import StringText, described, edit, kept, settled


def with_often(word, times, rest):
    return f"We spoke about {word} there. " * times + rest


def loud(findings):
    return [(each.word, each.suggestions[0]) for each in findings if each.kind != "unfamiliar"]


@pytest.mark.parametrize(
    ("frequent", "times", "rare", "meant"),
    [
        ("Nwosu", 15, "Nwsou", "Nwosu"),
        ("Nwosu", 2, "Nwossu's", "Nwosu's"),
        ("kubectl", 5, "kubctl", "kubectl"),
        ("Catherine", 12, "Katherine", "Catherine"),
        ("email", 3, "e-mail", "email"),
        ("e-mail", 3, "email", "e-mail"),
        ("colours", 3, "color", "colour"),
        ("organising", 2, "organized", "organised"),
    ],
)
def test_the_rarer_spelling_is_flagged_with_the_count_and_never_sure(speller_for, frequent, times, rare, meant):
    english, text = speller_for("en_US"), with_often(frequent, times, f"They asked about {rare} again.")
    findings = english.proofread(text)
    assert loud(findings) == [(rare, meant)]
    assert f"{times} times" in findings[-1].reason
    assert english.correct(text) == text
    assert (
        loud(english.proofread(text, without=["consistent-names", "consistent-hyphens", "consistent-spellings"])) == []
    )


@pytest.mark.parametrize(
    ("frequent", "times", "rest"),
    [
        ("Nwosu", 15, "The Nwosus came with Nwosu's dog."),
        ("Catherine", 3, "They asked Katherine again."),
        ("Iraq", 15, "They left Iran again."),
        ("Arabic", 15, "They left Arabia again."),
        ("Korea", 15, "They spoke Korean again."),
        ("a long-term plan", 5, "It pays in the long term."),
        ("how to resign", 5, "They will re-sign the lease."),
        ("the organisation", 5, "Ask the World Health Organization."),
        ("what it is for", 5, "There are four."),
        ("email", 1, "Send an e-mail."),
    ],
)
def test_what_only_resembles_a_frequent_word_is_left_alone(speller_for, frequent, times, rest):
    assert loud(speller_for("en_US").proofread(with_often(frequent, times, rest))) == []


def test_an_inflected_name_is_left_alone_in_a_language_with_no_list_of_endings(tmp_path):
    russian = etspell.load(word_list(tmp_path / "words.txt", "пришёл", "видели", "снова"))
    text = "Снова пришёл Зарубаев. " * 6 + "Видели Зарубаева. Видели Зарбуаев."
    counted = [each.word for each in russian.proofread(text) if "6 times" in each.reason]
    assert counted == ["Зарбуаев"]


def test_the_other_files_of_a_project_count_too():
    chapters = {"one": Prose(with_often("Nwosu and email", 4, "")), "two": Prose("We sent Nwsou the e-mail.")}
    project, english = (
        ProjectIndex({name: tally_of(each) for name, each in chapters.items()}),
        Proofreader(Library().checker(["en_US"])),
    )
    assert loud(english.findings(chapters["two"])) == []
    found = english.findings(chapters["two"], others=project.without("two"))
    assert loud(found) == [("Nwsou", "Nwosu"), ("e-mail", "email")]
    rechecker = settled(StringText(chapters["two"].text), english)
    rechecker.use_others(project.without("two"))
    list(rechecker.settle())
    assert described(kept(rechecker)) == described(found)


def test_an_edit_far_away_changes_the_finding_in_the_editor():
    english, filler = Proofreader(Library().checker(["en_US"])), "It was a fine day for all of us. " * 60
    text = StringText(f"We sent Nwsou the email. {filler}")
    rechecker, end = settled(text, english), text.length()
    edit(text, rechecker, end, end, with_often("Nwosu and e-mail", 3, ""))
    list(rechecker.settle())
    assert loud(kept(rechecker)) == [("Nwsou", "Nwosu"), ("email", "e-mail")]
    edit(text, rechecker, end, text.length(), "")
    list(rechecker.settle())
    assert loud(kept(rechecker)) == []


@pytest.mark.parametrize(
    ("name", "slip", "times", "flagged"),
    [("Nwosu", "Nwsou", 12, 0), ("Nwosu", "Nwsou", 60, 3), ("Catherine", "Katherine", 60, 0)],
)
def test_a_slip_that_is_made_three_times_is_flagged_only_beside_a_far_commoner_new_name(
    speller_for, name, slip, times, flagged
):
    text = with_often(name, times, with_often(slip, 3, ""))
    assert loud(speller_for("en_US").proofread(text)) == flagged * [(slip, name)]
