"""The printed page of a map."""
