"""What a fitted file was fitted on, so that a test can tell when it has gone stale.

A fitted file holds a `Provenance`: the names of its features, in order, and a digest of each input. An input is a
table of the measuring data, or a file that ships in `dictionaries/`. `en.classifiers`, for one, records `en.trigrams`,
and is stale once that has been rebuilt with other costs. Source code is no input: a change to what a feature means
should change its name.

To give a new fitted file a record, store `Provenance.of(…).to_json()` in it, and list it in
`tests/dictionaries/test_provenance.py`.
"""

import json
import lzma
import tomllib
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, Final, NamedTuple

import xxhash

from etspell.automata import Dictionary, read_dictionary, write_dictionary

SHIPPED: Final = Path(__file__).parent
_FITTED_RECOGNIZERS: Final = ("slips", "sound slips")


class Provenance(NamedTuple):
    features: dict[str, list[str]]
    """The names of the features of each model in the file."""
    shipped: dict[str, str]
    """Digests by path in `dictionaries/`."""
    data: dict[str, str]
    """Digests by the file's folder and name, such as `en/documents.jsonl`."""

    @classmethod
    def of(cls, features: Mapping[str, Sequence[str]], shipped: Iterable[str], data: Iterable[Path]) -> "Provenance":
        return cls(
            {model: list(names) for model, names in features.items()},
            {name: digest(SHIPPED / name) for name in shipped},
            {f"{path.resolve().parent.name}/{path.name}": digest(path) for path in data},
        )

    @classmethod
    def from_json(cls, stored: Mapping[str, Any]) -> "Provenance":
        return cls(**stored)

    def to_json(self) -> dict[str, Any]:
        return self._asdict()

    def changed_features(self, features: Mapping[str, Sequence[str]]) -> list[str]:
        """Return the models whose features are no longer those that were fitted."""
        models = sorted({*features, *self.features})
        return [model for model in models if list(features.get(model, ())) != self.features.get(model)]

    def changed_shipped(self, folder: Path = SHIPPED) -> list[str]:
        return _changed(self.shipped, folder)

    def changed_data(self, folder: Path) -> list[str]:
        return _changed(self.data, folder)


def digest(path: Path) -> str:
    """Hash what a file says, so that neither a comment nor another version of a compressor changes it."""
    match path.suffix:
        case ".etd":
            content = _without_fitted_costs(read_dictionary(path))
        case ".toml":
            content = json.dumps(tomllib.loads(path.read_text(encoding="utf-8")), sort_keys=True).encode()
        case ".xz":
            content = lzma.decompress(path.read_bytes())
        case ".tsv" | ".txt" | ".jsonl":
            content = path.read_bytes().replace(b"\r\n", b"\n")
        case _:
            content = path.read_bytes()
    return xxhash.xxh3_64_hexdigest(content)


def _changed(digests: Mapping[str, str], folder: Path) -> list[str]:
    return [name for name, old in digests.items() if not (folder / name).is_file() or digest(folder / name) != old]


def _without_fitted_costs(dictionary: Dictionary) -> bytes:
    """Costs are fitted on a dictionary and then built into it, so only its automata of words and its tables count."""
    recognizers = {name: each for name, each in dictionary.recognizers.items() if name not in _FITTED_RECOGNIZERS}
    with TemporaryDirectory() as folder:
        path = Path(folder) / "words.etd"
        write_dictionary(Dictionary({}, recognizers, dictionary.transducers, dictionary.tables), path)
        return path.read_bytes()
