"""Make the folder of measuring data from its public sources: `python -m benchmarks.data KIND SOURCE… --into DATA`.

docs/internals/benchmarks.md says where each source is published, and which kind it is. Nothing is downloaded.
"""

import argparse
import json
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from difflib import SequenceMatcher
from functools import partial
from pathlib import Path
from typing import Final, TypeAlias

from lxml import etree

from benchmarks import treebank
from benchmarks.documents import Document
from benchmarks.peers import Hunspell, PeerMissing
from etspell.automata import edit_distance
from etspell.text.span import Replacement

Pairs: TypeAlias = Iterator[tuple[str, str]]
Files: TypeAlias = dict[str, Iterable[str]]
"""The lines of each file to write, by its path in the folder."""

_MOST_SPELLING_EDITS: Final = 2
_SENTENCES_PER_DOCUMENT: Final = 20
_AUTOCORRECT: Final = "{http://openoffice.org/2001/block-list}"


def wikipedia_pairs(source: str) -> Pairs:
    """`acheive->achieve`, with commas between alternatives."""
    for typo, meant in re.findall(r"^ *(\S+)->(.+?)\s*$", source, re.MULTILINE):
        yield typo, "|".join(each.strip() for each in meant.split(",") if each.strip())


def toefl_pairs(source: str) -> Pairs:
    """The columns are the essay, the place, the typo, its type and the correction. Type M is one misspelled word."""
    rows = (line.split("\t") for line in source.splitlines())
    return ((row[2], row[4]) for row in rows if len(row) == 5 and row[3] == "M")


def starlang_pairs(source: str) -> Pairs:
    rows = (line.split(maxsplit=1) for line in source.splitlines())
    return ((row[0], row[1].strip()) for row in rows if len(row) == 2)


def espanso_pairs(source: str) -> Pairs:
    return iter(re.findall(r"""trigger: *["']?(.+?)["']?\s+replace: *["']?(.+?)["']?\s*$""", source, re.MULTILINE))


def autocorrect_pairs(source: str) -> Pairs:
    """`DocumentList.xml` also holds abbreviations and symbols, which are no typos."""
    for block in etree.fromstring(source.encode()).iter(f"{_AUTOCORRECT}block"):
        typo, meant = block.get(f"{_AUTOCORRECT}abbreviated-name", ""), block.get(f"{_AUTOCORRECT}name", "")
        if typo.isalpha() and meant.isalpha():
            yield typo, meant


def m2_documents(source: str) -> Iterator[Document]:
    """M2 has a line `S` of tokens, then a line `A` for each edit: `A 2 3|||SPELL|||spor|||REQUIRED|||-NONE-|||0`."""
    for block in re.split(r"^S ", source, flags=re.MULTILINE)[1:]:
        text, *edits = block.strip().splitlines()
        tokens = [token.span() for token in re.finditer(r"\S+", text)]
        errors, other = [], []
        for place, kind, correction, *_ in (edit.removeprefix("A ").split("|||") for edit in edits):
            first, stop = map(int, place.split())
            stop = min(stop, len(tokens))  # A few edits point past the end of their sentence.
            if 0 <= first < stop:
                span = tokens[first][0], tokens[stop - 1][1]
                if kind.endswith(("SPELL", "ORTH")) and correction.lower() != text[slice(*span)].lower():
                    errors.append(Replacement(*span, correction))
                else:
                    other.append(span)
        yield Document(text, errors, other)


def parallel_documents(source: str) -> Iterator[Document]:
    """Each line has a text, a tab and its corrected copy. A changed word counts as a misspelling if it is near."""
    for text, corrected in (line.split("\t") for line in source.splitlines() if line.count("\t") == 1):
        old, new = (list(re.finditer(r"[\w-]+", each)) for each in (text, corrected))
        matcher = SequenceMatcher(None, *([word[0].lower() for word in words] for words in (old, new)), autojunk=False)
        errors, other = [], []
        for change, first, stop, new_first, new_stop in matcher.get_opcodes():
            if change in ("replace", "delete"):
                span = old[first].start(), old[stop - 1].end()
                typed, meant = text[slice(*span)], " ".join(word[0] for word in new[new_first:new_stop])
                if meant and edit_distance(typed.lower(), meant.lower()) <= min(_MOST_SPELLING_EDITS, len(meant) // 2):
                    errors.append(Replacement(*span, meant))
                else:
                    other.append(span)
        yield Document(text, errors, other)


def _documents(name: str, documents: Callable[[str], Iterable[Document]], source: str) -> Files:
    return {name: map(_as_json, documents(source))}


def _edited_documents(source: str) -> Iterator[Document]:
    texts = [sentence.text for sentence in treebank.read_sentences(source)]
    for first in range(0, len(texts), _SENTENCES_PER_DOCUMENT):
        yield Document("\n\n".join(texts[first : first + _SENTENCES_PER_DOCUMENT]))


def _typos(name: str, language: str | None, pairs: Callable[[str], Pairs], source: str) -> Files:
    """With a `language`, only the rows stay whose typo Hunspell rejects and whose intended word it knows."""
    rows = list(pairs(source))
    if language:
        knows = Hunspell(language).check
        rows = [(typo, meant) for typo, meant in rows if not knows(typo) and any(map(knows, meant.split("|")))]
    return {name: map("\t".join, rows)}


def _english_treebank(source: str) -> Files:
    sentences = list(treebank.read_sentences(source))
    documents = list(treebank.documents(sentences))
    return {
        "en/documents.jsonl": map(_as_json, documents),
        "en/errors-in-context.tsv": map("\t".join, _errors_in_context(documents, Hunspell("en_US").check)),
        "en/web-text.txt": (sentence.text for sentence in sentences),
        "en/words.tsv": map("\t".join, treebank.plain_words(sentences)),
    }


def _turkish_treebank(name: str, source: str) -> Files:
    sentences = list(treebank.read_sentences(source))
    words: Files = {f"tr/words-{name}.tsv": map("\t".join, treebank.plain_words(sentences))}
    return words | {"tr/text.txt": (sentence.text for sentence in sentences)} if name == "boun" else words


def _errors_in_context(documents: Iterable[Document], knows: Callable[[str], bool]) -> Iterator[Sequence[str]]:
    for text, errors, _ in documents:
        for start, end, meant in errors:
            if text[start:end].isalpha() and not knows(text[start:end]) and knows(meant):
                yield " ".join(text[:start].split()[-8:]), text[start:end], " ".join(text[end:].split()[:8]), meant


def _as_json(document: Document) -> str:
    errors = [{"start": start, "end": end, "correction": text} for start, end, text in document.errors]
    return json.dumps({"text": document.text, "errors": errors, "other": document.other}, ensure_ascii=False)


KINDS: Final[dict[str, Callable[[str], Files]]] = {
    "ewt": _english_treebank,
    "boun": partial(_turkish_treebank, "boun"),
    "kenet": partial(_turkish_treebank, "kenet"),
    "errant-tr": partial(_documents, "tr/documents.jsonl", m2_documents),
    "falko-merlin": partial(_documents, "other/de_DE.documents.jsonl", m2_documents),
    "cows-l2h": partial(_documents, "other/es_ES.documents.jsonl", parallel_documents),
    "ruspellru": partial(_documents, "other/ru_RU.documents.jsonl", parallel_documents),
    **{
        f"gsd-{code[:2]}": partial(_documents, f"other/{code}.edited.jsonl", _edited_documents)
        for code in ("de_DE", "es_ES", "fr_FR", "ru_RU")
    },
    "wikipedia": partial(_typos, "en/common-errors.tsv", "en_US", wikipedia_pairs),
    "toefl-spell": partial(_typos, "en/learner-errors.tsv", "en_US", toefl_pairs),
    "starlang": partial(_typos, "tr/errors.tsv", None, starlang_pairs),
    **{code: partial(_typos, f"other/{code}.tsv", code, espanso_pairs) for code in ("es_ES", "it_IT")},
    **{
        code: partial(_typos, f"other/{code}.tsv", code, autocorrect_pairs)
        for code in ("da_DK", "pl_PL", "pt_BR", "ru_RU")
    },
}


def main(argv: Sequence[str] | None = None) -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.data", description=__doc__)
    parser.add_argument("kind", choices=KINDS)
    parser.add_argument("sources", type=Path, nargs="+")
    parser.add_argument("--into", type=Path, required=True, help="the folder of measuring data")
    options = parser.parse_args(argv)
    try:
        files = KINDS[options.kind]("\n".join(path.read_text(encoding="utf-8-sig") for path in options.sources))
    except (OSError, ValueError, etree.XMLSyntaxError, PeerMissing) as error:
        parser.error(f"{options.sources[0]}: {error}")
    for name, rows in files.items():
        lines = [f"{row}\n" for row in rows]
        path = options.into / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text("".join(lines), encoding="utf-8")
        print(f"{path}: {len(lines):,} rows")


if __name__ == "__main__":
    main()
