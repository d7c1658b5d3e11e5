"""Builds the files that judge English words in their sentences. docs/internals/english.md gives the command."""
