"""What goes wrong with an office document, and what the user can do about it."""

from etspell.text.files import TextFileError


def protected(name: str) -> TextFileError:
    return TextFileError(f"{name}: the document is encrypted with a password; save a copy without one, and open that")


def damaged(name: str, cause: str) -> TextFileError:
    return TextFileError(
        f"{name}: the document is damaged: {cause}; let Word or LibreOffice repair it, or use a backup"
    )


def out_of_memory(name: str) -> TextFileError:
    return TextFileError(f"{name}: cannot be read: there is not enough memory; close other programs, and try again")


class DeclinedError(Exception):
    """An edit that could not be written back. The message tells the writer why."""
