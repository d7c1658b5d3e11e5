import os
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from tests.spellers import speller_for  # noqa: F401 - a fixture

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, max_examples=100, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def etspell_home(tmp_path_factory, monkeypatch):
    """Keep every test away from the settings, words and cache of whoever runs it."""
    home = tmp_path_factory.mktemp("home")
    monkeypatch.setenv("ETSPELL_HOME", str(home))
    # Nothing may be fetched from anywhere but a test's own server, which sets its address here.
    monkeypatch.setenv("ETSPELL_DICTIONARY_URL", (home / "no-downloads").as_uri())
    monkeypatch.setenv("no_proxy", "*")
    return home


@pytest.fixture(scope="session")
def measuring_data():
    """The folder of public text and misspellings, which is not part of the project."""
    folder = Path(os.environ.get("ETSPELL_DATA", Path(__file__).resolve().parents[2] / "shared" / "data"))
    if not folder.is_dir():
        pytest.skip("the measuring data is absent; set ETSPELL_DATA to its folder")
    return folder
