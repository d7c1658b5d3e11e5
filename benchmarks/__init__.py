"""Measures etspell beside its peers. See `docs/internals/benchmarks.md`."""
