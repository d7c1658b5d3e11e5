"""The deep check: `python -m benchmarks.deep speed DATA FOLDER` and `python -m benchmarks.deep accuracy DATA WHEEL`.

Both need the model (`etspell model get`). `speed` times it beside plain PyTorch, which reads the published files in
FOLDER and answers the very same queries. `accuracy` fits everything about wrong words on every other document, the
priors and the trigrams' trees included, and measures on the rest.
"""

import argparse
import os
import resource
import subprocess
import sys
import time
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Final
from unittest.mock import patch

import etspell
from benchmarks.documents import HEAD, Document, marks_of, read_documents, score
from benchmarks.measuring import print_table
from benchmarks.news import STORIES_FOR_THE_DEEP_CHECK, news_stories
from etspell.automata import read_dictionary
from etspell.library import Folders
from etspell.library.deep_model.store import ModelStore
from etspell.proofing.checker import Checker
from etspell.proofing.checks.deep import base
from etspell.proofing.checks.deep.forms import Change, Paradigms, change_between
from etspell.proofing.checks.deep.trees import DeepTrees
from etspell.proofing.checks.english import wrong_word
from etspell.proofing.checks.english.classifiers import Classifiers, english_classifiers
from etspell.proofing.masked_model.model import MaskedModel
from etspell.proofing.masked_model.network import Query
from etspell.proofing.proofreader import Proofreader

_WORDS_OF_AN_ARTICLE: Final = 600
_SPOILED_STORIES: Final = 60
_TORCH_BATCH: Final = 16


def speed(data: Path, published: Path, word_count: int) -> None:
    lines = (data / "en" / "web-text.txt").read_text(encoding="utf-8").splitlines()
    while sum(len(line.split()) for line in lines) > word_count:
        del lines[-10:]
    text, store = "\n\n".join(lines), ModelStore(Folders.default())
    words = len(text.split())
    command = _command_row(text, words)  # first, since a child's peak memory starts from its parent's
    rows, queries = [], []
    for threads in sorted({1, os.cpu_count() or 1}):
        model = store.open(threads)
        proofreader = Proofreader(Checker([etspell.load("en_US")]), model=model)
        with patch.object(model.network, "predict", wraps=model.network.predict) as predict:
            whole = _timed(proofreader.proofread, text)
        queries = [query for call in predict.call_args_list for query in call.args[0]]
        network, peer = _timed(model.network.predict, queries), _timed(_pytorch(published, threads), queries)
        for name, (seconds, processor) in (("The whole check", whole), ("Its network", network), ("PyTorch", peer)):
            figures = f"{words / seconds:,.0f}", f"{words / processor:,.0f}", f"{peer[0] / seconds:.1f}"
            rows.append([name, threads, *figures, f"{peer[1] / processor:.1f}"])
    title = f"{words:,} words, {sum(len(query.tokens) for query in queries) / words:.2f} model tokens a word"
    head = ["", "Threads", "Words a second", "A processor second", "Times PyTorch", "By processor time"]
    print_table(title, head, rows)
    print_table("`etspell proofread --deep`", ["Words a second", "Cores busy", "Peak memory, MB"], [command])


def _command_row(text: str, words: int) -> list[str]:
    start = time.perf_counter()
    command = [sys.executable, "-m", "etspell", "proofread", "--deep", "-l", "en_US"]
    if subprocess.run(command, input=text.encode(), stdout=subprocess.DEVNULL, check=False).returncode > 1:
        sys.exit("the command failed")
    seconds, used = time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN)
    return [f"{words / seconds:,.0f}", f"{(used.ru_utime + used.ru_stime) / seconds:.1f}", f"{used.ru_maxrss >> 10}"]


def _timed(work, argument) -> tuple[float, float]:
    """Return the seconds on the clock, and those of the processor."""
    start = time.perf_counter(), time.process_time()
    work(argument)
    return time.perf_counter() - start[0], time.process_time() - start[1]


def _pytorch(published: Path, threads: int):
    """As one would write it: in floats, and in padded batches of like lengths."""
    import torch
    from transformers import AutoModelForMaskedLM

    torch.set_num_threads(threads)
    model = AutoModelForMaskedLM.from_pretrained(published, local_files_only=True).eval()
    padding = model.config.pad_token_id

    @torch.inference_mode()
    def run(queries: Sequence[Query]) -> None:
        rows = sorted((torch.tensor(query.tokens) for query in queries), key=len)
        for first in range(0, len(rows), _TORCH_BATCH):
            batch = torch.nn.utils.rnn.pad_sequence(rows[first : first + _TORCH_BATCH], True, padding)
            model(batch, attention_mask=batch != padding)

    return run


def accuracy(data: Path, wheel: Path, record: Path | None) -> None:
    from dictionaries.boosting import as_mapped
    from dictionaries.english.deep.fitting import DeepFitter, sample
    from dictionaries.english.deep.recording import RecordedNetwork
    from dictionaries.english.model.fitting import Fitter, read_typos
    from dictionaries.english.model.texts import wikipedia
    from dictionaries.english.model.trigrams import English
    from dictionaries.provenance import SHIPPED

    web, articles = list(read_documents(data / "en" / "documents.jsonl")), list(wikipedia(wheel))
    news = news_stories(wheel)
    model, trigrams = ModelStore(Folders.default()).open(), english_classifiers().trigrams
    if record:
        model.network = RecordedNetwork(model.network, record)
    fitter = Fitter(English(), trigrams, read_dictionary(SHIPPED / "en_US" / "en_US.etd"), read_typos(data))
    ordinary = Classifiers(trigrams, as_mapped(fitter.wrong_word_tables(web[::2], articles[::2])))
    deep_fitter = DeepFitter(model, ordinary)
    trees = DeepTrees(as_mapped(deep_fitter.fit(web[::2], articles[::2])))
    unseen = {
        "Web text": ("en_US", web[1::2]),
        "Wikipedia": ("en_US", sample(articles[1::2], _WORDS_OF_AN_ARTICLE)),
        "News": ("en_GB", news[:STORIES_FOR_THE_DEEP_CHECK]),  # It is Australian.
    }
    with (
        patch.object(wrong_word, "english_classifiers", return_value=ordinary),
        patch.object(base, "english_classifiers", return_value=ordinary),
        patch.object(base, "deep_trees", return_value=trees),
    ):
        rows = [[name, *row] for name, texts in unseen.items() for row in _document_rows(model, *texts)]
        print_table("Held-out documents", ["", "Words", "Checks", *HEAD], rows)
        spoiled = deep_fitter.spoiler.spoiled((each.text for each in news[-_SPOILED_STORIES:]), seed=2)
        rows = list(_form_rows(model, trees.paradigms, [each.document for each in spoiled]))
        print_table("Wrong forms that were put into other news", ["", "Slips", "Fixed, %"], rows)


def _document_rows(model: MaskedModel, language: str, documents: Sequence[Document]) -> Iterator[list[str]]:
    checker = Checker([etspell.load(language)])
    for name, proofreader in (
        ("Ordinary", Proofreader(checker)),
        ("Deep, without agreement", Proofreader(checker, ["agreement"], model=model)),
        ("Deep", Proofreader(checker, model=model)),
    ):
        total = score(documents, lambda text, judge=proofreader: marks_of(judge.proofread(text)))
        yield [f"{total.counts['words']:,}", name, *total.cells()]


def _form_rows(model: MaskedModel, paradigms: Paradigms, documents: Sequence[Document]) -> Iterator[list[object]]:
    proofreader = Proofreader(Checker([etspell.load("en_GB")]), model=model)
    made, fixed = Counter[Change](), Counter[Change]()
    for document in documents:
        marks = {mark[:3] for mark in marks_of(proofreader.proofread(document.text))}
        for start, end, meant in document.errors:
            forms = paradigms.others(document.text[start:end].lower()).get(meant.lower())
            if change := forms and change_between(*forms, is_governed=True):
                made[change] += 1
                fixed[change] += (start, end, meant) in marks
    for change in sorted(made):
        yield [change.name.replace("_", " ").capitalize(), made[change], f"{100 * fixed[change] / made[change]:.0f}"]


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.deep", description=__doc__)
    commands = parser.add_subparsers(dest="command", required=True)
    timing, scoring = commands.add_parser("speed"), commands.add_parser("accuracy")
    for command in (timing, scoring):
        command.add_argument("data", type=Path, help="the folder of measuring data")
    timing.add_argument("published", type=Path, help="the folder with the model's published files")
    timing.add_argument("--words", type=int, default=10_000)
    scoring.add_argument("gensim", type=Path, help="gensim's wheel, for its samples of Wikipedia and news")
    scoring.add_argument("--record", type=Path, metavar="FILE", help="keep the model's answers here for the next run")
    options = parser.parse_args()
    if options.command == "speed":
        speed(options.data, options.published, options.words)
    else:
        accuracy(options.data, options.gensim, options.record)


if __name__ == "__main__":
    main()
