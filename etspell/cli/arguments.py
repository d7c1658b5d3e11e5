"""The command line's grammar and its help."""

import os
from argparse import SUPPRESS, Action, ArgumentParser, ArgumentTypeError, Namespace, RawDescriptionHelpFormatter
from collections.abc import Callable, Sequence
from typing import Final, NamedTuple, NoReturn

from etspell.automata import COMPILED
from etspell.cli import terminal
from etspell.limits import MAX_THRESHOLD
from etspell.text.markup import SYNTAXES
from etspell.version import VERSION

_EDITOR_EXAMPLES: Final = """\
  etspell notes.md
  etspell check -l en_GB docs
  etspell suggest recieve"""
_ISPELL_EXAMPLES: Final = """\
  echo '^We recieve it' | etspell -a -d en_US
  etspell -l -t -d en_US paper.tex"""


class _Command(NamedTuple):
    summary: str
    add_arguments: Callable[[ArgumentParser], None]
    examples: tuple[str, ...]


class _Parser(ArgumentParser):
    def __init__(self, prog: str, description: str = "", examples: str = "", usage: str | None = None) -> None:
        epilog = f"examples:\n{examples}"
        super().__init__(prog, usage, description, epilog, formatter_class=RawDescriptionHelpFormatter)

    def error(self, message: str) -> NoReturn:
        self.exit(terminal.FAILED, f"etspell: {terminal.printable(message)}; see `{self.prog} --help`\n")


def parse(argv: Sequence[str]) -> Namespace:
    """Read the arguments. `command` is a command's name, "ispell", or empty for the editor."""
    first = argv[0] if argv else ""
    if command := _COMMANDS.get(first):
        examples = "\n".join(f"  etspell {first} {example}" for example in command.examples)
        parser = _Parser(f"etspell {first}", f"{command.summary[0].upper()}{command.summary[1:]}.", examples)
        command.add_arguments(parser)
        # Options may follow paths, but reading them so loses the meaning of `--` before Python 3.12.
        read = parser.parse_args if "--" in argv else parser.parse_intermixed_args
        return read(argv[1:], Namespace(command=first))
    if first.startswith("--encoding") or (first.startswith("-") and first[1:2].isalpha() and first != "-h"):
        return _parse_ispell(argv)
    return _parse_editor(argv)


def _parse_editor(argv: Sequence[str]) -> Namespace:
    commands = "\n".join(f"  {name:14}{command.summary}" for name, command in _COMMANDS.items())
    parser = _Parser(
        "etspell",
        f"Open the editor, or run a command. Each has its own --help.\n\ncommands:\n{commands}\n"
        f"  {'-a':14}speak Ispell's pipe protocol, for Emacs and other editors",
        _EDITOR_EXAMPLES,
        "etspell [FILE ...]\n       etspell COMMAND [OPTION ...] [ARGUMENT ...]",
    )
    parser.add_argument("files", metavar="FILE", nargs="*", help="a text file to open in the editor")
    kernel = "compiled" if COMPILED else "interpreted"
    parser.add_argument("--version", action="version", version=f"etspell {VERSION} ({kernel} kernel)")
    if argv and argv[0].isalpha() and not os.path.lexists(argv[0]):
        import difflib

        for meant in difflib.get_close_matches(argv[0], _COMMANDS, n=1, cutoff=0.75):
            parser.error(f"there is no command or file called {argv[0]!r}; did you mean `etspell {meant}`?")
    return parser.parse_args(argv, Namespace(command=""))


def _parse_ispell(argv: Sequence[str]) -> Namespace:
    parser = _Parser(
        "etspell -a",
        "Stand in for Ispell or Hunspell. Their flags -m -B -C -P -S -b -n -r -x -T -W -w are accepted and ignored.",
        _ISPELL_EXAMPLES,
        "etspell (-a | -l | -vv) [-d LANGUAGE] [-p FILE] [-i ENCODING] [-t] [FILE ...]",
    )
    add = parser.add_argument
    add("files", metavar="FILE", nargs="*", help="with -l, read this instead of standard input")
    add("-a", dest="pipe", action="store_true", help="answer each line of input in the pipe protocol")
    add("-l", dest="list", action="store_true", help="print the misspelled words, one to a line")
    add("-v", dest="version", action="count", help="print the banner (also as -vv)")
    add("-d", dest="languages", metavar="LANGUAGE", help="one or more dictionaries, with commas between them")
    add("-p", dest="personal", metavar="FILE", help="a word list to accept, and to save added words in")
    add("-i", "--encoding", metavar="ENCODING", help="of input and output (default: UTF-8)")
    add("-t", dest="syntax", action="store_const", const="latex", default="plain", help="the input is LaTeX")
    add(*(f"-{flag}" for flag in "mBCPSbnrx"), dest="ignored", action="store_true", help=SUPPRESS)
    add("-T", "-W", "-w", dest="ignored", help=SUPPRESS)
    options = parser.parse_args(argv, Namespace(command="ispell"))
    if not (options.pipe or options.list or options.version):
        parser.error("these flags need -a or -l; to check a file, use `etspell check`")
    for name in options.files:
        if name in _COMMANDS and not os.path.lexists(name):
            parser.error(f"options go after the command, as in `etspell {name} -l en_US`")
    if options.pipe and options.files:
        parser.error("-a reads standard input, not files")
    return options


def _number(least: int, most: int) -> Callable[[str], int]:
    def read(text: str) -> int:
        if not (text.isdecimal() and len(text) < 10 and least <= int(text) <= most):
            raise ArgumentTypeError(f"{text!r} is not a number from {least} to {most}")
        return int(text)

    return read


def _add_languages(parser: ArgumentParser) -> None:
    parser.add_argument(
        "-l",
        "--language",
        dest="languages",
        metavar="LANGUAGE",
        action="append",
        default=[],
        help="a language or a dictionary file; repeat it for mixed text (default: the system's language)",
    )


def _add_check(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("paths", metavar="PATH", nargs="*", help="a file or a folder; with none, or -, standard input")
    _add_languages(parser)
    add("--words", metavar="FILE", action="append", default=[], help="also accept the words in this list")
    add("--format", choices=("text", "list", "json"), default="text", help="list: the bare words; json: for tools")
    add("--syntax", choices=SYNTAXES, help="the markup to skip (default: by the file's ending)")
    add("--encoding", help="read files in this encoding (default: the likeliest)")
    parser.epilog = f"exit status: 0 if there is no mistake, 1 for mistakes, 2 for an error\n\n{parser.epilog}"


def _add_lookup(parser: ArgumentParser, threshold_help: str) -> Action:
    parser.add_argument("words", metavar="WORD", nargs="*", help="with none, words are read from standard input")
    _add_languages(parser)
    return parser.add_argument("-t", "--threshold", metavar="T", type=_number(0, MAX_THRESHOLD), help=threshold_help)


def _add_suggest(parser: ArgumentParser) -> None:
    _add_lookup(parser, "list every form within T edits, not only the likely ones")
    parser.add_argument("-n", "--limit", metavar="N", type=_number(1, 1000), help="print at most N for each word")


def _add_analyze(parser: ArgumentParser) -> None:
    _add_lookup(parser, "relax the threshold up to T edits (default: 2)").default = 2


def _add_source_options(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--surface", choices=("auto", "input", "output"), default="auto", help="the tape of a transducer with the words"
    )
    parser.add_argument("--member", metavar="NAME", help="which dictionary to take from a package of several")


def _add_compile(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("source", metavar="SOURCE", help="a word list, Hunspell .dic, .oxt or .xpi, AT&T transducer or Voikko .vfst")
    add("-o", "--output", metavar="OUT.etd", required=True, help="the file to write")
    add("-l", "--language", help="its language, for letter case and ranking (default: by the files' names)")
    _add_source_options(parser)


def _add_dictionaries(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("action", nargs="?", choices=("list", "add", "remove"), default="list", help="what to do (default: list)")
    add("subject", metavar="FILE|NAME", nargs="?", help="the file to add, or the name of the import to remove")
    add("--name", help="what to call the added dictionary (default: after its file)")
    _add_source_options(parser)


_COMMANDS: Final = {
    "check": _Command(
        "print the mistakes in files, folders or standard input",
        _add_check,
        ("notes.md", "-l en_US -l tr_TR --words words.txt docs", "--format list --syntax latex < paper.tex"),
    ),
    "suggest": _Command("print corrections, best first", _add_suggest, ("recieve", "-l tr_TR --threshold 1 eva")),
    "analyze": _Command(
        "print a word's analyses, or those of its nearest corrections", _add_analyze, ("-l tr_TR evi eviminkinn",)
    ),
    "compile": _Command(
        "turn a dictionary's source into one file that opens at once",
        _add_compile,
        ("words.txt -o words.etd", "/usr/share/hunspell/de_DE.dic -o de_DE.etd"),
    ),
    "dictionaries": _Command(
        "list, add and remove dictionaries",
        _add_dictionaries,
        ("list", "add terms.txt --name medical", "remove medical"),
    ),
}
