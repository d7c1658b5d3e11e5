"""What the grammars of all the commands are made of."""

from argparse import ArgumentParser, ArgumentTypeError, RawDescriptionHelpFormatter
from collections.abc import Callable
from typing import NamedTuple, NoReturn

from etspell.cli import terminal


class Command(NamedTuple):
    """Its `run` is in the module of `etspell.cli` that has its name."""

    summary: str
    add_arguments: Callable[[ArgumentParser], None]
    examples: tuple[str, ...]


class Parser(ArgumentParser):
    def __init__(self, prog: str, description: str = "", examples: str = "", usage: str | None = None) -> None:
        epilog = f"examples:\n{examples}"
        super().__init__(prog, usage, description, epilog, formatter_class=RawDescriptionHelpFormatter)

    def error(self, message: str) -> NoReturn:
        self.exit(terminal.FAILED, f"etspell: {terminal.printable(message)}; see `{self.prog} --help`\n")


def number(least: int, most: int) -> Callable[[str], int]:
    def read(text: str) -> int:
        if not (text.isdecimal() and len(text) < 10 and least <= int(text) <= most):
            raise ArgumentTypeError(f"{text!r} is not a number from {least} to {most}")
        return int(text)

    return read


def add_languages(parser: ArgumentParser) -> None:
    parser.add_argument(
        "-l",
        "--language",
        dest="languages",
        metavar="LANGUAGE",
        action="append",
        default=[],
        help="a language or a dictionary file; repeat it for mixed text (default: the system's language)",
    )
