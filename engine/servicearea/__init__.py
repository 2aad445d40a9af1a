"""Service areas: outlines of a raster at a threshold, their area and the people inside."""
