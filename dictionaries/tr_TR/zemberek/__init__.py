"""Derives the root tables from Zemberek's data: `python -m dictionaries.tr_TR.zemberek`."""
