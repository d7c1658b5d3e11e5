"""pandoc and LibreOffice, as judges of what a saved document holds."""

import json
import shutil
import subprocess

import html5lib
import pytest

needs_pandoc = pytest.mark.skipif(not shutil.which("pandoc"), reason="pandoc is not installed")
needs_libreoffice = pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not installed")

_FORMATS = ("Strong", "Emph", "Superscript", "Subscript")
_MACRO = """<?xml version="1.0" encoding="UTF-8"?>
<script:module xmlns:script="http://openoffice.org/2000/script" script:name="Module1" script:language="StarBasic">
Sub Settle(folder)
  Dim hidden(0) As New com.sun.star.beans.PropertyValue
  Dim page(0) As New com.sun.star.beans.PropertyValue
  hidden(0).Name = "Hidden" : hidden(0).Value = True
  page(0).Name = "FilterName" : page(0).Value = "HTML (StarWriter)"
  dispatcher = createUnoService("com.sun.star.frame.DispatchHelper")
  For Each url In createUnoService("com.sun.star.ucb.SimpleFileAccess").getFolderContents(folder, False)
    For Each verb In Array("Accept", "Reject")
      document = StarDesktop.loadComponentFromURL(url, "_blank", 0, hidden())
      dispatcher.executeDispatch(document.CurrentController.Frame, ".uno:" + verb + "AllTrackedChanges", "", 0, Array())
      document.storeToURL(url + "." + LCase(verb) + ".html", page())
      document.close(True)
    Next
  Next
End Sub
</script:module>"""


def pandoc(*arguments, given=None):
    return subprocess.run(["pandoc", *map(str, arguments)], input=given, capture_output=True, check=True).stdout


def letters(path, changes="accept"):
    """Each character but white space, with its formatting; and a line feed for each paragraph that has any."""
    found = []

    def read(node, formats):
        if isinstance(node, list):
            for each in node:
                read(each, formats)
        elif isinstance(node, dict):
            kind, content = node.get("t"), node.get("c")
            if kind == "Str":
                found.extend((character, formats) for character in content if not character.isspace())
            elif kind == "Link":
                read(content[1], formats | {content[2][0]})
            elif kind == "Div" and ["title", "footer"] in content[0][2]:
                return
            elif kind == "Note":
                found.append(("*", frozenset()))
            else:
                read(content, formats | {kind} if kind in _FORMATS else formats)
            if kind in ("Para", "Plain", "Header") and found and found[-1][0] != "\n":
                found.append(("\n", frozenset()))

    read(json.loads(pandoc(path, "-t", "json", f"--track-changes={changes}"))["blocks"], frozenset())
    return found


class LibreOffice:
    def __init__(self, profile):
        self._profile = profile

    def convert(self, paths, ending, folder):
        self._run("--convert-to", ending, "--outdir", folder, *paths)

    def settle(self, folder):
        """Beside each file, write NAME.accept.html and NAME.reject.html. `convert` must have made the profile."""
        (self._profile / "user" / "basic" / "Standard" / "Module1.xba").write_text(_MACRO)
        self._run(f'macro:///Standard.Module1.Settle("{folder.as_uri()}")')
        for page in folder.glob(
            "*.html"
        ):  # It nests tags wrongly, which a browser's parser mends and pandoc's does not.
            page.write_bytes(
                html5lib.serialize(html5lib.parse(page.read_bytes()), encoding="utf-8", omit_optional_tags=False)
            )

    def _run(self, *arguments):
        command = ["soffice", f"-env:UserInstallation={self._profile.as_uri()}", "--headless", "--norestore"]
        subprocess.run([*command, *map(str, arguments)], capture_output=True, check=True, timeout=600)
