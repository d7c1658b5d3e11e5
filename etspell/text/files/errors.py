"""What goes wrong with text files."""


class TextFileError(Exception):
    """A text file cannot be read or written. The message names the file and the cause."""


class UnencodableError(TextFileError):
    """The text holds `character`, for which the chosen encoding has no bytes."""

    def __init__(self, character: str, label: str) -> None:
        shown = f"“{character}” " if character.isprintable() else ""
        super().__init__(f"{label} cannot hold the character {shown}(U+{ord(character):04X}); UTF-8 can")
        self.character = character
