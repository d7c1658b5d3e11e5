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


def read_line(read: Reader, line: str, state: State, following: Following) -> MaskedLine:
    """While nothing lasts, the state is just the reader's own."""
    if isinstance(state, _Lasting):
        return _completed(line, read(line, state.state, following), state)
    masked = read(line, state, following)
    if masked.notes or masked.comments or masked.main_language is not None:
        return _completed(line, masked, _Lasting())
    return masked


def restarted(state: State) -> State:
    """Return the state for another part of the same file, such as a notebook's next cell."""
    return state._replace(state=0, carried=()) if isinstance(state, _Lasting) else 0


def _completed(line: str, masked: MaskedLine, lasting: _Lasting) -> MaskedLine:
    length, uncut = len(line), (*masked.notes, *lasting.carried)
    notes = [note._replace(end=min(note.end, length)) for note in uncut if note.start < min(note.end, length)]
    if masked.main_language is not None:
        lasting = lasting._replace(main_language=masked.main_language)
    pieces: list[str] = []
    done = 0
    for start, end, verb, words in (*_directives(line, masked), (length, length, "", [])):
        stretch = masked.mask[done:end]
        # Spaces, unlike placeholders, do not make the words count as the document's code.
        pieces.append(_PROSE.sub(" ", stretch) if lasting.is_off else stretch)
        notes += _language_notes(done, end, lasting)
        done = end
        if verb == "ignore":
            notes += (Note(start, end, Role.IGNORE, word) for word in words)
        elif verb == "language" and words:
            lasting = lasting._replace(named_language=words[0])
        elif verb in ("off", "on"):
            lasting = lasting._replace(is_off=verb == "off")
    lasting = lasting._replace(state=masked.state, carried=_carried(uncut, length + 1))
    state = masked.state if lasting == _Lasting(masked.state) else lasting
    return MaskedLine("".join(pieces), state, masked.ends_sentence, tuple(notes))


def _directives(line: str, masked: MaskedLine) -> Iterator[tuple[int, int, str, list[str]]]:
    for start, end in masked.comments:
        if directive := _DIRECTIVE.match(line, start, end):
            yield start, end, directive["verb"], _WORD.findall(directive["words"])


def _language_notes(start: int, end: int, lasting: _Lasting) -> Iterator[Note]:
    for role, language in ((Role.MAIN_LANGUAGE, lasting.main_language), (Role.NAMED_LANGUAGE, lasting.named_language)):
        if language is not None:
            for piece in range(start, end, _LONGEST_NOTE_CHARACTERS):
                yield Note(piece, min(piece + _LONGEST_NOTE_CHARACTERS, end), role, language)


def _carried(notes: tuple[Note, ...], next_line: int) -> tuple[Note, ...]:
    """A reference counts once, on the line where it starts."""
    going_on = (note for note in notes if note.end > next_line and not (note.role.is_point and note.start < next_line))
    moved = (note._replace(start=max(0, note.start - next_line), end=note.end - next_line) for note in going_on)
    return tuple(dict.fromkeys(moved))[:_MOST_CARRIED_NOTES]
