"""The detectors that only English uses. docs/english.md describes them."""
