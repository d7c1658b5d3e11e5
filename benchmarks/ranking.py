"""How often the intended word comes first, and among the first five, on rows that the fitting did not see.

The shipped costs are fitted to all the rows, so this fits them again for each fold, without that fold's typos.
"""

import argparse
from collections.abc import Callable, Iterator, Sequence
from functools import cache
from importlib.resources import files
from pathlib import Path
from typing import Final

import etspell
from benchmarks.measuring import print_table
from benchmarks.peers import Aspell, Hunspell
from dictionaries.fitting.fitter import Fitter
from dictionaries.fitting.rows import Row, read_rows
from etspell.spelling.preparation import with_costs
from etspell.spelling.speller import Speller

Offer = Callable[[Row], Sequence[str]]

_FOLDS: Final = 4
_SALT: Final = 1  # other folds than those inside the fitting
_FITTED: Final = {
    "en_US": ("en/learner-errors.tsv", "en/common-errors.tsv"),
    "tr_TR": ("tr/errors.tsv",),
    **{language: (f"other/{language}.tsv",) for language in ("es_ES", "pt_BR")},
}
_UNFITTED: Final = {
    "en_US": ("en/errors-in-context.tsv",),
    **{language: (f"other/{language}.tsv",) for language in ("da_DK", "it_IT", "pl_PL", "ru_RU")},
}


def main(argv: Sequence[str] | None = None) -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.ranking", description=__doc__)
    parser.add_argument("--data", type=Path, required=True, help="the folder of measuring data")
    parser.add_argument("--no-peers", action="store_true", help="Hunspell takes most of the time")
    parser.add_argument("languages", nargs="*", default=list(_FITTED | _UNFITTED))
    options = parser.parse_args(argv)
    rows = (row for language in options.languages for row in _rows(language, options.data, not options.no_peers))
    print_table(
        "Intended word first / in the first five",
        ["Table", "Rows", "etspell", "Aspell", "Hunspell", "symspellpy"],
        rows,
    )


def _rows(language: str, data: Path, with_peers: bool) -> Iterator[list[str]]:
    offers: list[Offer | None] = [
        _held_out(language, [row for name in _FITTED.get(language, ()) for row in read_rows(data / name)])
    ]
    if with_peers:
        is_english = language == "en_US"
        offers += [_peer(Aspell(language)) if is_english else None, _peer(Hunspell(language))]
        offers += [_symspell() if is_english else None]
    for name in _FITTED.get(language, ()) + _UNFITTED.get(language, ()):
        rows = read_rows(data / name)
        yield [f"`{name}`", f"{len(rows):,}", *(_score(offer, rows) if offer else "" for offer in offers)]


def _score(offer: Offer, rows: Sequence[Row]) -> str:
    """Case is ignored, and a typo that the checker accepts is a miss."""
    hits = [[word.lower() in map(str.lower, row.intended) for word in offer(row)] for row in rows]
    return " / ".join(f"{100 * sum(any(each[:top]) for each in hits) / len(rows):.1f}" for top in (1, 5))


def _held_out(language: str, rows: Sequence[Row]) -> Offer:
    spellers: list[Speller] = [etspell.load(language)] * _FOLDS
    if rows:
        # A compiled Hunspell dictionary no longer has its REP table, so these folds go without that help.
        fitter = Fitter(dictionary := spellers[0]._dictionary)
        fits = (fitter.fit([row for row in rows if row.fold(_FOLDS, _SALT) != fold]) for fold in range(_FOLDS))
        spellers = [Speller(with_costs(dictionary, fitted)) for fitted in fits]

    def offer(row: Row) -> list[str]:
        speller = spellers[row.fold(_FOLDS, _SALT)]
        return (
            [] if speller.check(row.typo) else [each.word for each in speller.suggest(row.typo, row.before, row.after)]
        )

    return offer


def _peer(peer: Aspell | Hunspell) -> Offer:
    suggest = cache(peer.suggest)
    return lambda row: [] if peer.check(row.typo) else suggest(row.typo)


def _symspell() -> Offer:
    from symspellpy import SymSpell, Verbosity

    index = SymSpell(max_dictionary_edit_distance=2)
    index.load_dictionary(str(files("symspellpy") / "frequency_dictionary_en_82_765.txt"), 0, 1)

    def offer(row: Row) -> list[str]:
        typo = row.typo.lower()
        return [] if typo in index.words else [each.term for each in index.lookup(typo, Verbosity.ALL)]

    return offer


if __name__ == "__main__":
    main()
