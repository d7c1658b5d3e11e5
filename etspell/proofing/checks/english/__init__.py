"""The checks that only English has. docs/english.md describes them."""
