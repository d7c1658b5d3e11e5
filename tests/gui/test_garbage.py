import gc
import weakref

import pytest
from PySide6.QtCore import QObject, Qt

from etspell.gui.garbage import GarbageCollection


class Cycle:
    def __init__(self):
        self.itself = self


@pytest.fixture
def collection(qapp):
    thresholds, parent = gc.get_threshold(), QObject()
    yield GarbageCollection(parent)
    gc.set_threshold(*thresholds)
    gc.unfreeze()


def old_garbage():
    cycle = Cycle()
    gc.collect()
    return weakref.ref(cycle)


def test_old_garbage_is_collected_when_the_writer_turns_away(qapp, collection):
    garbage = old_garbage()
    qapp.applicationStateChanged.emit(Qt.ApplicationState.ApplicationActive)
    assert garbage() is not None
    qapp.applicationStateChanged.emit(Qt.ApplicationState.ApplicationInactive)
    assert garbage() is None


@pytest.mark.skipif(not gc.get_threshold()[2], reason="this Python collects old objects a few at a time")
def test_a_full_collection_comes_by_itself_only_after_very_many_allocations(collection):
    garbage = old_garbage()
    kept = [[] for _ in range(300_000)]
    assert garbage() is not None
    for _ in range(20):
        kept += [[] for _ in range(500_000)]
        if garbage() is None:
            break
    assert garbage() is None
