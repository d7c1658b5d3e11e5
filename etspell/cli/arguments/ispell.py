"""The flags of Ispell and Hunspell."""

import os
import re
from argparse import SUPPRESS, Namespace
from collections.abc import Collection, Sequence
from typing import Final

from etspell.cli.arguments.parser import Parser

_ISPELL_EXAMPLES: Final = """\
  echo '^We recieve it' | etspell -a -d en_US
  etspell -l -t -d en_US paper.tex"""


def parse_ispell(argv: Sequence[str], commands: Collection[str]) -> Namespace:
    parser = Parser(
        "etspell -a",
        "Stand in for Ispell or Hunspell. Their flags -m -B -C -P -S -b -n -r -x -T -W are accepted and ignored.",
        _ISPELL_EXAMPLES,
        "etspell (-a | -l | -G | -L | -w | -D | -vv) [-d LANGUAGE] [-p FILE] [-i ENCODING] [-t | -H] [FILE ...]",
    )
    add = parser.add_argument
    add("files", metavar="FILE", nargs="*", help="with -l, read this instead of standard input")
    add("-a", dest="pipe", action="store_true", help="answer each line of input in the pipe protocol")
    add("-l", dest="list", action="store_true", help="print the misspelled words, one to a line")
    add("-G", dest="good", action="store_true", help="print the right words, or with -L or -w the right lines")
    add("-L", dest="lines", action="store_true", help="print the lines that have a misspelled word")
    add("-D", dest="show", action="store_true", help="list the folders that are searched, and the dictionaries")
    add("--check-url", action="store_true", help="also check the words within addresses and paths")
    # Beside -a or -l, -w is Ispell's flag, which takes a value.
    is_ispells = any(re.fullmatch(r"-[mBCPSbnrxt]*[al]\w*", each) for each in argv)
    about = "print the misspelled lines of a list with a word a line"
    if is_ispells:
        add("-w", dest="first_word", nargs="?", const=True, type=lambda _: False, default=False, help=about)
    else:
        add("-w", dest="first_word", action="store_true", help=about)
    add("-v", dest="version", action="count", help="print the banner (also as -vv)")
    add("-d", dest="languages", metavar="LANGUAGE", help="languages, files or base names, with commas between them")
    add("-p", dest="personal", metavar="FILE", help="a word list to accept, and to save added words in")
    add("-i", "--encoding", metavar="ENCODING", help="of input and output (default: UTF-8)")
    add("-t", dest="syntax", action="store_const", const="latex", default="plain", help="the input is LaTeX")
    add("-H", dest="syntax", action="store_const", const="html", help="the input is HTML")
    add(*(f"-{flag}" for flag in "mBCPSbnrx"), dest="ignored", action="store_true", help=SUPPRESS)
    add("-T", "-W", dest="ignored", help=SUPPRESS)
    options = parser.parse_args(argv, Namespace(command="ispell"))
    options.list |= options.good or options.lines or options.first_word
    if not (options.pipe or options.list or options.version or options.show):
        parser.error("these flags need -a or -l; to check a file, use `etspell check`")
    for name in options.files:
        if name in commands and not os.path.lexists(name):
            parser.error(f"options go after the command, as in `etspell {name} -l en_US`")
    if options.pipe and options.files:
        parser.error("-a reads standard input, not files")
    return options
