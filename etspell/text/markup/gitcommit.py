"""A commit's message: its subject and body, read as Markdown, without git's comments, the trailers and the diff."""

import re
from typing import Final, NamedTuple

from etspell.text.markup.markdown import reader as markdown
from etspell.text.markup.masking import SENTENCE_BREAK, Following, MaskedLine, State, comment, hidden
from etspell.text.notes import Note, Role

_COMMENT_SIGNS: Final = ("#", ";")  # the default, and what core.commentChar is most often set to
_END: Final = re.compile(r"\S{1,4} -++ >8 -++|diff --(?:git|cc) ")
_TRAILER: Final = re.compile(
    r"(?i)(?:[a-z]++(?:-[a-z]++)++|fixes|closes|resolves|refs?|link|cc|bug|issue): |\(cherry picked from |\s*+\$ "
)
# The part of a program that a subject starts with: `feat(parser)!: `, `net: ipv4: `, `[docs] `.
_AREA: Final = re.compile(r"\ufeff?(?:[\w./,-]++(?:\([^()]*+\))?!?: ++|\[[^\[\]]*+\] *+)*+")
# These subjects quote another commit or a branch, and git matches the first three by their words.
_QUOTING: Final = re.compile(r"(?:fixup|squash|amend)! |(?:Revert|Reapply) \"|Merge (?:\S++ ){0,2}?(?:'|#\d)")


class _State(NamedTuple):
    """There is none before the subject."""

    body: State = 0
    has_ended: bool = False


def read_line(line: str, state: State, following: Following) -> MaskedLine:
    """See `markup.mask_line`."""
    if _END.match(line) or (isinstance(state, _State) and state.has_ended):
        return hidden(line, _State(has_ended=True))
    if line.lstrip("\ufeff").startswith(_COMMENT_SIGNS):
        return comment(line, state)
    if not isinstance(state, _State):
        return _read_subject(line) if line.strip() else MaskedLine(line)
    if _TRAILER.match(line):
        return hidden(line, state)
    masked = markdown.read_line(line, state.body, following)
    return masked._replace(state=_State(masked.state))


def _read_subject(line: str) -> MaskedLine:
    start = area.end() if (area := _AREA.match(line)) else 0
    mask = SENTENCE_BREAK * start + markdown.read_line(line[start:], 0, str).mask
    notes = (Note(0, len(line), Role.LABEL),) if _QUOTING.match(line) else ()
    return MaskedLine(mask, _State(), ends_sentence=True, notes=notes)
