import re
import shlex
import subprocess
import sys
from pathlib import Path

from tests.systems import posix_only

MANUAL = (Path(__file__).parents[2] / "docs/dictionaries.md").read_text(encoding="utf-8")


def block(kind):
    return re.search(rf"```{kind}\n(.*?)```", MANUAL, re.DOTALL)[1].splitlines()


@posix_only
def test_the_word_list_in_the_manual_gives_what_it_says(tmp_path):
    commands = [line[2:] for line in block("console") if line.startswith("$ ")]
    script = "\n".join([f'etspell() {{ {shlex.quote(sys.executable)} -m etspell "$@"; }}', *commands])
    result = subprocess.run(["sh", "-c", script], cwd=tmp_path, capture_output=True, text=True)
    assert result.stdout.splitlines() == block("console")[len(commands) :]


def test_the_personal_list_in_the_manual_is_what_is_written(library):
    personal = library.personal("en_US")
    personal.add_all(["zork", "Oflazer"])
    personal.remember("teh", "the")
    assert personal.path.read_text().splitlines() == block("text")
