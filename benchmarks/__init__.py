"""Measures etspell beside its peers. See `docs/benchmarks.md`."""
