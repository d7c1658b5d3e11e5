"""Small dictionaries in each source format."""

import itertools
import zipfile

# Either tape could be the words.
TRANSDUCER = "0\t1\tc\td\n1\t2\ta\to\n2\t3\tt\tg\n3\n"


def word_list(path, *words):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text("".join(f"{word}\n" for word in words), encoding="utf-8")
    return path


def long_word_list(path):
    return word_list(path, *map("".join, itertools.product("abcdefghij", repeat=5)))


def hunspell_pair(folder, name, *stems):
    word_list(folder / f"{name}.aff", "SET UTF-8", "SFX S Y 1", "SFX S 0 s .")
    return word_list(folder / f"{name}.dic", len(stems), *(f"{stem}/S" for stem in stems))


def package(path, **stems):
    with zipfile.ZipFile(path, "w") as archive:
        for name, stem in stems.items():
            archive.writestr(f"dictionaries/{name}.aff", "SET UTF-8\n")
            archive.writestr(f"dictionaries/{name}.dic", f"1\n{stem}\n")
    return path


def link_pair(folder, alias, name):
    for ending in ("aff", "dic"):
        (folder / f"{alias}.{ending}").symlink_to(f"{name}.{ending}")


def files_under(folder):
    """Leave out the log, which records a failure too."""
    paths = (path for path in folder.rglob("*") if path.name != "etspell.log")
    return sorted(path for path in paths if path.is_file() or path.name.startswith((".", "files-")))
