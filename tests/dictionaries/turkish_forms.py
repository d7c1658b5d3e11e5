"""Reads turkish-forms.txt."""

from pathlib import Path


def forms_by_phenomenon():
    """Map each heading to its forms, and each form to whether it is right."""
    sections = {}
    for line in (Path(__file__).parent / "turkish-forms.txt").read_text(encoding="utf-8").splitlines():
        if line.startswith("["):
            forms = sections[line.strip("[]")] = {}
        elif line and not line.startswith("#"):
            forms.update((form.removeprefix("*"), not form.startswith("*")) for form in line.split())
    return sections
