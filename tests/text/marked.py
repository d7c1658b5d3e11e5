"""Texts in which each expected mistake is marked, as in `a ⟦wrod⟧ here`."""


def unmarked(marked):
    return marked.replace("⟦", "").replace("⟧", "")


def remarked(speller, marked, syntax="plain"):
    """Return the text with the marks where the speller puts them."""
    text = unmarked(marked)
    for word, start, end in reversed(speller.misspellings(text, syntax)):
        assert text[start:end] == word
        text = f"{text[:start]}⟦{word}⟧{text[end:]}"
    return text
