"""Voikko's Finnish morphology, `mor.vfst`."""

from .reader import read_voikko

__all__ = ["read_voikko"]
