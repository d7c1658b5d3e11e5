"""A user's own words and picked corrections, the file that holds them, and other programs' lists."""
