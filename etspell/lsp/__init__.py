"""The language server: a thin front on `proofing`, which speaks on standard input and output."""
