"""What `suggest` and `analyze` share: a word at a time, from the arguments or from standard input."""

from argparse import Namespace
from collections.abc import Callable, Iterable

from etspell.cli import inputs, terminal
from etspell.cli.opening import open_checker
from etspell.limits import MAX_WORD_LENGTH
from etspell.proofing.checker import Checker
from etspell.text.words import normalise


def answer_each(options: Namespace, answer: Callable[[Checker, str, Namespace], Iterable[str]]) -> int:
    """Print the lines that `answer` gives for each word. A word past a limit does not stop the others."""
    checker = open_checker(options.languages)
    status = terminal.CLEAN
    for word in inputs.words(options.words, checker.check):
        try:
            if not 0 < len(normalise(word)) <= MAX_WORD_LENGTH:
                raise ValueError(f"a word has 1 to {MAX_WORD_LENGTH} characters")
            for line in answer(checker, word, options):
                print(terminal.printable(line))
        except ValueError as error:
            terminal.complain(f"{word[:40]!r}: {error}")
            status = terminal.FAILED
    return status
