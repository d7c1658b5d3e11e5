"""Writes small AT&T files, and runs the toolkits that serve as oracles."""

import shutil
import subprocess

import pytest

from etspell.formats.att import read_att

# cat+N+Sg, cat+N+Pl; spaces stand for tabs
CAT = "0 1 c c\n1 2 a a\n2 3 t t\n3 4 +N @0@\n4 5 +Sg @0@\n4 5 +Pl s\n5\n".replace(" ", "\t")


def tabbed(*lines):
    return "".join(line.replace(" ", "\t").replace("␣", " ") + "\n" for line in lines)


def load(folder, content, **options):
    path = folder / "test.att"
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return read_att(path, **options)


def words(dictionary):
    """Every word of up to four letters."""
    return {candidate.word for candidate in dictionary.surface.search("", 4).candidates}


def tapes(dictionary, word):
    return {"".join(reading.symbols) for reading in dictionary.transducers["analyses"].lookup(word)}


def run(*command, given="", folder=None):
    if shutil.which(command[0]) is None:
        pytest.skip(f"{command[0]} is not installed")
    arguments = [str(part) for part in command]
    done = subprocess.run(arguments, input=given, cwd=folder, capture_output=True, encoding="utf-8", timeout=60)
    assert done.returncode == 0, done.stderr
    return done.stdout
