"""`etspell model`: get the deep check's model, see whether it is ready, and remove it."""

from argparse import Namespace
from pathlib import Path

from etspell.cli import terminal
from etspell.library import Folders
from etspell.library.deep_model.store import ModelStore
from etspell.library.entry import readable_size
from etspell.proofing.masked_model import ModelError


def run(options: Namespace) -> int:
    store = ModelStore(Folders.default())
    if options.folder is not None and options.action != "get":
        raise terminal.CommandError(f"`model {options.action}` takes no folder")
    if options.action == "get":
        _get(store, None if options.folder is None else Path(options.folder))
    elif options.action == "remove":
        _remove(store)
    elif store.is_present:
        store.verify()
        _print_ready(store)
    else:
        size = readable_size(store.published.size)
        print(f"The deep check has no model. `etspell model get` downloads {store.published.name} ({size}).")
    return terminal.CLEAN


def _get(store: ModelStore, folder: Path | None) -> None:
    published = store.published
    if folder or not _is_usable(store):
        if not folder:
            store.require_libraries(to_download=True)  # before a download is announced
            print(
                "The deep check finds wrong words and slips of agreement in English. No text leaves this computer.\n"
                f"Downloading its model, {published.name} ({readable_size(published.size)}, {published.licence}).",
                flush=True,
            )
        with terminal.progress_bar("Getting the model") as progress:
            store.get(folder, progress)
    _print_ready(store)


def _remove(store: ModelStore) -> None:
    if store.is_present:
        store.remove()
        print(f"Removed {store.published.name}")
    else:
        print("The deep check has no model to remove")


def _is_usable(store: ModelStore) -> bool:
    try:
        store.verify()
    except ModelError:
        return False
    return True


def _print_ready(store: ModelStore) -> None:
    size = readable_size(store.size())
    print(terminal.printable(f"{store.published.name} is ready for --deep ({size} in {store.folder})"))
