"""Sources and recipes of the bundled dictionaries."""
