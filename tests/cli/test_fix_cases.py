"""Files that `fix` could damage. The cases are model-written and model-labelled."""

import json
from pathlib import Path

import pytest

CASES = list(map(json.loads, Path(__file__).with_name("fix-cases.jsonl").read_text(encoding="utf-8").splitlines()))


@pytest.mark.parametrize("case", CASES, ids=lambda case: f"{case['name']}: {case['text'][:30]}")
def test_a_file_comes_out_as_one_of_the_allowed_texts(run, case):
    (path := Path(case["name"])).write_bytes(case["text"].encode())
    assert run(f"fix -l {case['language']} {path}").status == 0
    assert path.read_bytes().decode() in case["allowed"]
