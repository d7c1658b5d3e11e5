"""Whatever is done to an open folder, and however soon, its findings end up those of a fresh `proofread`."""

import json
import random
import time

from etspell.__main__ import main
from tests.gui.driving import wait_until

SENTENCES = [
    "We met Nwosu there. ",
    "We met Nwosu again. ",
    "Later we saw Nwsou. ",
    "We recieve it. ",
    "See the the end. ",
]


def test_a_folders_findings_settle_on_those_of_proofread(start, tmp_path, capsys):
    chance, folder = random.Random(1), tmp_path / "book"
    folder.mkdir()
    (folder / "etspell.toml").write_text('language = "en_US"\n')

    def write(name):
        is_open = app and (app.tabs.page_for(folder / name) or folder / name in app.window.files.opener.waiting)
        if not is_open:
            (folder / name).write_text("".join(chance.choices(SENTENCES, k=chance.randint(1, 6))))

    def review(button):
        app.window.workspace.review_folder()
        getattr(app.window.workspace.review.form, button).click()

    def close_tab():
        if not app.document.needs_saving and not app.document.saving:
            app.window.files.close(app.tabs.page)

    def save():
        for page in app.tabs.pages:
            if page.document.path and page.document.needs_saving:
                app.window.files.save(page)

    app, names = None, [f"{number}.md" for number in range(5)]
    for name in names:
        write(name)
    app = start(folder)
    steps = [
        lambda: write(chance.choice([*names, "new.md"])),
        lambda: app.window.files.opener.open(folder / chance.choice(names)),
        lambda: app.document.path and app.editor.insertPlainText(chance.choice(SENTENCES)),
        lambda: review(chance.choice(["change", "change", "add", "add_to_project"])),
        lambda: app.window.projects.open_folder(folder),
        close_tab,
        save,
    ]
    for step in chance.choices(steps, k=30):
        step()
        until = time.monotonic() + chance.choice([0, 0.01, 0.15])
        wait_until(lambda until=until: time.monotonic() > until)
    app.services.preferences.set(review_panel=False)
    app.settle()
    save()
    wait_until(lambda: not any(document.saving for document in app.tabs.documents))
    app.window.languages.project_rules.reread()  # as when the user comes back from another program
    app.settle()

    main(["proofread", "--all", "--format", "json", str(folder)])
    fresh = sorted((each["file"], each["word"], each["reason"]) for each in json.loads(capsys.readouterr().out))
    files = app.window.projects.folder.survey.files
    assert sorted((str(path), each.word, each.reason) for path in files for each, _ in files[path].found) == fresh
