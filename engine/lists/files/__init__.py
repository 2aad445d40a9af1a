"""A file becomes a table: encodings, separators, headers and published layouts."""
