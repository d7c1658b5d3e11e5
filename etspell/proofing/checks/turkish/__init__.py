"""The checks that only Turkish has. docs/turkish.md describes them."""
