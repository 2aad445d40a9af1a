"""Users' lists and tables become typed rows: the one reader, for the tools and for Python."""
