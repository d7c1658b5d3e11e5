"""The checks that only English has. docs/internals/english.md describes them."""
