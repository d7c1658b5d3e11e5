"""Input past each limit is refused with its cause, by a process that has little memory and little time."""

import gzip
import itertools
import os
import random
import re
import subprocess
import sys
import zipfile
from functools import partial
from pathlib import Path

import pytest

from etspell import limits
from tests.formats.voikko.morphologies import vfst

resource = pytest.importorskip("resource")

MEMORY_BYTES = 1024**3
CPU_SECONDS = 20
MEGABYTE = bytes(1024**2)


def capped(*arguments):
    def cap():
        resource.setrlimit(resource.RLIMIT_AS, (MEMORY_BYTES, MEMORY_BYTES))
        resource.setrlimit(resource.RLIMIT_CPU, (CPU_SECONDS, CPU_SECONDS))

    command = [sys.executable, "-m", "etspell", *map(str, arguments)]
    return subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, text=True, preexec_fn=cap)


def refusal(*arguments):
    result = capped(*arguments)
    assert result.returncode == 2, result.stderr
    assert "Traceback" not in result.stderr
    return result.stderr


def sparse(path, size, start=b"word\n" * 20_000):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(start)
    os.truncate(path, size)
    return path


def large_source(path):
    sparse(path, limits.MAX_SOURCE_BYTES + 1)


def many_lines(path):
    path.write_bytes(b"a\n" * (limits.MAX_LIST_LINES + 1))


def random_words(count, length):
    noise = random.Random(0).randbytes(count * length)
    letters = noise.translate(bytes(ord("a") + byte % 26 for byte in range(256))).decode()
    return [letters[start : start + length] for start in range(0, len(letters), length)]


def many_states(path):
    path.write_text("\n".join(random_words(limits.MAX_STATES * 11 // 1000, 100)))


def long_symbols(path):
    path.write_text(f"0\t1\t{'a' * 101}\t{'a' * 101}\n" * (limits.MAX_STATES // 100) + "1\n")


def many_cells(path):
    path.write_bytes(vfst() + bytes(8 * (limits.MAX_ARCS // 3)))


def many_accents(path):
    """Any Korean consonant may be followed by any vowel and any last consonant, which makes 11,172 syllables."""
    jamo = (range(0x1100, 0x1113), range(0x1161, 0x1176), range(0x11A8, 0x11C3))
    arcs = (f"{state}\t{state + 1}\t{chr(point)}\n" for state in range(600) for point in jamo[state % 3])
    path.write_text("".join(arcs) + "600\n", "utf-8")


def write_hunspell(path, classes, stems):
    lines = ["SET UTF-8", "FLAG num"]
    for side, flag, rules in classes:
        lines += [f"{side} {flag} Y {len(rules)}", *(f"{side} {flag} {rule}" for rule in rules)]
    path.with_suffix(".aff").write_text("\n".join(lines))
    path.write_text("\n".join([str(len(stems)), *stems]))


def prefixes_times_stems(path, stems=20_000):
    """Each prefix allows another suffix, so each needs its own copy of every stem."""
    affixes = list(enumerate(random_words(1000, 4), 2))
    prefixes = ("PFX", 1, [f"0 {text}/{flag} ." for flag, text in affixes])
    suffixes = [("SFX", flag, [f"0 {text} ."]) for flag, text in affixes]
    write_hunspell(path, [prefixes, *suffixes], [f"{stem}/1" for stem in random_words(stems, 60)])


def prefixes_times_flag_sets(path):
    affixes, chance = list(enumerate(random_words(1000, 4), 2)), random.Random(0)
    prefixes = ("PFX", 1, [f"0 {text}/{flag} ." for flag, text in affixes])
    suffixes = [("SFX", flag, [f"0 {text} ."]) for flag, text in affixes]
    flags = (",".join(map(str, chance.sample(range(2, 1000), 20))) for _ in itertools.count())
    write_hunspell(path, [prefixes, *suffixes], [f"{stem}/1,{next(flags)}" for stem in random_words(1000, 8)])


def suffixes_times_suffixes(path):
    texts = random_words(8000, 6)
    first = ("SFX", 1, [f"0 {text[:2]}/2 {text[2:]}" for text in texts])
    second = ("SFX", 2, [f"0 s {text[:4]}.." for text in texts])
    write_hunspell(path, [first, second], ["word/1"])


def gzip_bomb(path):
    path.write_bytes(gzip.compress(MEGABYTE) * 4096)


def large_archive(path):
    sparse(path, limits.MAX_ARCHIVE_BYTES + 1, b"PK\x03\x04")


def archive_bomb(path):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("a.aff", "")
        with archive.open("a.dic", "w") as member:
            member.writelines([MEGABYTE] * (limits.MAX_ARCHIVE_BYTES // len(MEGABYTE) + 1))


def many_members(path):
    with zipfile.ZipFile(path, "w") as archive:
        for number in range(limits.MAX_ARCHIVE_MEMBERS + 1):
            archive.writestr(str(number), "")


def large_compiled(path):
    with (Path(__file__).parents[1] / "dictionaries/en_US/en_US.etd").open("rb") as file:
        sparse(path, limits.MAX_COMPILED_BYTES + 1, file.read(4096))


@pytest.mark.parametrize(
    ("name", "write", "limit"),
    [
        ("a.txt", large_source, "256 MB"),
        ("a.dic", large_source, "256 MB"),
        ("a.att", large_source, "256 MB"),
        ("a.vfst", large_source, "256 MB"),
        ("a.att.gz", gzip_bomb, "256 MB"),
        ("a.txt", many_lines, "10,000,000 lines"),
        ("a.dic", many_lines, "10,000,000 lines"),
        ("a.att", many_lines, "10,000,000 lines"),
        ("a.txt", many_states, "20,000,000 states"),
        ("a.dic", many_states, "20,000,000 states"),
        ("a.att", long_symbols, "20,000,000 states"),
        ("a.vfst", many_cells, "40,000,000 arcs"),
        ("a.att", many_accents, "composing its accents makes more than"),
        ("a.dic", partial(prefixes_times_stems, stems=80_000), "20,000,000 steps"),
        ("a.dic", prefixes_times_stems, "steps, the limit for files of its size"),
        ("a.dic", prefixes_times_flag_sets, "steps, the limit for files of its size"),
        ("a.dic", suffixes_times_suffixes, "steps, the limit for files of its size"),
        ("a.oxt", large_archive, "256 MB"),
        ("a.oxt", archive_bomb, "256 MB"),
        ("a.oxt", many_members, "10,000 members"),
        ("a.etd", large_compiled, "1024 MB"),
    ],
)
def test_a_dictionary_past_a_limit_is_refused_and_nothing_is_stored(tmp_path, etspell_home, name, write, limit):
    if name == "a.dic":
        (tmp_path / "a.aff").write_text("SET UTF-8\n")
    write(tmp_path / name)
    assert re.search(f"{name}.*{limit}", refusal("dictionaries", "add", tmp_path / name))
    assert not any(path.is_file() and path.suffix != ".log" for path in etspell_home.rglob("*"))


def test_a_text_past_the_limit_is_refused(tmp_path):
    assert re.search(r"a\.txt.*64 MB", refusal("check", sparse(tmp_path / "a.txt", limits.MAX_TEXT_BYTES + 1)))


def test_a_personal_list_past_the_limit_is_named_and_checking_goes_on(etspell_home):
    sparse(etspell_home / "data/personal/en_US.txt", limits.MAX_PERSONAL_BYTES + 1)
    result = capped("suggest", "--language", "en_US", "recieve")
    assert re.search(r"en_US\.txt.*16 MB", result.stderr)
    assert "receive" in result.stdout


@pytest.mark.parametrize(("threshold", "length", "limit"), [(5, 3, "4"), (1, 129, "128")])
def test_a_search_past_a_limit_is_refused(threshold, length, limit):
    assert limit in refusal("suggest", "--threshold", threshold, "a" * length).splitlines()[-1]


def test_a_search_with_too_many_candidates_is_refused(tmp_path):
    letters = [chr(point) for point in range(0x400, 0x450)]
    (tmp_path / "all.att").write_text("".join(f"0\t0\t{letter}\t{letter}\n" for letter in letters) + "0\n", "utf-8")
    assert "2,000,000" in refusal("suggest", "--language", tmp_path / "all.att", "--threshold", 4, "абвгдежзик")


def test_a_search_with_too_many_analyses_lists_the_words_with_some_of_them(tmp_path):
    """Each of the 10 ** 8 words has 10 ** 8 analyses."""
    arcs = (f"{at}\t{at + 1}\t{letter}\t<{tag}>\n" for at in range(8) for letter in "abcdefghij" for tag in range(10))
    (tmp_path / "all.att").write_text("".join(arcs) + "8\n")
    result = capped("analyze", "--language", tmp_path / "all.att", "aaaaaaxx")
    assert result.returncode == 0, result.stderr
    assert len({line.split()[0] for line in result.stdout.splitlines() if line.startswith("aaaaaa")}) == 100
    assert 0 < result.stdout.count("=>") <= limits.MAX_READINGS
    result = capped("analyze", "--language", tmp_path / "all.att", "--threshold", 4, "aaaaxxxx")
    assert result.returncode == 0, result.stderr
    assert 0 < result.stdout.count("=>") <= limits.MAX_READINGS


def test_the_manual_states_every_limit():
    manual = (Path(__file__).parents[1] / "docs/limits.md").read_text(encoding="utf-8")
    for name, value in vars(limits).items():
        if name.startswith("MAX_"):
            figure = f"{value >> 20:,} MB" if name.endswith("_BYTES") else f"{value:,}"
            assert re.search(rf"\| {figure}\b.*`{name}`", manual), f"docs/limits.md should give {name} as {figure}"
