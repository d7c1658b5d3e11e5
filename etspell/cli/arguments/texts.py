"""The grammar of the commands that read texts."""

from argparse import SUPPRESS, ArgumentParser
from typing import Final

from etspell.cli.arguments.parser import Command, add_languages
from etspell.text.markup import SYNTAXES


def _add_words(parser: ArgumentParser) -> None:
    add_languages(parser)
    parser.add_argument(
        "--words", metavar="FILE", action="append", default=[], help="also accept the words in this list"
    )


def _add_lsp(parser: ArgumentParser) -> None:
    _add_words(parser)
    _add_checks(parser)
    parser.add_argument("--stdio", action="store_true", help=SUPPRESS)  # Some clients always pass it.
    parser.add_argument("--clientProcessId", help=SUPPRESS)  # And this; the server ends when its input does.


def _add_texts(parser: ArgumentParser, statuses: str) -> None:
    add = parser.add_argument
    add("paths", metavar="PATH", nargs="*", help="a file or a folder; with none, or -, standard input")
    _add_words(parser)
    add("--syntax", choices=SYNTAXES, help="the markup to skip (default: by the file's ending)")
    add("--encoding", help="read files in this encoding (default: the likeliest)")
    parser.epilog = f"exit status: {statuses}, 2 for an error\n\n{parser.epilog}"


def _add_checks(parser: ArgumentParser) -> None:
    about = "leave out this kind of check, such as doubled-word"
    parser.add_argument("--without", metavar="CHECK", action="append", default=[], help=about)
    about = "also judge English with the language model that `etspell model get` downloads"
    parser.add_argument("--deep", action="store_true", help=about)


def _add_check(parser: ArgumentParser) -> None:
    _add_texts(parser, "0 if there is no mistake, 1 for mistakes")
    about = "list: the bare words; json: for tools"
    parser.add_argument("--format", choices=("text", "list", "json"), default="text", help=about)


def _add_proofread(parser: ArgumentParser) -> None:
    _add_check(parser)
    _add_checks(parser)
    parser.add_argument("--all", action="store_true", help="also print unfamiliar words: probable names and terms")


def _add_fix(parser: ArgumentParser) -> None:
    _add_texts(parser, "0, or with --diff 1 if there is something to change")
    _add_checks(parser)
    parser.add_argument("--diff", action="store_true", help="only show what would change")
    about = "restore the marks of every word, doubtful ones too, and change nothing else"
    parser.add_argument("--restore-letters", action="store_true", help=about)
    parser.add_argument(
        "--track-changes",
        action="store_true",
        help="record the fixes in a .docx or .odt as tracked changes, as is done anyway if it tracks or holds any",
    )
    parser.add_argument(
        "--author", metavar="NAME", default="", help="whose tracked changes they are (default: etspell)"
    )


COMMANDS: Final = {
    "proofread": Command(
        "print what is wrong in texts, judging each word in its sentence",
        _add_proofread,
        ("notes.md", "--all --format json docs", "--without doubled-word --syntax latex < paper.tex"),
    ),
    "fix": Command(
        "make the corrections that are sure, in place or from standard input to standard output",
        _add_fix,
        ("--diff docs", "notes.md", "-l tr_TR < in.txt > out.txt"),
    ),
    "check": Command(
        "print the words that the dictionary rejects, in files, folders or standard input",
        _add_check,
        ("notes.md", "-l en_US -l tr_TR --words words.txt docs", "--format list --syntax latex < paper.tex"),
    ),
    "lsp": Command(
        "serve findings and fixes to another editor, by the Language Server Protocol on standard input and output",
        _add_lsp,
        ("-l en_GB --words words.txt",),
    ),
}
