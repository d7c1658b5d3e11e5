"""Random well-formed documents have the same prose here as in markdown-it, a CommonMark parser."""

import itertools
import random
import re

import pytest

from etspell.text.markup import prose

markdown_it = pytest.importorskip("markdown_it")

LEAVES = [
    "W *W* `W` [W](W) ``W ` W`` ![W](W)",
    "W `W\nW` [W\nW](W) <b title='W'>W</b>",
    "W ` W",
    "W\n    W",
    "# W `W`",
    "W\n===",
    "***",
    "```W\nW\n\n~~~\nW\n```",
    "~~~~\nW\n~~~\n~~~~",
    "W\n```\nW\n```\nW",
    "W\n\n    W\n\n      W",
    "<!-- W\n\nW -->",
]
CONTAINERS = [("> ", "> "), ("- ", "  "), ("10. ", "    "), ("*   ", "    ")]


def blocks(chance, depth):
    return "\n\n".join(block(chance, depth) for _ in range(chance.randint(1, 3)))


def block(chance, depth):
    if depth == 0 or chance.random() < 0.5:
        return chance.choice(LEAVES)
    first, rest = chance.choice(CONTAINERS)
    return first + blocks(chance, depth - 1).replace("\n", "\n" + rest)


def texts(tokens):
    for token in tokens:
        yield from texts(token.children) if token.children else [token.content] * (token.type == "text")


def test_nested_blocks_have_the_prose_that_commonmark_gives_them():
    chance, numbers, parser = random.Random(1), itertools.count(), markdown_it.MarkdownIt()
    for _ in range(400):
        document = re.sub("W", lambda _: f"w{next(numbers)}", blocks(chance, 3))
        expected = re.findall(r"w\d+", " ".join(texts(parser.parse(document))))
        assert re.findall(r"w\d+", prose(document, "markdown").mask) == expected, document
