"""OpenDocument's namespaces, each in braces, and the elements that both the reader and the writer know."""

from typing import Final

from etspell.text.characters import LINE_BREAK

OFFICE, TEXT, STYLE, DRAW, TABLE, CONFIG, FO = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("office", "text", "style", "drawing", "table", "config", "xsl-fo-compatible")
)
DC: Final = "{http://purl.org/dc/elements/1.1/}"
XLINK: Final = "{http://www.w3.org/1999/xlink}"
LIBREOFFICE: Final = "{urn:org:documentfoundation:names:experimental:office:xmlns:loext:1.0}"
XML_ID: Final = "{http://www.w3.org/XML/1998/namespace}id"

PARAGRAPHS: Final = (f"{TEXT}p", f"{TEXT}h")
LIST_ITEM: Final = f"{TEXT}list-item"
CHARACTERS: Final = {f"{TEXT}s": " ", f"{TEXT}tab": "\t", f"{TEXT}line-break": LINE_BREAK}
PORTABLE: Final = (f"{TEXT}span", f"{TEXT}a")

TRACKED_CHANGES: Final = f"{TEXT}tracked-changes"
CHANGE, CHANGE_START, CHANGE_END, CHANGE_ID = (f"{TEXT}change{end}" for end in ("", "-start", "-end", "-id"))
