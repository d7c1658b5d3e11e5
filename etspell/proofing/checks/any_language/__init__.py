"""The default `mistake-or-name` check, for every language that has none of its own."""
