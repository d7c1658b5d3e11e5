import functools
import re
from pathlib import Path

import pytest

import etspell

SYSTEM_FOLDER = Path("/usr/share/hunspell")
# The real dictionaries take long to compile, so only the stems that the tests' words need are kept.
STEMS = {
    "de_DE": "haus tür schlüssel größe groß straße arbeit zeit und der die das geht gut zum bzw usw maß fuß mail "
    "ball sagt ist",
    "fr_FR": "école aujourd et homme il est dit été être peut pouvoir œuvre cœur arc jusqu qu ici presqu ce",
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


@pytest.fixture(scope="session")
def english(speller_for):
    return speller_for("en_US")


def _excerpt(language, folder):
    source = SYSTEM_FOLDER / f"{language}.dic"
    if not source.exists():
        pytest.skip(f"Hunspell's {language} is not installed")
    stems = tuple(STEMS[language].split())
    lines = source.read_text(encoding="utf-8").splitlines()[1:]
    kept = [
        line for line in lines if _is_needed(re.split(r"[/\s]", line)[0].lower().replace("ĳ", "ij").strip("-"), stems)
    ]
    (folder / source.name).write_text("\n".join([str(len(kept)), *kept]), encoding="utf-8")
    (folder / f"{language}.aff").write_bytes(source.with_suffix(".aff").read_bytes())
    return folder / source.name


def _is_needed(entry, stems):
    return any(entry.startswith(stem) and len(entry) <= len(stem) + 4 for stem in stems)
