import json
import os
import random
import shutil
import subprocess

import pytest

from etspell.library.projects.patterns import matches_any
from etspell.library.projects.settings import ProjectError
from etspell.library.projects.word_lists import add_project_words, take_back

needs_links = pytest.mark.skipif(os.name != "posix", reason="needs links")


def write(folder, files):
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.mark.parametrize("command", ["check", "proofread --all"])
def test_the_nearest_settings_count_and_flags_win(run, folder, command):
    text = "The colour and the color of Zorblax.\n"
    british = 'language = "en_GB"\nwords = ["lists/names.txt"]\n'
    write(folder, {"uk/etspell.toml": british, "uk/lists/names.txt": "Zorblax\n", "uk/deep/a.md": text})
    write(folder, {"uk/us/etspell.toml": 'language = ["en_US"]\n', "uk/us/b.md": text})
    assert run(f"{command} --format list uk").out.split() == ["color", "colour", "Zorblax"]
    assert run(f"{command} --format list -l en_US uk/deep/a.md").out.split() == ["colour"]


def test_standard_input_follows_the_settings_of_the_working_folder(run, folder):
    write(folder, {"etspell.toml": b'\xef\xbb\xbflanguage = "en_GB"\r\n'})
    assert run("check --format list", "The colour and the color.").out == "color\n"


def test_fix_leaves_excluded_files_lists_and_checks_alone(run, folder):
    settings = 'exclude = ["drafts/"]\nwords = "words.txt"\nwithout = ["doubled-word"]\n'
    text = "We recieved the the mail.\n"
    write(folder, {"etspell.toml": settings, "words.txt": "*definately\n", "a.md": text, "drafts/b.md": text})
    before = contents(folder)
    status, _, err = run("fix . drafts/b.md")
    assert (status, err.count("excludes it")) == (0, 1)
    assert contents(folder) == before | {folder / "a.md": b"We received the the mail.\n"}


def test_a_dictionarys_path_counts_from_the_settings(run, folder):
    write(folder, {"p/etspell.toml": 'language = "terms.lst"\n', "p/terms.lst": "femur\n", "p/a.md": "femur house"})
    assert run("check --format list p/a.md").out == "house\n"


@pytest.mark.parametrize("command", ["check", "proofread", "fix"])
@pytest.mark.parametrize(
    ("settings", "line", "cause"),
    [
        ('# ours\nlangauge = "en_GB"', 2, "did you mean 'language'?"),
        ("\n\nlanguage = en_GB", 3, "not valid TOML"),
        ('words = [\n"a.txt",\n', 2, "not valid TOML"),
        ("\nexclude = [1]", 2, "a text in quotes"),
        ('language = "en_US"\n[tool.x]\ny = 1', 2, "no setting called 'tool'"),
        ('language = [\n  "en_US",\n  "Klingon",\n]', 3, "no dictionary called 'Klingon'"),
        ('\nwords = ["gone.txt"]', 2, "gone.txt: no such file"),
        ('without = [\n"doubled-word",\n"doubled"]', 3, "no check called 'doubled'"),
        ("words = " + "[" * 5000, 1, "not valid TOML"),
    ],
    ids=range(9),
)
def test_wrong_settings_are_told_once_with_their_line(run, folder, command, settings, line, cause):
    write(folder, {"p/etspell.toml": settings, "p/a.md": "We recieved it.\n", "p/b.md": "We recieved it.\n"})
    before = contents(folder)
    status, out, err = run(f"{command} p")
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert f"etspell.toml, line {line}: " in err
    assert cause in err
    assert contents(folder) == before


def test_a_name_is_consistent_across_a_folder_and_across_a_project(run, folder):
    write(folder, {"book/a.md": "We met Nwosu there.\n" * 15, "book/b.md": "Later we saw Nwsou there.\n"})
    (finding,) = json.loads(run("proofread --format json book").out)
    assert (finding["word"], finding["suggestions"][0]) == ("Nwsou", "Nwosu")
    assert run("proofread book/b.md").out == ""
    write(folder, {"book/etspell.toml": ""})
    assert json.loads(run("proofread --format json book/b.md").out) == [finding | {"file": "book/b.md"}]
    write(folder, {"book/etspell.toml": 'exclude = "a.md"'})
    assert run("proofread book").out == ""


@pytest.mark.parametrize("command", ["check", "proofread"])
def test_the_languages_that_a_text_declares_are_opened(run, folder, command):
    turkish = "Bu kitap çok güzel ve okullarımızda okunuyr."
    header = 'msgid ""\nmsgstr ""\n"Language: {}\\n"\n\nmsgid "It is read"\nmsgstr "{}"\n'
    write(folder, {"a.md": f"We like it.\n\n<!-- etspell: language tr -->\n{turkish}\n"})
    write(folder, {"tr.po": header.format("tr", turkish), "xx.po": header.format("tlh", "nuqneH")})
    write(folder, {"bad.md": "Fine.\n\n<!-- etspell: language ../words.txt -->\nMore.\n"})
    assert run(f"{command} --format list a.md tr.po").out.split() == ["okunuyr", "okunuyr"]
    status, out, err = run(f"{command} xx.po")
    assert (status, out, "xx.po, line 3: there is no dictionary" in err) == (0, "", True)
    status, _, err = run(f"{command} bad.md")
    assert (status, "bad.md, line 3: there is no dictionary" in err) == (2, True)


def test_only_proofread_and_fix_look_for_the_newer_formats_in_a_folder(run, folder):
    write(folder, {"a.typ": "We recieved it.\n"})
    assert (run("check .").status, run("proofread .").status) == (0, 1)


@pytest.mark.parametrize("command", ["check", "proofread", "fix"])
def test_a_foreign_text_is_remarked_on_with_the_flag_to_use(run, folder, command):
    write(folder, {"a.txt": "Bu kitap çok güzel ve herkes onu okumak istiyor. Yarın sabah okula birlikte gideceğiz.\n"})
    write(folder, {"b.txt": "This book is very good, and everyone wants to read it.\n"})
    (remark,) = run(f"{command} -l en_US a.txt b.txt").err.splitlines()
    assert remark.startswith("etspell: a.txt: most of this text")
    assert remark.endswith("-l tr_TR")


@pytest.mark.skipif(not shutil.which("git"), reason="needs git")
def test_patterns_match_as_gits_do(folder):
    chance, names = random.Random(3), ["a", "b", "ab.md", "c.txt"]
    paths = sorted(
        {"/".join([*chance.choices("ab", k=chance.randint(0, 3)), chance.choice(names[2:])]) for _ in range(60)}
    )
    write(folder, dict.fromkeys(paths, ""))
    subprocess.run(["git", "init", "-q"], check=True)
    for _ in range(150):
        steps = chance.choices([*names, "*", "**", "*.md", "?", "[bc]*"], k=chance.randint(1, 3))
        pattern = chance.choice(["", "/"]) + "/".join(steps) + chance.choice(["", "/"])
        write(folder, {".gitignore": pattern})
        ignored = subprocess.run(["git", "check-ignore", *paths], capture_output=True, text=True).stdout.split()
        assert [path for path in paths if matches_any([pattern], path.split("/"))] == ignored, pattern


def test_a_later_pattern_takes_a_file_back_in():
    assert [matches_any(["*.md", "!keep.md"], [name]) for name in ("a.md", "keep.md")] == [True, False]


def test_only_windows_excludes_a_folder_that_is_named_with_other_capitals():
    assert matches_any(["drafts/"], ["Drafts", "a.md"]) == (os.name == "nt")


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ('# ours\r\nlanguage = "en_GB"', '# ours\r\nlanguage = "en_GB"\r\nwords = ["project-words.txt"]\r\n'),
        ("words = []  # none\n", 'words = ["project-words.txt"]  # none\n'),
        ("words = 'cspell.json'\n", "words = [\"project-words.txt\", 'cspell.json']\n"),
        ('words = ["../shared.txt"]\n', 'words = ["project-words.txt", "../shared.txt"]\n'),
    ],
)
def test_adding_a_word_names_a_new_list_and_keeps_the_rest_of_the_settings(run, folder, before, after):
    write(folder, {"p/etspell.toml": before, "p/cspell.json": '{"words": []}', "shared.txt": "", "p/d/a.md": "Zorblax"})
    add_project_words(folder / "p/d", ["Zorblax"], new_project=folder)
    assert (folder / "p/etspell.toml").read_bytes() == after.encode()
    assert run("check p/d").status == 0


def test_a_list_keeps_its_encoding_and_line_ends_and_gets_no_word_twice(folder):
    old = "# names\r\nGülşen\r\n".encode("utf-16")
    write(folder, {"etspell.toml": 'words = "names.txt"', "names.txt": old})
    addition = add_project_words(folder, ["Gülşen", "Nwosu"], new_project=folder)
    assert (folder / "names.txt").read_bytes() == "# names\r\nGülşen\r\nNwosu\r\n".encode("utf-16")
    take_back(addition)
    assert (folder / "names.txt").read_bytes() == old


@needs_links
@pytest.mark.parametrize("listed", ["../out/w.txt", "{out}/w.txt", "link.txt", "dangling.txt", "via/w.txt", "hard.txt"])
def test_a_list_outside_the_folder_is_never_written(folder, listed):
    home, out = folder / "p", folder / "out"
    write(folder, {"out/w.txt": "theirs\n", "out/h.txt": "", "p/etspell.toml": f'words = ["{listed.format(out=out)}"]'})
    for name, target in (("link.txt", out / "w.txt"), ("dangling.txt", out / "new.txt"), ("via", out)):
        (home / name).symlink_to(target)
    (home / "hard.txt").hardlink_to(out / "h.txt")
    before = contents(out)
    assert add_project_words(home, ["Nwosu"], new_project=home).path == home / "project-words.txt"
    assert contents(out) == before


@needs_links
@pytest.mark.parametrize("name", ["etspell.toml", "project-words.txt"])
@pytest.mark.parametrize("target", ["there.txt", "not-there.txt"])
def test_our_own_files_are_not_written_through_a_link(folder, name, target):
    write(folder, {"there.txt": "", "p/a.md": ""})
    (folder / "p" / name).symlink_to(folder / target)
    before = contents(folder)
    with pytest.raises(ProjectError, match=name):
        add_project_words(folder / "p", ["Nwosu"], new_project=folder / "p")
    assert contents(folder) == before


def test_every_command_obeys_the_comments(run, folder):
    text = "<!-- etspell: ignore definately -->\n\nIt is definately so.\n\n<!-- etspell: off -->\n\nWe recieved it.\n\n"
    write(folder, {"a.md": f"{text}<!-- etspell: on -->\n\nThey beleive it.\n"})
    assert run("check --format list a.md").out == run("proofread --all --format list a.md").out == "beleive\n"
    run("fix a.md")
    assert (folder / "a.md").read_text() == f"{text}<!-- etspell: on -->\n\nThey believe it.\n"


def test_fix_leaves_a_heading_that_another_file_of_the_folder_links_to(run, folder):
    linked = "# The adress of the office\n"
    write(
        folder, {"book/a.md": f"{linked}\n# A seperate page\n", "book/b.md": "[See](a.md#the-adress-of-the-office)\n"}
    )
    run("fix book")
    assert (folder / "book/a.md").read_text() == f"{linked}\n# A separate page\n"
