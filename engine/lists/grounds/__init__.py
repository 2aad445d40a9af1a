"""Published maps of the ground, as grids of its constants."""
