"""The patterns of `exclude`, which are read as those of a `.gitignore` are.

A pattern without a slash matches a name at any depth, and one with a slash matches from the project's folder. `**`
stands for any number of folders. A pattern that matches a folder covers all that is in it, so `drafts`, `/drafts/` and
`drafts/**` all match `drafts/old/a.md`. A later pattern that starts with `!` takes files back in. On Windows
capitals make no difference, as `Drafts` there names the same folder.
"""

from collections.abc import Sequence
from fnmatch import fnmatch


def matches_any(patterns: Sequence[str], parts: Sequence[str]) -> bool:
    """`parts` are the names on the way from the project's folder to a file. The last pattern that matches decides."""
    for pattern in reversed(patterns):
        if _matches(pattern.removeprefix("!"), parts):
            return not pattern.startswith("!")
    return False


def _matches(pattern: str, parts: Sequence[str]) -> bool:
    is_anchored, needs_folder = "/" in pattern.rstrip("/"), pattern.endswith("/")
    steps = [step for step in pattern.split("/") if step not in ("", ".")]
    if steps[-1:] == ["**"]:  # It means what is in a folder, and not the folder's own name.
        steps.append("*")
    # How many of the parts the steps so far can have used up.
    reached = {0} if is_anchored else set(range(len(parts)))
    for step in steps:
        if step == "**":
            reached = set(range(min(reached), len(parts) + 1))
        else:
            reached = {used + 1 for used in reached if used < len(parts) and fnmatch(parts[used], step)}
        if not reached:
            return False
    return min(reached) < len(parts) or not needs_folder
