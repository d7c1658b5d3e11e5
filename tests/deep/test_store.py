import gc
import shutil
import ssl
import sys

import pytest
import trustme

from etspell.automata import Cancelled
from etspell.library import Folders
from etspell.library.deep_model import store as store_module
from etspell.library.deep_model.store import ModelStore
from etspell.proofing.masked_model import ModelError
from tests.deep.tiny import serving


def files_in(home):
    return sorted(path.name for path in home.rglob("*") if path.is_file() or path.name.startswith("."))


def test_a_download_leaves_the_prepared_model_alone_and_tells_nothing_of_the_user(
    tiny_store, tiny_folder, etspell_home, monkeypatch
):
    monkeypatch.setenv("HF_TOKEN", "hf_made_up")
    reports = []
    with serving(monkeypatch, tiny_folder) as server:
        tiny_store.get(progress=reports.append)
    assert files_in(etspell_home) == ["encoder.onnx", "record.json", "tokenizer.json", "vocabulary.npy"]
    assert reports == sorted(reports)
    assert reports[-1] == 1
    assert {path.rpartition("/")[2] for path, _ in server.requests} == {path.name for path in tiny_folder.iterdir()}
    assert not any("Authorization" in headers or "torch" in headers["User-Agent"] for _, headers in server.requests)
    assert tiny_store.open().mask == 4
    gc.collect()  # Windows deletes no file that is still mapped.
    tiny_store.remove()
    assert files_in(etspell_home) == []


@pytest.mark.parametrize(
    ("fault", "message"), [("missing", "answered 404"), ("wrong", "not the file"), ("short", "not all of it")]
)
def test_a_failed_download_says_why_and_leaves_nothing(
    fault, message, tiny_store, tiny_folder, etspell_home, monkeypatch
):
    with serving(monkeypatch, tiny_folder, fault), pytest.raises(ModelError, match=f"model.safetensors.*{message}"):
        tiny_store.get()
    assert files_in(etspell_home) == []
    assert not tiny_store.is_present


def test_with_no_network_it_says_so(tiny_store, tiny_folder, etspell_home, monkeypatch):
    with serving(monkeypatch, tiny_folder):
        pass  # Its port is closed now.
    with pytest.raises(ModelError, match="cannot be reached; check the connection"):
        tiny_store.get()
    assert files_in(etspell_home) == []


def test_a_refused_certificate_is_named_and_leaves_nothing(tiny_store, tiny_folder, etspell_home, monkeypatch):
    tls = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    trustme.CA().issue_cert("127.0.0.1").configure_cert(tls)
    with serving(monkeypatch, tiny_folder, tls=tls) as server, pytest.raises(ModelError, match="certificate cannot be"):
        tiny_store.get()
    assert server.requests == []
    assert files_in(etspell_home) == []


def test_a_disk_that_fills_during_the_download_leaves_the_earlier_model(
    tiny_store, tiny_folder, etspell_home, monkeypatch
):
    resource = pytest.importorskip("resource")
    tiny_store.get(tiny_folder)
    before, limits = files_in(etspell_home), resource.getrlimit(resource.RLIMIT_FSIZE)
    monkeypatch.setenv("PYTHONDONTWRITEBYTECODE", "1")  # The limit would cut the child's cached modules short.
    resource.setrlimit(resource.RLIMIT_FSIZE, (tiny_store.published.size // 2, limits[1]))
    try:
        with serving(monkeypatch, tiny_folder), pytest.raises(ModelError, match="cannot be stored: File too large"):
            tiny_store.get()
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert files_in(etspell_home) == before
    tiny_store.verify()


def test_a_stalled_download_can_be_cancelled(tiny_store, tiny_folder, etspell_home, monkeypatch):
    def progress(_):
        if server.is_stalling.is_set():
            raise Cancelled

    with serving(monkeypatch, tiny_folder, "stalled") as server, pytest.raises(Cancelled):
        tiny_store.get(progress=progress)
    assert files_in(etspell_home) == []


def test_too_little_room_is_reported_before_anything_is_fetched(tiny_store, tiny_folder, monkeypatch):
    first, *others = tiny_store.published.files
    huge = tiny_store.published._replace(files=[first._replace(size=1 << 60), *others])
    with serving(monkeypatch, tiny_folder) as server, pytest.raises(ModelError, match="MB of room"):
        ModelStore(Folders.default(), huge).get()
    assert server.requests == []


def test_a_wrong_folder_leaves_the_earlier_model_in_place(tiny_store, tiny_folder, tmp_path):
    tiny_store.get(tiny_folder)
    copy = shutil.copytree(tiny_folder, tmp_path / "copy")
    (copy / "model.safetensors").rename(copy / "pytorch_model.bin")
    with pytest.raises(ModelError, match=r"model\.safetensors: there is no such file"):
        tiny_store.get(copy)
    tiny_store.verify()


def test_any_damage_is_noticed_and_getting_the_model_again_mends_it(tiny_store, tiny_folder):
    tiny_store.get(tiny_folder)
    for path in sorted(tiny_store.folder.iterdir()):
        whole = path.read_bytes()
        for damaged in (whole[:-1], whole[:50] + bytes([whole[50] ^ 1]) + whole[51:], None):
            path.unlink() if damaged is None else path.write_bytes(damaged)
            with pytest.raises(ModelError, match="is damaged"):
                tiny_store.open()
        path.write_bytes(whole)
    (tiny_store.folder / "encoder.onnx").write_bytes(b"")
    tiny_store.get(tiny_folder)
    tiny_store.verify()


def test_a_missing_library_is_named_with_the_extra(tiny_store, monkeypatch):
    monkeypatch.setattr(store_module, "find_spec", lambda name: None if name == "onnxruntime" else name)
    for action in (tiny_store.get, tiny_store.open):
        with pytest.raises(ModelError, match=r"needs onnxruntime; install etspell\[deep\]"):
            action()


def test_a_bundle_without_the_libraries_says_that_it_was_built_so(tiny_store, monkeypatch):
    monkeypatch.setattr(store_module, "find_spec", lambda _: None)
    monkeypatch.setattr(sys, "frozen", True, raising=False)
    with pytest.raises(ModelError, match="built without the deep check"):
        tiny_store.open()
