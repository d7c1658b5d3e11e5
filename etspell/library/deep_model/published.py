"""The model as its authors publish it."""

from collections.abc import Sequence
from typing import Final, NamedTuple

CONFIG_FILE: Final = "config.json"
WEIGHTS_FILE: Final = "model.safetensors"


class PublishedFile(NamedTuple):
    name: str
    size: int
    sha256: str


class Published(NamedTuple):
    name: str
    """On the Hugging Face Hub."""
    licence: str
    files: Sequence[PublishedFile]
    outliers: Sequence[int]
    """The channels with the largest values after its layer normalisations, which `masked_model.graph` needs."""

    @property
    def size(self) -> int:
        return sum(file.size for file in self.files)


DISTILROBERTA: Final = Published(
    "distilbert/distilroberta-base",
    "Apache-2.0",
    (
        PublishedFile(CONFIG_FILE, 480, "c89c71e1352d0d95f0cc3da0b4d1d22b64c2be0bbdaa36cd9be451d6c781b4fa"),
        PublishedFile("tokenizer.json", 1355863, "847bbeab6174d66a88898f729d52fa8d355fafe1bea101cf960dd404581df70e"),
        PublishedFile(WEIGHTS_FILE, 331055963, "2b11ca9cf3d2cbb44cc1a93ad96aedc2894231ae6e33e2d2268c3d7b1ff97663"),
    ),
    (77, 82, 217, 331, 453, 496, 551, 588, 731, 749, 110, 330),
)

PREPARED_BYTES: Final = 126_000_000
"""About what the prepared model takes on the disk."""
