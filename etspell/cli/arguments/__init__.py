"""The command line's grammar and its help. It imports no command, so that `--help` and a slip are answered at once."""

import os
from argparse import Namespace
from collections.abc import Sequence
from typing import Final

from etspell.automata import COMPILED
from etspell.cli.arguments import dictionaries, texts, words
from etspell.cli.arguments.ispell import parse_ispell
from etspell.cli.arguments.parser import Parser
from etspell.version import VERSION

_COMMANDS: Final = texts.COMMANDS | words.COMMANDS | dictionaries.COMMANDS
_EDITOR_EXAMPLES: Final = """\
  etspell notes.md
  etspell proofread -l en_GB docs
  etspell suggest recieve"""


def parse(argv: Sequence[str]) -> Namespace:
    """Read the arguments. `command` is a command's name, "ispell", or empty for the editor."""
    first = argv[0] if argv else ""
    if command := _COMMANDS.get(first):
        examples = "\n".join(f"  etspell {first} {example}" for example in command.examples)
        parser = Parser(f"etspell {first}", f"{command.summary[0].upper()}{command.summary[1:]}.", examples)
        command.add_arguments(parser)
        # Options may follow paths, but reading them so loses the meaning of `--` before Python 3.12.
        read = parser.parse_args if "--" in argv else parser.parse_intermixed_args
        return read(argv[1:], Namespace(command=first))
    if first.startswith(("--encoding", "--check-url")) or (
        first.startswith("-") and first[1:2].isalpha() and first != "-h"
    ):
        return parse_ispell(argv, _COMMANDS)
    return _parse_editor(argv)


def _parse_editor(argv: Sequence[str]) -> Namespace:
    commands = "\n".join(f"  {name:14}{command.summary}" for name, command in _COMMANDS.items())
    parser = Parser(
        "etspell",
        f"Open the editor, or run a command. Each has its own --help.\n\ncommands:\n{commands}\n"
        f"  {'-a':14}speak Ispell's pipe protocol, for Emacs and other editors",
        _EDITOR_EXAMPLES,
        "etspell [FILE ...] [FOLDER]\n       etspell COMMAND [OPTION ...] [ARGUMENT ...]",
    )
    parser.add_argument("files", metavar="FILE", nargs="*", help="a text file or a folder to open in the editor")
    kernel = "compiled" if COMPILED else "interpreted"
    parser.add_argument("--version", action="version", version=f"etspell {VERSION} ({kernel} kernel)")
    if argv and argv[0].isalpha() and not os.path.lexists(argv[0]):
        import difflib

        for meant in difflib.get_close_matches(argv[0], _COMMANDS, n=1, cutoff=0.75):
            parser.error(f"there is no command or file called {argv[0]!r}; did you mean `etspell {meant}`?")
    return parser.parse_args(argv, Namespace(command=""))
