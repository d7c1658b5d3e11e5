"""The grammar of the commands that look single words up."""

from argparse import Action, ArgumentParser
from typing import Final

from etspell.cli.arguments.parser import Command, add_languages, number
from etspell.limits import MAX_THRESHOLD


def _add_lookup(parser: ArgumentParser, threshold_help: str) -> Action:
    parser.add_argument("words", metavar="WORD", nargs="*", help="with none, words are read from standard input")
    add_languages(parser)
    return parser.add_argument("-t", "--threshold", metavar="T", type=number(0, MAX_THRESHOLD), help=threshold_help)


def _add_suggest(parser: ArgumentParser) -> None:
    _add_lookup(parser, "list every form within T edits, not only the likely ones")
    parser.add_argument("-n", "--limit", metavar="N", type=number(1, 1000), help="print at most N for each word")


def _add_analyze(parser: ArgumentParser) -> None:
    _add_lookup(parser, "relax the threshold up to T edits (default: 2)").default = 2


COMMANDS: Final = {
    "suggest": Command("print corrections, best first", _add_suggest, ("recieve", "-l tr_TR --threshold 1 eva")),
    "analyze": Command(
        "print a word's analyses, or those of its nearest corrections", _add_analyze, ("-l tr_TR evi eviminkinn",)
    ),
}
