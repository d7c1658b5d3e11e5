"""The detectors that only Turkish uses. docs/turkish.md describes them."""
