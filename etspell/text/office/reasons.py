"""Why a document, or a place in one, is not to be changed. Both formats say it in the same words."""

from typing import Final

# Locks on text
FIELD: Final = "This text is generated, as a field or an index is, so a change would not last. Change it at its source."
BOUND: Final = "This content control shows stored data or a prompt, so a change would not last. Use a word processor."
LOCKED: Final = "This content control is locked against editing."
PROTECTED: Final = "This section or cell is protected against editing."
LINKED: Final = "This section is a copy of another file, so a change would not last. Change that file."

# Barriers between paragraphs
NOT_NEIGHBOURS: Final = "Paragraphs cannot be joined across the edge of a table, a cell, a list or a section."
OUTSIDE_BODY: Final = "Paragraphs can be split and joined only in the body. Use a word processor for this one."

# Of a whole document. Each follows the file's name.
READ_ONLY: Final = "is protected against editing"
SIGNED: Final = "is digitally signed, and any change would break the signature"
FINAL: Final = "is marked as final or as read-only"
