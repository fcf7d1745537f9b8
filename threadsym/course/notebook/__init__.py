"""A chapter as a file: reading it, its labels and their numbers, and its markup."""
