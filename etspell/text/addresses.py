"""Addresses, file names, identifiers and dotted abbreviations: letters that are not words.

The patterns run on the shape of one chunk of text. Each starts only where a run of its characters starts,
and never gives characters back, so that time is linear.
"""

import re
from functools import cache
from typing import Final

# Endings that are also everyday words (it, in, is, to, no, me) are left out: `ended.it` lacks a space.
_ENDINGS: Final = """
    com org net edu gov mil int info biz io ai app dev xyz tv fm gg ly cc co eu uk ca au nz de fr nl tr es pt br ch
    dk se fi pl cz sk hu ro gr ru ua cn jp kr tw ie mx ar za
    txt md markdown rst tex bib sty cls dtx bst aux pdf doc docx odt ods odp rtf xls xlsx ppt pptx csv tsv epub
    log bak tmp htm html xhtml css scss js mjs jsx ts tsx vue json jsonl xml yml yaml toml ini cfg conf lock env
    sql db py pyi pyc ipynb c h cpp hpp cs java jar kt rs rb php lua el sh bat ps1 exe dll bin dat iso dmg deb
    rpm apk whl png jpg jpeg gif svg webp bmp tif tiff ico eps psd mp3 mp4 wav ogg flac avi mkv mov ttf otf
    zip gz bz2 xz tar tgz rar 7z dic aff att etd oxt xpi
"""
ENDINGS: Final = frozenset(_ENDINGS.split())

_NAME: Final = r"\w\x01\x02\x04"
_REST: Final = r'[^<>"\x05]*+'
_ADDRESS: Final = rf"""
      (?<![A-Za-z0-9]) (?: [A-Za-z][A-Za-z0-9]*+:// | (?i:www\.|data:\w++/) ) {_REST}
    | (?<![A-Za-z0-9]) (?i:mailto|doi|urn|tel|arxiv) : \w {_REST}
    | (?<![{_NAME}.+%'-]) [{_NAME}.+%'-]*+ @ [{_NAME}] (?:[{_NAME}-]|[.:/](?=[{_NAME}]))*+   # me@example.org, @name
    | (?<![{_NAME}&]) [\#$] [{_NAME}]++                                                  # #tag, $HOME
    | (?<![{_NAME}./)\]]) (?: ~ | \.\.? )? / (?=[{_NAME}.]) {_REST}                      # /usr/bin, ~/notes
    | (?<![{_NAME}.:-]) [{_NAME}.:-]*+ \\ [{_NAME}\\] [^<>"{{\x05]*+                     # C:\Users, \emph
    | (?<![^("'\[*]) \. [a-z] [{_NAME}./-]*+                                             # .gitignore
    | (?<![^("'\[*]) -- [a-z]++ [-=] \w {_REST}                                          # --dry-run
    | (?<![\w.-]) (?: localhost | [\w.-]++ (?=:\d{{2,5}}/) ) [:/] {_REST}                # localhost:8080
    | (?<![{_NAME}.]) [{_NAME}.]++ \(\)                                                  # strlen()
    | (?<!\w) [0-9A-Fa-f]{{8}} (?:-[0-9A-Fa-f]{{4}}){{3}} -[0-9A-Fa-f]{{12}}
"""
_DOTTED: Final = re.compile(rf"[{_NAME}]++(?:(?:[./-]|::)[{_NAME}]++)*+(?:/|\.)?")
_TAIL: Final = re.compile(rf"(?:[/?#]|:\d){_REST}")
_SIGNS: Final = re.compile(r"[@#$/\\]|[.:(-].")
_SIGN_TO_CHUNK_END: Final = re.compile(r"[@#$/\\&.:(\u2010\u2011-](?:(?<=[@#$/\\])|\S)\S*+")
# Every address holds one of these, and `well-known` none.
_ADDRESS_SIGNS: Final = re.compile(r"[@#$/\\]|[:(]|\..|[Ww]{3}\.|--|-[0-9A-Fa-f]{4}-")
# A line end or a tab in a program's string: `failed\nTry`. Small letters after \t and \r are a path, as in src\tests.
_STRING_ESCAPE: Final = re.compile(r"\\(?:(?<=[^{$].)n|[nrt](?![a-z]))")
_PATH_SIGNS: Final = re.compile(r"""\\[^nrt'"]|\A\W*+[A-Za-z]:\\|\\\w++(?:\.\w|\{)""")
_CAMEL_CASE: Final = re.compile(r"(?!Ma?c)[A-Za-z][a-z]++[A-Z][a-z]")
_BASE64: Final = re.compile(r"(?=.*\d)(?=.*[a-z][A-Z])[A-Za-z0-9+/]{40,}+=*+\W*+")


def without_addresses_in(prose: str, shape: str) -> str:
    """Blank the addresses in the shape of a stretch of prose, looking only at the few chunks that hold a sign."""
    pieces: list[str] = []
    done = 0
    while sign := _SIGN_TO_CHUNK_END.search(prose, done):
        start = sign.start()
        while start > done and not prose[start - 1].isspace():
            start -= 1
        pieces += (shape[done:start], without_addresses(shape[start : sign.end()]))
        done = sign.end()
    return "".join(pieces) + shape[done:] if pieces else shape


def with_addresses_as_words(prose: str) -> str:
    """Put spaces for the signs within addresses and paths, for one who wants their parts checked."""

    def opened(chunk: re.Match[str]) -> str:
        return chunk[0] if without_addresses(chunk[0]) == chunk[0] else re.sub(r"[/\\@:.#?=&_~]", " ", chunk[0])

    return re.sub(r"\S+", opened, prose)


def without_addresses(shape: str) -> str:
    """Blank whatever is not made of words in the shape of a chunk."""
    if not _SIGNS.search(shape):
        return shape
    if "\\" in shape and not _PATH_SIGNS.search(shape):
        shape = _STRING_ESCAPE.sub("  ", shape)
    if _BASE64.fullmatch(shape):
        return " " * len(shape)
    if _ADDRESS_SIGNS.search(shape):
        shape = _address().sub(lambda match: " " * len(match[0]), shape)
    pieces = []
    done = 0
    for match in _DOTTED.finditer(shape):
        if match.start() >= done and _is_name(match[0]):
            tail = _TAIL.match(shape, match.end() - match[0].endswith("/"))
            end = tail.end() if tail else match.end()
            pieces += [shape[done : match.start()], " " * (end - match.start())]
            done = end
    return "".join(pieces) + shape[done:]


@cache
def _address() -> re.Pattern[str]:
    """Compiling it takes milliseconds, which many a start can do without."""
    return re.compile(_ADDRESS, re.VERBOSE)


def _is_name(run: str) -> bool:
    if "::" in run or (run.endswith("/") and run.count("/") > 1):
        return True
    steps = run.strip("_").split("/")
    return any(_is_dotted_name(step, is_host=step is not steps[-1]) for step in steps if "." in step)


def _is_dotted_name(name: str, *, is_host: bool) -> bool:
    labels = name.rstrip("._").split(".")
    if len(labels) < 2:
        return False
    last = labels[-1].partition("-")[0]
    if last in ENDINGS or (name.isupper() and last.lower() in ENDINGS):
        return True
    if len(labels) > 2 and labels[-2] in ENDINGS and last.istitle():  # example.org.Then
        return False
    if all(len(label) <= 3 for label in labels) and name.endswith(".") and min(map(len, labels)) == 1:
        return True  # Ph.D., z.B., M.Sc.
    if _CAMEL_CASE.match(last):
        return True  # http.ClientRequest
    return last.islower() and (len(labels) > 2 or (is_host and len(last) == 2))  # os.path.join, youtu.be/x
