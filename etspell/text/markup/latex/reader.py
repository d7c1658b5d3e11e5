r"""LaTeX, a line at a time: commands, their keys, comments, mathematics and verbatim text are not prose.

The reader is always in one mode, and each mode's method reads on until the mode changes or the line ends.
Commands that choose a font are transparent with their braces, so `more \emph{thn} ten` reads `more thn ten`.
As in TeX, a blank line ends a formula or a key that was never closed.
"""

import re
from typing import Final, NamedTuple

from etspell.text.escapes import TEX_LETTER
from etspell.text.markup.latex import names
from etspell.text.markup.latex.languages import Languages
from etspell.text.markup.masking import PLACEHOLDER, SENTENCE_BREAK, TRANSPARENT, Following, MaskedLine, Masking, State

_PROSE, _MATHS, _DISPLAY_MATHS, _SKIPPING, _ARGUMENTS, _BRACES, _BRACKETS = range(7)

_TOKEN: Final = re.compile(
    rf"""
      (?P<inside_word> \\(?:[urHvdck]\ [A-Za-z]|(?:ss|ae|oe|aa|[oOlLi])\ (?=[a-z])|[`'^~=."]\{{?\\i\ )[^\W\d_]*+
        | \\(?:La)?TeX(?![A-Za-z]) | (?<=[A-Za-z])"[aous][^\W\d_]++ )
    | (?P<typewriter> \{{\\tt(?:family)?(?![A-Za-z]) )
    | (?P<font> \{{?\\(?:{names.FONT_SWITCHES})(?![A-Za-z])\ *+ )
    | (?P<letter> {TEX_LETTER} )
    | (?P<verbatim> \\(?:verb\*?|lstinline(?:\[[^\[\]]*+\])?|mint(?:inline)?(?:\[[^\[\]]*+\])?\{{\w*+\}})(?![A-Za-z]) )
    | \\(?:url|path|href)\{{[^{{}}]*+\}}
    | (?P<definition> \\[gex]?def\s*+\\[A-Za-z@]++[^{{\\]*+ )
    | \\begin\s*+\{{(?P<environment>[^{{}}]*+)\}}
    | \\input\ ++[^\s{{]++ | \\let\\[A-Za-z@]++[\ =]*+\\[A-Za-z@]++
    | \\(?P<command>[A-Za-z@]++|[(\[])\*?
    | (?P<space> ~ | \\[\ ,;] ) | (?P<cell> & ) | (?P<brace> [{{}}] )
    | (?P<italic_correction> \\/ ) | \\\\\*?(?:\[[^\[\]]*+\])? | \\.? | (?P<comment> %.* ) | \#\d
    | (?P<dollars>\$\$?)
    """,
    re.VERBOSE,
)
_ROLES: Final[dict[str | None, str]] = {
    "font": TRANSPARENT,
    "italic_correction": TRANSPARENT,
    "space": " ",
    "cell": SENTENCE_BREAK,
    "environment": SENTENCE_BREAK,
}
_SIGN: Final = re.compile(r"[\\%$~&#\"]")
_GROUPING: Final = re.compile(r"\\.|%.*|[{}\]$]")
_NEXT_ARGUMENT: Final = re.compile(r"\s*+(?:(?P<open>[{\[])|(?P<end>%.*|$)|(?P<name>\\[A-Za-z@]++)|\([lr]++\))")
_SETTINGS: Final = re.compile(r"\[[^\[\]=]*+=")

# A subscript such as x_\text{eff} is a symbol, and no prose.
_TEXT_IN_MATHS: Final = re.compile(
    r"%.*|\\[%\\]|(?<![_^])(?<![_^]\{)\\(?:text(?:rm|it|bf|normal)?|mbox|(?:short)?intertext)\ ?"
    r"\{(?P<words>(?:[^{}]|\{[^{}]*+\})*+)\}"
)
_NOTE: Final = re.compile(r"\[(?P<words>[^\[\]=]*+)\]")
_LOCATOR: Final = re.compile(r"\b[A-Za-z]{1,5}+\.(?=[~\\\s]*+[\dA-Z])|\bf?f\.")  # chap.~3, Thm. 2


class _State(NamedTuple):
    mode: int = _PROSE
    in_preamble: bool = False
    arguments: int = 0  # in braces, still to be skipped
    depth: int = 0
    closer: int = 0
    languages: tuple[str, ...] = ()


_IN_PROSE: Final = _State()


def read_line(line: str, state: State, following: Following) -> MaskedLine:
    """See `markup.mask_line`."""
    if not state and not _SIGN.search(line):
        return MaskedLine(line)
    return _Reader(line, state if isinstance(state, _State) else _IN_PROSE, following).read()


class _Reader:
    def __init__(self, line: str, state: _State, following: Following) -> None:
        self._text = Masking(line)
        self._line = line
        self._mode, self._in_preamble, self._arguments, self._depth, self._closer, languages = state
        self._languages = Languages(line, languages, following)
        self._groups: list[str] = []  # the role of the brace that will close each group opened on this line

    def read(self) -> MaskedLine:
        if not self._line.strip() and not self._outlasts_paragraph():
            self._enter(_PROSE)
        while self._text.position < len(self._line):
            start, is_maths = self._text.position, self._is_in_maths()
            if self._mode == _PROSE:
                self._read_prose()
            elif self._mode == _SKIPPING:
                self._skip_to_closer()
            elif self._mode == _ARGUMENTS:
                self._find_argument()
            else:
                self._skip_group()
            if is_maths:
                self._reveal_text(start)
        if self._mode == _ARGUMENTS and self._arguments in (0, names.ALL):
            self._enter(_PROSE)
        languages = self._languages
        state = _State(self._mode, self._in_preamble, self._arguments, self._depth, self._closer, languages.open)
        self._text.notes += languages.notes()
        masked = self._text.finished(0 if state == _IN_PROSE else state)
        return masked if languages.main is None else masked._replace(main_language=languages.main)

    def _is_in_maths(self) -> bool:
        if self._mode != _SKIPPING:
            return self._mode in (_MATHS, _DISPLAY_MATHS)
        is_bracket = self._closer <= names.SKIPPING_COMMANDS["["]
        return is_bracket or len(names.SKIPPING_COMMANDS) <= self._closer < names.FIRST_DRAWING

    def _outlasts_paragraph(self) -> bool:
        # Within a document, \makeatletter is often left for the end of a group to undo.
        if self._mode == _BRACES or self._closer == names.SKIPPING_COMMANDS["makeatletter"]:
            return self._in_preamble
        return self._closer > names.SKIPPING_COMMANDS["["]

    def _enter(self, mode: int, *, arguments: int = 0, closer: int = 0) -> None:
        self._mode, self._arguments, self._closer, self._depth = mode, arguments, closer, 0

    def _read_prose(self) -> None:
        token = _TOKEN.search(self._line, self._text.position)
        if token is None or token.lastgroup == "letter":
            self._text.keep_to(token.end() if token else len(self._line))
            return
        kind, start = token.lastgroup, token.start()
        if kind == "brace":
            self._read_brace(start)
            return
        # Fran\c cais, pdf\TeX and k"onnen cannot be checked as one word, and their halves are none.
        while kind == "inside_word" and start > self._text.position and self._line[start - 1].isalpha():
            start -= 1
        role = names.role_of(token[kind]) if kind == "command" else _ROLES.get(kind, PLACEHOLDER)
        self._text.mask(start, token.end(), role)
        if kind == "command":
            self._languages.command(token[kind], *token.span())
        if kind == "font" and token[0].startswith("{"):
            self._groups.append(TRANSPARENT)
        elif kind == "command" and role != PLACEHOLDER and self._opens_prose(token[kind]):
            self._text.mask_to(token.end() + 1, role)
            self._groups.append(role)
        elif kind == "command":
            self._after_command(token[kind])
        elif kind == "environment":
            self._after_begin(token[kind], start)
        elif kind == "comment":
            self._text.comments.append(token.span())
        elif kind == "dollars":
            self._enter(_MATHS if token[0] == "$" else _DISPLAY_MATHS)
        elif kind == "definition":
            self._enter(_ARGUMENTS, arguments=1)
        elif kind == "typewriter":
            self._enter(_BRACES, arguments=1)
        elif kind == "verbatim":
            self._skip_verbatim()

    def _opens_prose(self, command: str) -> bool:
        is_setting = self._in_preamble and not names.PROSE_COMMANDS.fullmatch(command)
        has_keys = is_setting or names.key_arguments(command) is not None
        return not has_keys and self._line.startswith("{", self._text.position)

    def _read_brace(self, start: int) -> None:
        """The braces of other commands stay, and keep the words inside and outside from being neighbours."""
        role = self._line[start]
        if role == "{":
            self._groups.append("}")
        elif self._groups:
            role = self._groups.pop()
        self._text.mask(start, start + 1, role)

    def _after_command(self, name: str) -> None:
        self._in_preamble |= name == "documentclass"
        if name in names.SKIPPING_COMMANDS:
            self._enter(_SKIPPING, closer=names.SKIPPING_COMMANDS[name])
        elif (count := names.key_arguments(name)) is not None:
            if "cite" in name.lower():
                self._read_notes()
            self._enter(_ARGUMENTS, arguments=count)
        elif not names.PROSE_COMMANDS.fullmatch(name):
            if self._in_preamble:
                self._enter(_ARGUMENTS, arguments=names.ALL)
            else:
                self._skip_settings()

    def _read_notes(self) -> None:
        while note := _NOTE.match(self._line, self._text.position):
            self._text.mask_to(note.end())
            words = _LOCATOR.sub(lambda found: PLACEHOLDER * len(found[0]), note["words"])
            self._text.reveal(note.start("words"), read_line(words, 0, str).mask)

    def _reveal_text(self, start: int) -> None:
        """Find the words within the mathematics that has just been masked."""
        for text in _TEXT_IN_MATHS.finditer(self._line, start, self._text.position):
            if text["words"]:
                self._text.reveal(text.start("words"), read_line(text["words"], 0, str).mask)

    def _after_begin(self, name: str, start: int) -> None:
        self._in_preamble = False
        plain = name.rstrip("*")
        if plain in names.SKIPPED_ENVIRONMENTS:
            self._enter(_SKIPPING, closer=names.SKIPPED_ENVIRONMENTS[plain])
            return
        self._languages.begin(plain, start, self._text.position)
        if plain in names.ENVIRONMENT_ARGUMENTS:
            self._enter(_ARGUMENTS, arguments=names.ENVIRONMENT_ARGUMENTS.get(name, names.ENVIRONMENT_ARGUMENTS[plain]))
        else:
            self._skip_settings()

    def _skip_settings(self) -> None:
        if _SETTINGS.match(self._line, self._text.position):
            self._enter(_ARGUMENTS)

    def _skip_verbatim(self) -> None:
        start = self._text.position
        delimiter = self._line[start : start + 1]
        if delimiter == "{":
            self._enter(_ARGUMENTS, arguments=1)
        elif delimiter:
            end = self._line.find(delimiter, start + 1)
            self._text.mask_to(len(self._line) if end < 0 else end + 1)

    def _skip_to_closer(self) -> None:
        closer = names.CLOSERS[self._closer]
        # Outside verbatim text, `\\]` and a closer in a comment close nothing.
        pattern = f"({closer})" if self._closer >= names.FIRST_VERBATIM else rf"({closer})|\\.|%.*"
        for match in re.compile(pattern).finditer(self._line, self._text.position):
            if match[1] is not None:
                self._text.mask_to(match.end())
                self._text.mask_suffix()
                self._enter(_PROSE)
                return
        self._text.mask_to(len(self._line))

    def _find_argument(self) -> None:
        found = _NEXT_ARGUMENT.match(self._line, self._text.position)
        is_needed = self._arguments not in (0, names.ALL)
        if found is None or (found["open"] == "{" and not self._arguments) or (found["name"] and not is_needed):
            self._enter(_PROSE)
            return
        self._text.mask_to(found.end())
        if found["end"]:
            self._text.comments.append(found.span("end"))
        if found["open"]:
            self._mode = _BRACES if found["open"] == "{" else _BRACKETS
        elif found["name"]:  # \newcommand\foo{...}
            self._after_argument()

    def _after_argument(self) -> None:
        left = self._arguments - (self._arguments != names.ALL)
        self._enter(_ARGUMENTS if left > 0 else _PROSE, arguments=max(left, 0))

    def _skip_group(self) -> None:
        """Skip to the brace, bracket or dollar sign that ends the mode, past any nested braces."""
        closer = {_BRACES: "}", _BRACKETS: "]", _MATHS: "$", _DISPLAY_MATHS: "$$"}[self._mode]
        for sign in _GROUPING.finditer(self._line, self._text.position):
            if self._depth == 0 and self._line.startswith(closer, sign.start()):
                self._text.mask_to(sign.start() + len(closer))
                self._after_group()
                return
            self._depth = max(0, self._depth + (sign[0] == "{") - (sign[0] == "}"))
        self._text.mask_to(len(self._line))

    def _after_group(self) -> None:
        if self._mode == _BRACKETS:
            self._mode = _ARGUMENTS
            return
        self._after_argument()
        if self._mode == _PROSE:
            self._text.mask_suffix()
