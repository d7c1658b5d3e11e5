"""Reads the data that ships for each language in `dictionaries/languages`."""

import json
import lzma
import tomllib
from collections.abc import Iterable
from functools import cache
from itertools import repeat
from pathlib import Path
from typing import Any, Final, NamedTuple

from etspell.automata.likely import WORD_END, WORD_START, Slip
from etspell.locations import bundled_folder

_SIGNS: Final = str.maketrans("^$" + WORD_START + WORD_END, WORD_START + WORD_END + "^$")


class Fitted(NamedTuple):
    """What `dictionaries.fitting` learns from real misspellings."""

    slips: dict[Slip, float]
    sound_slips: dict[Slip, float]
    edit_costs: dict[str, float]
    weights: dict[str, float]
    provenance: dict[str, Any] | None = None
    """What all this was fitted on; see `dictionaries/provenance.py`."""


def languages_folder() -> Path:
    return bundled_folder("dictionaries") / "languages"


def read_profile(language: str) -> dict[str, Any]:
    """Return the entry of `profiles.toml` for de or de_DE, with `code` naming its other files. It may be empty."""
    profiles = _profiles()
    code = language.partition("_")[0].lower()
    code = profiles.get(code, {}).get("same_as", code)
    return {"code": code, **profiles[code]} if code in profiles else {}


@cache
def _profiles() -> dict[str, Any]:
    return tomllib.loads((languages_folder() / "profiles.toml").read_text(encoding="utf-8"))


def read_frequencies(code: str) -> dict[str, float]:
    """Return the costs of a language's commonest words, case folded."""
    path = languages_folder() / f"{code}.frequencies.xz"
    if not path.is_file():
        return {}
    return costs_in(lzma.decompress(path.read_bytes()).decode().splitlines())


def costs_in(lines: Iterable[str]) -> dict[str, float]:
    """Read the lines of a table of frequencies. Each is a cost and the words that have it."""
    costs: dict[str, float] = {}
    for line in lines:
        cost, *words = line.split(" ")
        costs.update(zip(words, repeat(float(cost))))
    return costs


def read_fitted(code: str) -> Fitted | None:
    path = languages_folder() / f"{code}.fitted.xz"
    if not path.is_file():
        return None
    data = json.loads(lzma.decompress(path.read_bytes()))
    slips, sound_slips = (
        {(typed.translate(_SIGNS), meant): cost for typed, meant, cost in data[key]} for key in ("slips", "sound_slips")
    )
    return Fitted(slips, sound_slips, data["prices"], data["evidence"], data.get("provenance"))


def write_fitted(fitted: Fitted, path: Path) -> None:
    slips, sound_slips = (
        [[typed.translate(_SIGNS), meant, cost] for (typed, meant), cost in sorted(costs.items())]
        for costs in (fitted.slips, fitted.sound_slips)
    )
    data = {
        "slips": slips,
        "sound_slips": sound_slips,
        "prices": fitted.edit_costs,
        "evidence": fitted.weights,
        "provenance": fitted.provenance,
    }
    path.write_bytes(lzma.compress(json.dumps(data, ensure_ascii=False).replace("], [", "],\n[").encode()))
