"""The checks that ask the neural language model. docs/deep-check.md describes them, and `reading` how they work."""
