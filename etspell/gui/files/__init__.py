"""Opening, saving, watching and recovering the files of the open documents."""
