"""What a word is made of: analyses, their tags, and the notations that dictionaries write them in."""
