"""What the checks that tell misspellings from names all look at, in English and in any other language."""
