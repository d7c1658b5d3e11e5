"""Words in running text, markup to skip, and reading and writing text files."""
