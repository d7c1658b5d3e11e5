"""What the elements within a Word paragraph are, by their names."""

from typing import Final

from etspell.text.characters import LINE_BREAK

CHARACTERS: Final = {"tab": "\t", "br": LINE_BREAK, "noBreakHyphen": "\u2011", "softHyphen": "\u00ad"}
# They hold runs. The contents of anything else that is not listed here are an obstacle, and are not read.
WRAPPERS: Final = frozenset({
    "r", "hyperlink", "ins", "del", "moveFrom", "moveTo", "sdt", "sdtContent", "smartTag", "customXml", "fldSimple",
    "dir", "bdo", "ruby", "rubyBase",
})  # fmt: skip
# They describe the wrapper that they are in.
PROPERTIES: Final = frozenset({
    "pPr", "rPr", "sdtPr", "sdtEndPr", "smartTagPr", "customXmlPr", "fldData", "rubyPr", "rt",
})  # fmt: skip
ANCHORS: Final = frozenset({
    "bookmarkStart", "commentRangeStart", "permStart", "moveFromRangeStart", "moveToRangeStart", "proofErr",
    "customXmlInsRangeStart", "customXmlDelRangeStart", "lastRenderedPageBreak", "instrText", "delInstrText",
    "Fallback", "",
})  # fmt: skip
CLOSERS: Final = frozenset({
    "bookmarkEnd", "commentRangeEnd", "permEnd", "moveFromRangeEnd", "moveToRangeEnd", "customXmlInsRangeEnd",
    "customXmlDelRangeEnd", "footnoteRef", "endnoteRef", "annotationRef",
})  # fmt: skip


class Names(dict[object, str]):
    """An element's name from its tag, without the namespace. A comment in the XML has an empty one."""

    def __missing__(self, tag: object) -> str:
        name = self[tag] = tag.rpartition("}")[2] if isinstance(tag, str) else ""
        return name
