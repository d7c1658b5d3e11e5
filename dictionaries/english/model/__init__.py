"""Builds the files that judge English words in their sentences. docs/english.md gives the command."""
