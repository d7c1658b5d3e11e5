"""The transducer that analyses English words: mice is mouse[CAT=NOUN][NUMBER=PLURAL].

It analyses exactly the words that it is given. `docs/transducers.md` describes the method, and en_US/LICENSE the
terms of its source.
"""

from collections.abc import Iterable
from typing import Final

from dictionaries.english.morphology.forms import Form
from dictionaries.english.morphology.lexicon import forms_of
from dictionaries.english.morphology.wordnet import read_wordnet
from etspell.automata import Transducer, TransducerBuilder
from etspell.spelling.morphology.notation import BOUNDARY

NOTATION: Final = {
    "names": {
        "NOUN:NUMBER=SINGULAR": "",
        "FORM=BASE": "",
        "FORM=PAST-PARTICIPLE": "past participle",
        "FORM=ING": "-ing form",
        "CASE=GEN": "possessive",
        "CASE=ACC": "object",
        "PRONOUN:AGR=3SG": "3rd singular",
        "PRONOUN:AGR=3PL": "3rd plural",
    }
}


def build_analyses(words: Iterable[str]) -> Transducer:
    """A path's weight is its rank among the word's readings, the commonest first; it is not a probability."""
    builder = TransducerBuilder()
    endings: dict[tuple[str, str, int], int] = {}
    for _, forms in sorted(forms_of(set(words), read_wordnet()).items()):
        for rank, form in enumerate(forms):
            ending = (form.suffix, form.tags, rank)
            if ending not in endings:
                endings[ending] = _add_ending(builder, form, rank)
            builder.add_path(0, endings[ending], form.stem, form.lemma)
    return builder.finish(minimise=True)


def _add_ending(builder: TransducerBuilder, form: Form, rank: int) -> int:
    start, end = builder.add_state(), builder.add_state()
    tags = [f"[{tag}]" for tag in form.tags.split()]
    builder.add_path(start, end, form.suffix, [BOUNDARY, *tags] if form.suffix else tags)
    builder.set_final(end, weight=rank)
    return start
