"""Judging a text in all its languages. `proofreader` has the pipeline; see docs/internals/architecture.md."""
