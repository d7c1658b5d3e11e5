"""Input past each limit is refused with its cause, by a process that has little memory and little time."""

import gzip
import os
import random
import re
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

from etspell import limits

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
    path.with_suffix(".aff").write_text("SET UTF-8\n")
    sparse(path, limits.MAX_SOURCE_BYTES + 1)


def many_lines(path):
    path.write_bytes(b"a\n" * (limits.MAX_LIST_LINES + 1))


def many_states(path):
    noise = random.Random(0).randbytes(limits.MAX_STATES * 11 // 10)
    letters = noise.translate(bytes(ord("a") + byte % 26 for byte in range(256)))
    path.write_bytes(b"\n".join(letters[start : start + 100] for start in range(0, len(letters), 100)))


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
        ("a.txt", many_states, "20,000,000 states"),
        ("a.oxt", large_archive, "256 MB"),
        ("a.oxt", archive_bomb, "256 MB"),
        ("a.oxt", many_members, "10,000 members"),
        ("a.etd", large_compiled, "1024 MB"),
    ],
)
def test_a_dictionary_past_a_limit_is_refused_and_nothing_is_stored(tmp_path, etspell_home, name, write, limit):
    write(tmp_path / name)
    assert re.search(f"{name}.*{limit}", refusal("dictionaries", "add", tmp_path / name))
    assert not any(path.is_file() for path in etspell_home.rglob("*"))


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


def test_the_manual_states_every_limit():
    manual = (Path(__file__).parents[1] / "docs/limits.md").read_text(encoding="utf-8")
    for name, value in vars(limits).items():
        if name.startswith("MAX_"):
            figure = f"{value >> 20:,} MB" if name.endswith("_BYTES") else f"{value:,}"
            assert re.search(rf"\| {figure}\b.*`{name}`", manual), f"docs/limits.md should give {name} as {figure}"
