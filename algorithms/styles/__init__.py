"""One family of styles for every output."""
