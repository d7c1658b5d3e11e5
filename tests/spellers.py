"""Real dictionaries for tests, cut down where they would take long to compile."""

import functools
import re
from pathlib import Path

import pytest

import etspell
from etspell.spelling.ranking.languages import read_frequencies

SYSTEM_FOLDER = Path("/usr/share/hunspell")
# The real dictionaries take long to compile, so only the stems that the tests' words need are kept.
COMMON = 9.0  # nats; the few hundred words below it are kept too, so that ranking has frequencies
STEMS = {
    "de_DE": "haus tür schlüssel größe groß straße arbeit zeit und der die das geht gut zum bzw usw maß fuß mail "
    "ball sagt ist wie geh dir was mach du so allein hund wich stelle weltschmerz",
    "fr_FR": "école aujourd et homme il est dit été être peut pouvoir œuvre cœur arc jusqu qu ici presqu ce "
    "avoir accord rendez-vous qualité bannière mur",
    "it_IT": "acqua la lacca",
    "ru_RU": "это большой дорога привет прерв",
    "el_GR": "έξοδος κινδύνου μάιος",
    "nl_NL": "ijzer ijs en auto foto zee de het is ochtend avond zo mail café ijssel idee",
}


@pytest.fixture(scope="session")
def speller_for(tmp_path_factory):
    @functools.cache
    def load(language):
        with pytest.MonkeyPatch.context() as patch:
            patch.setenv("ETSPELL_HOME", str(tmp_path_factory.mktemp("home")))
            return etspell.load(
                _excerpt(language, tmp_path_factory.mktemp(language)) if language in STEMS else language
            )

    return load


def _excerpt(language, folder):
    source = SYSTEM_FOLDER / f"{language}.dic"
    if not source.exists():
        pytest.skip(f"Hunspell's {language} is not installed")
    stems = tuple(STEMS[language].split())
    encoding = re.search(rb"SET (\S+)", source.with_suffix(".aff").read_bytes())[1].decode()
    lines = source.read_text(encoding=encoding).splitlines()[1:]
    common = {word for word, cost in read_frequencies(language[:2]).items() if cost < COMMON}
    entries = (re.split(r"[/\s]", line)[0].lower().replace("ĳ", "ij").strip("-") for line in lines)
    kept = [line for line, entry in zip(lines, entries, strict=True) if entry in common or _is_needed(entry, stems)]
    (folder / source.name).write_text("\n".join([str(len(kept)), *kept]), encoding=encoding)
    (folder / f"{language}.aff").write_bytes(source.with_suffix(".aff").read_bytes())
    return folder / source.name


def _is_needed(entry, stems):
    return any(entry.startswith(stem) and len(entry) <= len(stem) + 4 for stem in stems)
