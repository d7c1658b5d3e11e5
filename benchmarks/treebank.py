"""Reads a Universal Dependencies treebank (CoNLL-U) for its sentences, its words and the typos that people marked.

A typo is marked on its word, with `Typo=Yes` and `CorrectForm`. A word that was cut in two is two rows, the second with
the relation `goeswith`. A written token may be several words (`dont` is `do` and `nt`), and is corrected as a whole.
"""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from benchmarks.documents import Document
from etspell.text.span import Extent, Replacement


class Word(NamedTuple):
    form: str
    lemma: str
    part_of_speech: str
    features: str
    relation: str
    notes: dict[str, str]


class Token(NamedTuple):
    form: str
    words: list[Word]


class Sentence(NamedTuple):
    text: str
    tokens: list[Token]
    starts_document: bool
    starts_paragraph: bool


def read_sentences(source: str) -> Iterator[Sentence]:
    for block in filter(str.strip, source.split("\n\n")):
        lines = block.strip("\n").split("\n")
        texts = [line.removeprefix("# text = ") for line in lines if line.startswith("# text = ")]
        if not texts:
            raise ValueError(f"this is not CoNLL-U: a sentence has no line '# text = ', near {lines[0][:40]!r}")
        rows = [line.split("\t") for line in lines if not line.startswith("#")]
        yield Sentence(texts[0], list(_tokens(rows)), "# newdoc" in block, "# newpar" in block)


def plain_words(sentences: Iterable[Sentence]) -> Iterator[tuple[str, str, str, str]]:
    """Yield the form, lemma, part of speech and features of each word in small letters that a checker should accept."""
    for form, words in (token for sentence in sentences for token in sentence.tokens):
        word = words[0]
        is_ordinary = word.part_of_speech not in ("PROPN", "X") and "Foreign=Yes" not in word.features
        if len(words) == 1 and form.isalpha() and form.islower() and is_ordinary and not _is_marked(word):
            yield form, word.lemma, word.part_of_speech, word.features


def documents(sentences: Iterable[Sentence]) -> Iterator[Document]:
    text = ""
    errors: list[Replacement] = []
    other: list[Extent] = []
    for sentence in sentences:
        if text and sentence.starts_document:
            yield Document(text, errors, other)
            text, errors, other = "", [], []
        text += "" if not text else "\n\n" if sentence.starts_paragraph else " "
        done, text = len(text), text + sentence.text
        for start, end, words in _spans(sentence.tokens, text, done):
            meant = "".join(word.notes.get("CorrectForm", word.form) for word in words)
            if any(word.relation == "goeswith" for word in words):
                meant = words[0].notes.get("CorrectForm", meant)
            if any(map(_is_typo, words)) and meant.lower() != text[start:end].lower():
                errors.append(Replacement(start, end, meant))
            elif any(map(_is_marked, words)):
                other.append((start, end))
    if text:
        yield Document(text, errors, other)


def _tokens(rows: Iterable[list[str]]) -> Iterator[Token]:
    token, last = Token("", []), 0
    for number, form, lemma, part_of_speech, _, features, _, relation, _, notes in rows:
        if "-" in number:
            token, last = Token(form, []), int(number.partition("-")[2])
        elif number.isdigit():
            token = token if int(number) <= last else Token(form, [])
            pairs = dict(note.partition("=")[::2] for note in notes.split("|"))
            token.words.append(Word(form, lemma, part_of_speech, features, relation, pairs))
            if int(number) >= last:
                yield token


def _spans(tokens: Iterable[Token], text: str, done: int) -> list[tuple[int, int, list[Word]]]:
    spans: list[tuple[int, int, list[Word]]] = []
    for form, words in tokens:
        start = text.index(form, done)
        done = start + len(form)
        if spans and words[0].relation == "goeswith":
            start, _, earlier = spans.pop()
            words = earlier + words
        spans.append((start, done, words))
    return spans


def _is_typo(word: Word) -> bool:
    """A wrong inflection is marked as a typo too, but has a note such as `CorrectNumber` that sets it apart."""
    corrected = {name for name in word.notes if name.startswith("Correct")}
    return ("Typo=Yes" in word.features or word.relation == "goeswith") and corrected <= {
        "CorrectForm",
        "CorrectSpaceAfter",
    }


def _is_marked(word: Word) -> bool:
    is_unusual = any(feature in word.features for feature in ("Typo=Yes", "Abbr=Yes", "Style="))
    return is_unusual or word.relation == "goeswith" or any(name.startswith("Correct") for name in word.notes)
