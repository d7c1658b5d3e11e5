"""A word form with one of its readings, and the tables that list the irregular ones."""

from collections.abc import Iterator
from pathlib import Path
from typing import Final, NamedTuple

SINGULAR: Final = "CAT=NOUN NUMBER=SINGULAR"
PLURAL: Final = "CAT=NOUN NUMBER=PLURAL"
BASE: Final = "CAT=VERB FORM=BASE"
THIRD_PERSON: Final = "CAT=VERB TENSE=PRES AGR=3SG"
PAST: Final = "CAT=VERB TENSE=PAST"
PAST_PARTICIPLE: Final = "CAT=VERB FORM=PAST-PARTICIPLE"
ING: Final = "CAT=VERB FORM=ING"


class Form(NamedTuple):
    """running is the stem runn and the suffix ing, of the lemma run."""

    stem: str
    suffix: str
    lemma: str
    tags: str

    @property
    def word(self) -> str:
        return self.stem + self.suffix

    @property
    def category(self) -> str:
        return self.tags.partition(" ")[0].removeprefix("CAT=")


def table_rows(name: str) -> Iterator[list[str]]:
    for line in (Path(__file__).parent / name).read_text(encoding="utf-8").splitlines():
        if line and not line.startswith("#"):
            yield [column.strip() for column in line.split("|")]
