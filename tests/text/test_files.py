import os
import stat
import subprocess
import sys

import pytest

from etspell.limits import MAX_TEXT_BYTES
from etspell.text.files import TextFileError, read_text, write_atomically
from tests.systems import posix_only

SAVE_PAST_A_SIZE_LIMIT = """
import resource, sys
from etspell.text.files import write_atomically
resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000))
write_atomically(sys.argv[1], b"new" * 1000)
"""


@pytest.fixture
def file(tmp_path):
    path = tmp_path / "notes.txt"
    path.write_bytes(b"old text")
    return path


def test_a_missing_file_and_a_folder_are_named(tmp_path):
    with pytest.raises(TextFileError, match=r"gone\.txt: .*no such file"):
        read_text(tmp_path / "gone.txt")
    with pytest.raises(TextFileError, match="this is a folder"):
        read_text(tmp_path)


@posix_only
def test_a_pipe_is_refused_without_waiting(tmp_path):
    os.mkfifo(tmp_path / "pipe")
    with pytest.raises(TextFileError, match="pipe"):
        read_text(tmp_path / "pipe")


def test_a_file_past_the_limit_is_refused(file):
    os.truncate(file, MAX_TEXT_BYTES + 1)
    with pytest.raises(TextFileError, match="too large; the limit is 64 MB"):
        read_text(file)


def test_saving_leaves_only_the_file(file):
    write_atomically(file, b"new")
    assert [path.read_bytes() for path in file.parent.iterdir()] == [b"new"]


@posix_only
def test_permissions_and_a_symbolic_link_survive(file):
    file.chmod(0o751)
    link = file.with_name("link.txt")
    link.symlink_to(file.name)
    write_atomically(link, b"new")
    assert link.is_symlink()
    assert (file.read_bytes(), stat.S_IMODE(file.stat().st_mode)) == (b"new", 0o751)


@posix_only
@pytest.mark.parametrize("data", [b"new", b"a much longer text"])
def test_a_hard_link_survives(file, data):
    twin = file.with_name("twin.txt")
    twin.hardlink_to(file)
    write_atomically(file, data)
    assert twin.read_bytes() == data


def test_a_read_only_file_is_left_whole(file):
    file.chmod(0o444)
    with pytest.raises(TextFileError, match=r"notes\.txt: cannot be saved: the file is read-only"):
        write_atomically(file, b"new")
    assert file.read_bytes() == b"old text"


def test_a_missing_folder_is_named(tmp_path):
    with pytest.raises(TextFileError, match="its folder does not exist"):
        write_atomically(tmp_path / "gone" / "a.txt", b"")


@posix_only
@pytest.mark.parametrize("linked", [False, True])
def test_running_out_of_room_leaves_the_old_file_whole(file, linked):
    if linked:
        file.with_name("twin.txt").hardlink_to(file)
    result = subprocess.run([sys.executable, "-c", SAVE_PAST_A_SIZE_LIMIT, file], capture_output=True, text=True)
    assert "cannot be saved: the disk has no room" in result.stderr
    assert {path.read_bytes() for path in file.parent.iterdir()} == {b"old text"}
