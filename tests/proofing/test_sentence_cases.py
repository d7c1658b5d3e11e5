"""Sentences that must come out right. The cases are model-written and model-labelled."""

import json
from pathlib import Path

import pytest

from etspell.text.span import Replacement, replaced

ROWS = Path(__file__).with_name("sentence-cases.jsonl").read_text(encoding="utf-8").splitlines()
# The other languages' dictionaries are not bundled, and the deep check has tests of its own.
CASES = [case for case in map(json.loads, ROWS) if case["language"] in ("en_US", "tr_TR") and case["group"] != "deep"]

# A rare word that is one edit from a common one looks just like a slip. It is red, though its fix is not sure.
TAKEN_FOR_SLIPS = ("sinc", "steek")


def known_failures(case):
    is_known = any(f" {word} " in case["text"] for word in TAKEN_FOR_SLIPS)
    return [pytest.mark.xfail(reason="a rare word is taken for a slip")] if is_known else []


@pytest.mark.parametrize(
    "case",
    [pytest.param(case, marks=known_failures(case)) for case in CASES],
    ids=lambda case: f"{case['group']}: {case['text'][:40]}",
)
def test_taking_each_first_suggestion_gives_the_mended_text(speller_for, case):
    findings = speller_for(case["language"]).proofread(case["text"], case["syntax"])
    fixes = [Replacement(each.start, each.end, each.suggestions[0]) for each in findings if each.kind != "unfamiliar"]
    assert replaced(case["text"], fixes) == case["mended"]
