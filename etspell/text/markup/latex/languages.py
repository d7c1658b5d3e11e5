r"""The languages that babel and polyglossia give to a text.

`\foreignlanguage{french}{…}` and `\textfrench{…}` hold for their argument. `\selectlanguage` and the environments hold
until the environment around them ends, so from the first of them on, the language of each open environment is kept.
"""

import re
from functools import cached_property
from typing import Final

from etspell.text.markup.masking import LOOKAHEAD, Following
from etspell.text.notes import Note, Role

_NAMES: Final = """af afrikaans; ar arabic; be belarusian; bg bulgarian; bn bengali; br breton; ca catalan; cs czech;
    cy welsh; da danish; de german ngerman germanb ngermanb austrian naustrian swissgerman nswissgerman;
    el greek polutonikogreek; en english american british usenglish ukenglish canadian australian newzealand;
    eo esperanto; es spanish mexican; et estonian; eu basque; fa farsi persian; fi finnish;
    fr french frenchb francais acadian canadien; ga irish; gd scottish gaelic; gl galician; he hebrew; hi hindi;
    hr croatian; hu hungarian magyar; hy armenian; id indonesian bahasa; is icelandic; it italian; ja japanese;
    ka georgian; ko korean; ku kurdish kurmanji; la latin; lt lithuanian; lv latvian; mk macedonian; ms malay;
    nb norsk norwegian bokmal; nl dutch; nn nynorsk; oc occitan; pl polish; pt portuguese portuges brazil brazilian;
    ro romanian; ru russian russianb; sa sanskrit; sk slovak; sl slovene slovenian; sq albanian; sr serbian serbianc;
    sv swedish; ta tamil; th thai; tr turkish; uk ukrainian; ur urdu; vi vietnamese; zh chinese"""
_CODES: Final = {name: code for code, *names in map(str.split, _NAMES.split(";")) for name in (code, *names)}

_WITH_TEXT: Final = frozenset(
    {"foreignlanguage", "textlang", "foreignquote", "foreignblockquote", "foreigntextquote", "hyphenquote"}
)
_SETTING_THE_MAIN: Final = frozenset({"setmainlanguage", "setdefaultlanguage"})
_WITH_OPTIONS: Final = frozenset({"usepackage", "documentclass", "babelprovide"})
_ENVIRONMENTS: Final = frozenset({"otherlanguage", "lang", "foreigndisplayquote"})

_OPTIONS: Final = r"(?:\s*+\[(?P<options>[^\[\]]{0,500}+)\])?"
_NAME: Final = re.compile(rf"{_OPTIONS}\s*+\{{\s*+(?P<name>[\w-]{{0,60}}+)\s*+\}}")
_OPENING_BRACE: Final = re.compile(r"(?:\s*+\[[^\[\]]{0,500}+\])*+\s*+\{")
_GROUPING: Final = re.compile(r"\\.|%.*|[{}]")
_DEEPEST: Final = 32


def _code_of(name: str) -> str:
    name = name.lower()
    return _CODES.get(name) or _CODES.get(name.partition("-")[0], "")


def _is_language(name: str) -> bool:
    r"""The `it` of `\textit` is none."""
    return len(name) > len("it") and name.lower() in _CODES


class Languages:
    """Is told of a line's commands and environments in order, each with the place after its name."""

    def __init__(self, line: str, open_languages: tuple[str, ...], following: Following) -> None:
        self._line, self._following = line, following
        self.open = open_languages
        self.main: str | None = None
        self._notes: list[Note] = []
        self._done = 0

    def command(self, name: str, start: int, end: int) -> None:
        if name == "end":
            self._switch(start, self.open[:-1])
        elif name.startswith("text") and _is_language(name[4:]):
            self._note_argument(end, _code_of(name[4:]))
        elif name in _WITH_TEXT and (argument := self._name_at(end)):
            self._note_argument(argument.end(), _code_of(argument["name"]))
        elif name == "selectlanguage" and (argument := self._name_at(end)):
            if self._line.endswith("{", 0, start):
                self._note_group(argument.end(), _code_of(argument["name"]))
            else:
                self._switch(start, (*self.open[:-1], _code_of(argument["name"])))
        elif name in _SETTING_THE_MAIN and (argument := self._name_at(end)):
            self.main = _code_of(argument["name"])
        elif name in _WITH_OPTIONS and (argument := self._name_at(end)) and argument["options"]:
            self._read_options(name, argument["name"], argument["options"])

    def begin(self, name: str, start: int, end: int) -> None:
        if name in _ENVIRONMENTS and (argument := self._name_at(end)):
            self._switch(start, (*self.open, _code_of(argument["name"])))
        elif _is_language(name):
            self._switch(start, (*self.open, _code_of(name)))
        else:
            self._switch(start, self.open + self.open[-1:])

    def notes(self) -> list[Note]:
        self._note_up_to(len(self._line))
        return self._notes

    def _read_options(self, command: str, name: str, written: str) -> None:
        """The main language is the one that is called so, or else the last."""
        options = re.sub(r"%.*|\s", "", written).split(",")
        if command == "babelprovide":
            self.main = _code_of(name) if "main" in options else self.main
        elif command == "documentclass" or name == "babel":
            called_main = [option.removeprefix("main=") for option in options if option.startswith("main=")]
            if languages := called_main or list(filter(_is_language, options)):
                self.main = _code_of(languages[-1])

    def _switch(self, position: int, languages: tuple[str, ...]) -> None:
        if languages[-1:] != self.open[-1:]:
            self._note_up_to(position)
        self.open = languages[-_DEEPEST:]

    def _note_up_to(self, position: int) -> None:
        if self.open:
            self._notes.append(Note(self._done, position, Role.LANGUAGE, self.open[-1]))
        self._done = position

    def _note_argument(self, position: int, code: str) -> None:
        if brace := _OPENING_BRACE.match(self._with_following, position):
            self._note_group(brace.end(), code)

    def _note_group(self, start: int, code: str) -> None:
        """Note the rest of a group, or as much of it as is in sight."""
        end, depth = min(start + LOOKAHEAD, len(self._with_following)), 1
        for sign in _GROUPING.finditer(self._with_following, start, end):
            depth += (sign[0] == "{") - (sign[0] == "}")
            if depth == 0 or depth > _DEEPEST:
                end = sign.start()
                break
        self._notes.append(Note(start, end, Role.LANGUAGE, code))

    def _name_at(self, position: int) -> re.Match[str] | None:
        return _NAME.match(self._with_following, position)

    @cached_property
    def _with_following(self) -> str:
        return self._line + self._following()
