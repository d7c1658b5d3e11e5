"""Projects: the settings and words that the files of a folder share, and the counts over all of them."""
