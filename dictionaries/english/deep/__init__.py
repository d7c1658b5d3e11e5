"""Fits `en.deep`, the trees and paradigms of the deep check."""
