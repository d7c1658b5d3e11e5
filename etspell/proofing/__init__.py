"""Judging a text in all its languages. `proofreader` has the pipeline, and docs/architecture.md describes it."""
