import os
import time
from pathlib import Path

import pytest

from etspell.library import Folders
from etspell.library.deep_model.store import ModelStore
from etspell.proofing.masked_model import ModelError
from tests.deep import tiny


@pytest.fixture(scope="session")
def prepared(tmp_path_factory):
    """The real model, from the folder in ETSPELL_TEST_MODEL or else from the hub. Parallel workers share one.

    A session's fixtures are made outside `etspell_home`, so the download sees the environment as it was given.
    """
    pytest.importorskip("etspell.proofing.masked_model.network", reason="needs etspell[deep]")
    base = tmp_path_factory.getbasetemp()
    home = (base.parent if os.environ.get("PYTEST_XDIST_WORKER") else base) / "deep-model"
    store, outcome = ModelStore(Folders.under(home)), home / "outcome"
    try:
        home.mkdir()
    except FileExistsError:
        while not outcome.exists():
            time.sleep(0.1)
    else:
        folder, problem = os.environ.get("ETSPELL_TEST_MODEL"), "it failed unexpectedly"
        try:
            store.get(Path(folder) if folder else None)
            problem = ""
        except ModelError as error:
            problem = str(error)
        finally:
            (home / "draft").write_text(problem, encoding="utf-8")
            (home / "draft").rename(outcome)
    if problem := outcome.read_text(encoding="utf-8"):
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"the deep check's model could not be had: {problem}")
    return store


@pytest.fixture(scope="session")
def model(prepared):
    return prepared.open()


@pytest.fixture
def installed(prepared, etspell_home):
    """Give this test's home the real model, without copying it."""
    store = ModelStore(Folders.default())
    store.folder.mkdir(parents=True)
    for file in prepared.folder.iterdir():
        os.link(file, store.folder / file.name)
    return store


@pytest.fixture(scope="session")
def tiny_folder(tmp_path_factory):
    pytest.importorskip("etspell.proofing.masked_model.network", reason="needs etspell[deep]")
    return tiny.write_model(tmp_path_factory.mktemp("tiny"))


@pytest.fixture
def tiny_store(tiny_folder):
    return ModelStore(Folders.default(), tiny.published(tiny_folder))
