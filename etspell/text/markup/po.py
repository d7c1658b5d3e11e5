r"""Gettext's catalogues: only the translations are prose, in the language that the header names.

msgid "Cannot open %s\n"             is the source, which the program looks up and nobody may correct
msgstr "No se puede abrir %s\n"      reads `No se puede abrir`, and two placeholders
"""

import re
from typing import Final, NamedTuple

from etspell.text.markup.html_tags import role_of_tag
from etspell.text.markup.masking import (
    PLACEHOLDER,
    SENTENCE_BREAK,
    TRANSPARENT,
    Following,
    MaskedLine,
    Masking,
    State,
    comment,
    hidden,
    language_code,
)
from etspell.text.notes import Note, Role

# The header is the translation of an empty source that has no context.
_BETWEEN, _CONTEXT, _EMPTY_SOURCE, _SOURCE, _HEADER, _TRANSLATION = range(6)

_LINE: Final = re.compile(r'[\s\ufeff]*+(?P<keyword>msg\w++)?(?:\[\d++\])?\s*+(?:"(?P<string>(?:[^"\\]|\\.)*+)")?')
_LANGUAGE: Final = re.compile(r"(?:^|\\n)Language:\s*+([A-Za-z]{2,3}+(?:[_-][A-Za-z]{2,4}+)?)(?![A-Za-z])")
_ANY_LINE: Final = re.compile(r"[^\r\n]++")
_NEXT_STRING: Final = re.compile(r'\n[ \t]*+"(?P<first>.?)')
_STRINGS_AHEAD: Final = re.compile(r'(?:\n[ \t]*+".*"){1,4}')
_JOINT: Final = re.compile(r'"?\n[ \t]*+"')
_FORMAT_WITH_QUOTING: Final = re.compile(r"#,.*(?<!no-)\b(?:java|icu)-format")
_TOKEN: Final = re.compile(
    r"""(?P<quote> \\(?=") ) | (?P<paragraph> (?:\\n){2,}+ ) | \\[abfnrtv] | (?P<tag> </?[^\W\d_][^<>]{0,300}+> )
    | (?: \\(?:\\f[A-Z]|x[0-9A-Fa-f]++|.) | ``?[^`]{1,200}+``? | (?<![\w-])-++[A-Za-z][\w-]*+(?:=[\w-]++)?
        | % (?:\([^()]*+\)|<\w++>|\d++\$)? [-+\#0']*+ (?:\*(?:\d++\$)?|\d++)?+ (?:\.(?:\*|\d++))? (?:[A-Za-z@%]|<\w++>)
        | %\d++ | [%$]?\{\{?[^{}]*+\}\}? | \{\w++,\ ?\w++ | \$\(?\w++\)? | :[a-z]++:(?=`)
      ) (?:['’]?\w++)?""",
    re.VERBOSE,
)
_FIRST_CHUNK: Final = re.compile(r"(?:[^\s\\]|\\[^nt])*+")


class _State(NamedTuple):
    field: int = _BETWEEN
    language: str = ""
    has_quoting: bool = False  # In Java's MessageFormat, an apostrophe starts a quotation.
    is_inside_chunk: bool = False
    carried: int = 0  # characters of a placeholder that began in an earlier string


def header_language(text: str) -> str:
    """Return the language that a catalogue's header names, such as `pt_BR`, or else nothing."""
    state = _State()
    for line in _ANY_LINE.finditer(text):
        state = _after(line[0], state)
        if state.language or state.field == _TRANSLATION:
            break
    return state.language


def read_line(line: str, state: State, following: Following) -> MaskedLine:
    """See `markup.mask_line`."""
    after = _after(line, state if isinstance(state, _State) else _State())
    if line.lstrip("\ufeff").startswith("#"):
        return comment(line, after)
    parts = _LINE.match(line)
    if not parts or not parts["string"]:
        return hidden(line, after)
    if after.field == _TRANSLATION:
        return _read_translation(line, parts, after, following)
    # A word that a translation shares with its source is a term, as one in code is. In English it may be a slip.
    if language_code(after.language) not in ("", "en"):
        return hidden(line, after)
    mask = SENTENCE_BREAK * parts.start("string") + " " * len(parts["string"])
    return MaskedLine(mask.ljust(len(line), SENTENCE_BREAK), after)


def _after(line: str, state: _State) -> _State:
    parts = _LINE.match(line)
    keyword, string = (parts["keyword"], parts["string"]) if parts else (None, None)
    if state.field >= _HEADER and (line.startswith("#") or keyword in ("msgctxt", "msgid")):
        state = _State(language=state.language)
    if line.startswith("#"):
        return state._replace(has_quoting=state.has_quoting or bool(_FORMAT_WITH_QUOTING.match(line)))
    field = state.field
    if keyword == "msgstr":
        field = _HEADER if field == _EMPTY_SOURCE else _TRANSLATION
    elif keyword == "msgid" and field != _CONTEXT:
        field = _EMPTY_SOURCE
    elif keyword:
        field = _CONTEXT if keyword == "msgctxt" else _SOURCE
    if field == _EMPTY_SOURCE and string:
        field = _SOURCE
    if field == _HEADER and (language := _LANGUAGE.search(string or "")):
        state = state._replace(language=language[1])
    return _State(field, state.language, state.has_quoting) if keyword else state._replace(field=field)


def _read_translation(line: str, parts: re.Match[str], state: _State, following: Following) -> MaskedLine:
    text, (start, end) = Masking(line), parts.span("string")
    text.revise(0, start, SENTENCE_BREAK if parts["keyword"] else TRANSPARENT)
    text.revise(end, len(line), TRANSPARENT)
    ahead = following()
    carried = _mask_placeholders(text, start, end, state.carried, ahead)
    # A string may be cut anywhere, and the halves of a word or an address are no words.
    next_string = _NEXT_STRING.match(ahead)
    ends_in_space = line[end - 1].isspace() or line.endswith(("\\n", "\\t"), start, end)
    is_cut = bool(next_string and next_string["first"].strip()) and not ends_in_space
    if state.is_inside_chunk and (chunk := _FIRST_CHUNK.match(line, start, end)):
        text.revise(*chunk.span(), PLACEHOLDER)
    if is_cut:
        text.revise(end - len(parts["string"].split()[-1]), end, PLACEHOLDER)
    if state.language:
        text.notes.append(Note(start, end, Role.LANGUAGE, language_code(state.language)))
    if state.has_quoting:
        text.notes.append(Note(start, end, Role.SINGLE_QUOTED))
    if next_string:  # No fix may take out the line end between two strings.
        text.notes.append(Note(end, end + 1, Role.FIXED_WIDTH))
    return text.finished(state._replace(is_inside_chunk=is_cut, carried=carried), ends_sentence=not next_string)


def _mask_placeholders(text: Masking, start: int, end: int, carried: int, ahead: str) -> int:
    """They are looked for in the strings as the program gets them, joined. Return how far the last one runs on."""
    strings = _STRINGS_AHEAD.match(ahead)
    joined = text.line[:end] + (_JOINT.sub("", strings[0]).removesuffix('"') if strings else "")
    reached = start + carried
    text.revise(start, min(reached, end), PLACEHOLDER)
    for token in _TOKEN.finditer(joined, reached):
        if token.start() >= end:
            break
        reached = token.end()
        text.revise(token.start(), min(reached, end), _role_of(token))
    return max(0, reached - end)


def _role_of(token: re.Match[str]) -> str:
    if token["tag"]:
        return role_of_tag(token.string, token.start())
    return TRANSPARENT if token["quote"] else SENTENCE_BREAK if token["paragraph"] else PLACEHOLDER
