"""Compares the reader with the toolkits' own lookups, on the same machines."""

import random
import re
from collections import defaultdict
from itertools import product
from pathlib import Path
from unicodedata import normalize

import pytest

from etspell.automata import DictionaryError
from etspell.formats.att import read_att
from tests.formats.att.machines import load, run, tabbed, tapes, words

APERTIUM = Path("/usr/share/apertium")
SHORT_WORDS = ["".join(letters) for length in range(1, 4) for letters in product("abc", repeat=length)]
FLAGS = [f"@{operation}.{setting}@" for operation in "PNRDU" for setting in ("F.X", "F.Y", "G.X")]
FLAGS += ["@R.F@", "@D.F@", "@C.F@", "@R.G@", "@D.G@"]


def random_machine(seed):
    """Letters may make cycles. Null arcs only go forwards, since each toolkit cuts null loops in its own way."""
    chance = random.Random(seed)
    lines = ["0 6 +A a"]
    for _ in range(22):
        source, target = sorted(chance.sample(range(7), 2))
        flag = chance.choice(FLAGS)
        letters = f"{chance.choice(['x', 'y', '+T', '@0@'])} {chance.choice('abc')}"
        if chance.random() < 0.55:
            lines.append(f"{chance.randrange(7)} {chance.randrange(7)} {letters}")
        else:
            lines.append(f"{source} {target} " + chance.choice([f"{flag} {flag}", f"{flag} {flag}", "+N @0@"]))
    return tabbed(*sorted(lines), "6", str(chance.randrange(1, 6)))


def by_word(output):
    found = defaultdict(set)
    for word, tape, *_ in (line.split("\t") for line in output.splitlines() if "\t" in line):
        if not tape.endswith("+?"):
            found[word].add(re.sub("@[^@]+@", "", tape))
    return found


def assert_same_lookups(dictionary, expected):
    assert {word: found for word in SHORT_WORDS if (found := tapes(dictionary, word))} == expected
    assert words(dictionary) & set(SHORT_WORDS) == set(expected)


@pytest.mark.parametrize("seed", range(25))
def test_random_machines_with_flags_agree_with_flookup(tmp_path, seed):
    (tmp_path / "given.att").write_text(random_machine(seed))
    script = ("read att given.att", "minimize net", "save stack m.bin", "write att m.att")
    run("foma", *(part for command in script for part in ("-e", command)), "-s", folder=tmp_path)
    expected = by_word(run("flookup", tmp_path / "m.bin", given="\n".join(SHORT_WORDS)))
    assert_same_lookups(read_att(tmp_path / "m.att"), expected)


@pytest.mark.parametrize("seed", range(25, 35))
def test_random_machines_with_flags_agree_with_hfst_lookup(tmp_path, seed):
    run("hfst-txt2fst", "-o", tmp_path / "m.hfst", given=random_machine(seed))
    run("hfst-invert", tmp_path / "m.hfst", "-o", tmp_path / "analyser.hfst")
    run("hfst-fst2fst", "-w", tmp_path / "analyser.hfst", "-o", tmp_path / "analyser.hfstol")
    expected = by_word(run("hfst-lookup", "-q", tmp_path / "analyser.hfstol", given="\n".join(SHORT_WORDS) + "\n"))
    assert_same_lookups(load(tmp_path, run("hfst-fst2txt", tmp_path / "analyser.hfst")), expected)


@pytest.mark.parametrize(
    ("making", "name"),
    [
        (("foma", "-e", 'regex a "+N":s;', "-e", "save stack m.bin", "-s"), "m.bin"),
        (("hfst-regexp2fst", "-o", "m.hfst"), "m.hfst"),
    ],
)
def test_the_command_offered_for_a_binary_file_converts_it(tmp_path, making, name):
    run(*making, given='a "+N":s', folder=tmp_path)
    with pytest.raises(DictionaryError) as refusal:
        read_att(tmp_path / name)
    run("sh", "-c", str(refusal.value).split("`")[1], folder=tmp_path)
    assert tapes(read_att(tmp_path / "m.att"), "as") == {"a+N"}


def sampled_words(text, count):
    """Spell random paths of the file's largest section, without the reader."""
    leaving = defaultdict(list)
    for source, *rest in (line.split("\t") for line in max(text.split("--\n"), key=len).splitlines()):
        leaving[source].append((rest[0], rest[1]) if len(rest) > 2 else None)
    chance = random.Random(0)
    for _ in range(count):
        word, state = "", "0"
        while arc := chance.choice(leaving[state]):
            state, word = arc[0], word + arc[1].replace("ε", "")
        yield word
        yield word[:-2] + word[-1:]


@pytest.mark.parametrize(
    ("binary", "shipped"),
    [("apertium-eng-spa/eng-spa.automorf.bin", ""), ("apertium-hin/hin.automorf.bin", "hin.automorf.att.gz")],
)
def test_apertiums_analysers_agree_with_lt_proc(tmp_path, binary, shipped):
    binary = APERTIUM / binary
    if not binary.exists():
        pytest.skip(f"{binary.parent.name} is not installed")
    text = run("lt-print", binary)
    dictionary = read_att(binary.with_name(shipped)) if shipped else load(tmp_path, text)
    # lt-proc folds capitals, and cuts words at punctuation.
    sample = {word for word in sampled_words(text, 2500) if re.fullmatch("[a-z]+|[\u0900-\u0963]+", word)}
    sample = sorted(word for word in sample if word == normalize("NFC", word))
    output = run("lt-proc", "-z", binary, given="".join(f"{word} \0" for word in sample)).split("\0")
    expected = {}
    for word, units in zip(sample, output, strict=False):
        surface, *analyses = units.strip()[1:-1].split("/")
        expected[word] = {normalize("NFC", tape) for tape in analyses if surface == word and not {*"*$"} & {*tape}}
    assert sum(map(bool, expected.values())) > 300 < sum(not found for found in expected.values())
    assert {word: tapes(dictionary, word) for word in sample} == expected
    assert {word for word in sample if dictionary.surface.marks(word)} == {word for word in sample if expected[word]}
