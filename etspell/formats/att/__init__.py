"""Transducers in AT&T text, as foma, HFST, lttoolbox and OpenFst write it."""

from .reader import read_att

__all__ = ["read_att"]
