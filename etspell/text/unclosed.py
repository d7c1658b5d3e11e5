"""Tells whether a word stands in markup that has been opened and not yet closed, as it does while code is being typed.

A reader takes "Call `recieve" for prose, since a lone backtick opens nothing. So each way of closing something is tried
after the word. If one of them makes the reader set the word aside, the word may be code.
"""

from typing import Final

from etspell.text import markup

_CLOSERS: Final = ("`", "``", "`_", "$", "$$", r"\)", r"\]", "}", ")", ">", '">', "=", "~", "+", "]]", ">>", " -->")


def is_in_unclosed_markup(before: str, word: str, syntax: str) -> bool:
    """`before` is the source of its paragraph up to the word."""
    closers: tuple[str, ...] = _CLOSERS
    if syntax not in markup.SYNTAXES or syntax == "plain":  # People mark code with backticks in any text.
        closers, syntax = ("`",), "markdown"

    def reading(closer: str) -> tuple[str, int]:
        prose = markup.prose(before + word + closer, syntax)
        start, end = len(before), len(before) + len(word)
        return prose.mask[start:end], sum(note.start < end and start < note.end for note in prose.notes)

    as_it_stands = reading("")
    return any(reading(closer) != as_it_stands for closer in closers)
