"""Software manuals as Debian installs them: edited prose that is full of terms which no dictionary has."""

import gzip
import re
import subprocess
from collections.abc import Iterator
from pathlib import Path
from typing import Final, NamedTuple

from etspell.text import markup

_ROFF_FONT_MACRO: Final = re.compile(r"(?m)^\.(?:B|I|[BIR]{2}) +(.*)$")
_ROFF: Final = (
    (r"(?ms)^\.(?:nf|EX|TS)\b.*?^\.(?:fi|EE|TE)\b", "\n"),
    (r'(?m)^[.\']\\".*\n', ""),
    (r"(?m)^[.'].*$", ""),
    (r"\\f(?:\(..|\[\w*\]|.)|\\[&,/%:|^c]", ""),
    (r"\\-", "-"),
    (r"\\[ ~]", " "),
    (r"\\(?:\(aq|\[aq\]|\(cq)", "'"),
    (r"\\\*?(?:\([lr]q|\(dq|\[[lrd]q\]|\([BF][qoc])", '"'),
)
_POD: Final = ((r"(?m)^[= \t].*$", ""), (r"[BICF]<([^<>]*)>", r"\1"))
_CODE: Final = re.compile(r"[][{}<>|=*\\$@#_~^`/]")
_SHORTEST_PARAGRAPH: Final = 8  # words


class Page(NamedTuple):
    source: str
    paragraphs: list[str]
    """Those of running text, each on one line."""


def pages_of(package: str) -> Iterator[Page]:
    """Yield the manual pages, POD files and reStructuredText sources of an installed package."""
    listed = subprocess.run(["dpkg", "--listfiles", package], capture_output=True, text=True, check=False)
    if listed.returncode:
        raise RuntimeError(f"the fit needs Debian's package {package}")
    for path in sorted(map(Path, listed.stdout.splitlines())):
        if path.is_symlink() or not path.is_file():
            continue
        if path.suffix == ".gz" and "man" in path.parts:
            source = gzip.decompress(path.read_bytes()).decode(errors="replace")
            yield _page(source, _substituted(_ROFF, _ROFF_FONT_MACRO.sub(_font_macro_text, source)))
        elif path.suffix == ".pod":
            source = path.read_text(encoding="utf-8", errors="replace")
            yield _page(source, _substituted(_POD, source))
        elif path.name.endswith(".rst.txt"):
            source = path.read_text(encoding="utf-8")
            yield _page(source, markup.prose(source, "rst").text.replace("\u2029", "\n\n"))


def _font_macro_text(macro: re.Match[str]) -> str:
    """`.BR mmap (2),` sets its arguments without spaces between them."""
    text = macro[1] if macro[0][2] == " " else macro[1].replace(" ", "")
    return "\\&" + text.replace('"', "")


def _substituted(rules: tuple[tuple[str, str], ...], text: str) -> str:
    for pattern, replacement in rules:
        text = re.sub(pattern, replacement, text)
    return text


def _page(source: str, text: str) -> Page:
    blocks = (block.split() for block in re.split(r"\n\s*\n", text))
    paragraphs = (" ".join(words) for words in blocks if len(words) >= _SHORTEST_PARAGRAPH)
    return Page(source, [each for each in paragraphs if each.endswith(".") and not _CODE.search(each)])
