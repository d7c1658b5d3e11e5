"""What lasts beyond a line in any syntax: etspell's own comments, the main language, and notes that run on.

A reader reports where its comments are, and may make a note that ends on a later line. Here the comments are obeyed,
and each note is cut to its line, with the rest kept in the state:

    see [how to          the reader makes a note from 5 to 19, which is cut at 11
    recieve][] here      its last 7 characters are noted here
"""

import re
from collections.abc import Iterator
from typing import Final, NamedTuple

from etspell.text.markup.masking import Following, MaskedLine, Reader, State
from etspell.text.notes import Note, Role

DIRECTIVE_SIGN: Final = "etspell:"

# A comment comes with its own signs, such as <!-- and -->.
_DIRECTIVE: Final = re.compile(
    rf"\W*+{DIRECTIVE_SIGN}\s*+(?P<verb>ignore|off|on|language)(?!\w)(?P<words>.*?)(?:-->|\*/|$)"
)
_WORD: Final = re.compile(r"[^\s,()\"]++")
_PROSE: Final = re.compile(r"[^\0\v\f]")
_MOST_CARRIED_NOTES: Final = 32
# Looking up the notes at a place goes through all that start within the longest one, so long ones are made in pieces.
_LONGEST_NOTE_CHARACTERS: Final = 2000


class _Lasting(NamedTuple):
    state: State = 0
    """The reader's own."""
    carried: tuple[Note, ...] = ()
    main_language: str | None = None
    named_language: str | None = None
    is_off: bool = False


_NOTHING: Final = _Lasting()


def read_line(read: Reader, line: str, state: State, following: Following) -> MaskedLine:
    """While nothing lasts, the state is just the reader's own."""
    if isinstance(state, _Lasting):
        return _completed(line, read(line, state.state, following), state)
    masked = read(line, state, following)
    if masked.notes or masked.comments or masked.main_language is not None:
        return _completed(line, masked, _NOTHING)
    return masked


def restarted(state: State) -> State:
    """Return the state for another part of the same file, such as a notebook's next cell."""
    return state._replace(state=0, carried=()) if isinstance(state, _Lasting) else 0


def _completed(line: str, masked: MaskedLine, lasting: _Lasting) -> MaskedLine:
    length, uncut = len(line), masked.notes + lasting.carried
    notes = [_cut(note, length) for note in uncut if note.start < min(note.end, length)]
    if masked.main_language is not None:
        lasting = lasting._replace(main_language=masked.main_language)
    mask, done = "", 0
    for start, end, verb, words in _directives(line, masked) if masked.comments else ():
        mask += _stretch(masked.mask, done, end, lasting, notes)
        done = end
        if verb == "ignore":
            notes += (Note(start, end, Role.IGNORE, word) for word in words)
        elif verb == "language" and words:
            lasting = lasting._replace(named_language=words[0])
        elif verb in ("off", "on"):
            lasting = lasting._replace(is_off=verb == "off")
    mask += _stretch(masked.mask, done, length, lasting, notes)
    carried = _carried(uncut, length + 1) if uncut else ()
    lasting = _Lasting(masked.state, carried, lasting.main_language, lasting.named_language, lasting.is_off)
    state = masked.state if lasting[1:] == _NOTHING[1:] else lasting
    return MaskedLine(mask, state, masked.ends_sentence, tuple(notes))


def _cut(note: Note, length: int) -> Note:
    return note if note.end <= length else note._replace(end=length)


def _stretch(mask: str, start: int, end: int, lasting: _Lasting, notes: list[Note]) -> str:
    """Return the mask of a stretch between two of etspell's comments, and add the notes on its language."""
    for role, language in ((Role.MAIN_LANGUAGE, lasting.main_language), (Role.NAMED_LANGUAGE, lasting.named_language)):
        if language is not None:
            for piece in range(start, end, _LONGEST_NOTE_CHARACTERS):
                notes.append(Note(piece, min(piece + _LONGEST_NOTE_CHARACTERS, end), role, language))
    # Spaces, unlike placeholders, do not make the words count as the document's code.
    return _PROSE.sub(" ", mask[start:end]) if lasting.is_off else mask[start:end]


def _directives(line: str, masked: MaskedLine) -> Iterator[tuple[int, int, str, list[str]]]:
    for start, end in masked.comments:
        if directive := _DIRECTIVE.match(line, start, end):
            yield start, end, directive["verb"], _WORD.findall(directive["words"])


def _carried(notes: tuple[Note, ...], next_line: int) -> tuple[Note, ...]:
    """A reference counts once, on the line where it starts."""
    going_on = (note for note in notes if note.end > next_line and not (note.role.is_point and note.start < next_line))
    moved = (note._replace(start=max(0, note.start - next_line), end=note.end - next_line) for note in going_on)
    return tuple(dict.fromkeys(moved))[:_MOST_CARRIED_NOTES]
