"""The grammar of the commands that compile and manage dictionaries, and the deep check's model."""

from argparse import ArgumentParser
from typing import Final

from etspell.cli.arguments.parser import Command


def _add_source_options(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--surface", choices=("auto", "input", "output"), default="auto", help="the tape of a transducer with the words"
    )
    parser.add_argument("--member", metavar="NAME", help="which dictionary to take from a package of several")


def _add_compile(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "source",
        metavar="SOURCE",
        help="a word list, Hunspell .dic, .oxt or .xpi, or a transducer: AT&T, HFST or Voikko",
    )
    add("-o", "--output", metavar="OUT.etd", required=True, help="the file to write")
    add("-l", "--language", help="its language, for letter case and ranking (default: by the files' names)")
    _add_source_options(parser)


def _add_dictionaries(parser: ArgumentParser) -> None:
    add = parser.add_argument
    actions = "list", "add", "get", "remove", "on", "off"
    add("action", nargs="?", choices=actions, default="list", help="what to do (default: list)")
    add(
        "subject", metavar="FILE|NAME", nargs="?", help="the file to add, the language to download, or an import's name"
    )
    add("--extends", metavar="LANGUAGE", default="", help="add the words to this language, in all its regions")
    add("--name", help="what to call the added dictionary (default: after its file)")
    _add_source_options(parser)


def _add_model(parser: ArgumentParser) -> None:
    actions = "status", "get", "remove"
    parser.add_argument("action", nargs="?", choices=actions, default="status", help="what to do (default: status)")
    about = "with get: take the model's published files from here, and download nothing"
    parser.add_argument("folder", metavar="FOLDER", nargs="?", help=about)


COMMANDS: Final = {
    "compile": Command(
        "turn a dictionary's source into one file that opens at once",
        _add_compile,
        ("words.txt -o words.etd", "/usr/share/hunspell/de_DE.dic -o de_DE.etd"),
    ),
    "dictionaries": Command(
        "list, add, download and remove dictionaries",
        _add_dictionaries,
        ("list", "get de_DE", "add terms.txt --extends en", "off terms", "remove terms"),
    ),
    "model": Command(
        "get or remove the language model of the deep check",
        _add_model,
        ("get", "get ~/Downloads/distilroberta-base", "status", "remove"),
    ),
}
