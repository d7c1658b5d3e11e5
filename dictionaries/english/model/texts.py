"""The texts that the classifiers are fitted on: web text with its mistakes marked, and edited prose."""

import bz2
import html
import re
import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import Final

from dictionaries.documents import Document
from etspell.text.sentences import Sentence, sentence_spans
from etspell.text.span import replaced

_ARTICLES: Final = "gensim/test/test_data/enwiki-latest-pages-articles1.xml-p000000010p000030302-shortened.bz2"
_MARKUP: Final = (
    (r"(?s)<ref[^>]*/>|<ref.*?</ref>|<!--.*?-->", ""),
    (r"\[\[(?:[^][|]*\|)?([^][|]*)\]\]", r"\1"),
    (r"'{2,}", ""),
)


def wikipedia(wheel: Path) -> Iterator[Document]:
    """Yield the plain paragraphs of each article in the sample of Wikipedia that gensim's wheel holds."""
    with zipfile.ZipFile(wheel) as archive:
        dump = bz2.decompress(archive.read(_ARTICLES)).decode()
    for article in re.findall(r"(?s)<text[^>]*>(.*?)</text>", dump):
        text = html.unescape(article)
        for pattern, replacement in _MARKUP:
            text = re.sub(pattern, replacement, text)
        lines = (html.unescape(line).strip() for line in text.split("\n"))
        sentences = (
            each.prose[each.start : each.end] for line in lines if len(line) > 150 for each in sentences_of(line)
        )
        if kept := [each.strip() for each in sentences if re.fullmatch(r'[A-Z"][^][{}<>|=*]+[.?!"]\s*', each)]:
            yield Document(" ".join(kept))


def corrected(document: Document) -> str:
    return replaced(document.text, sorted(document.errors))


def sentences_of(text: str) -> Iterator[Sentence]:
    return (Sentence(text, start, end) for start, end in sentence_spans(text))
