"""From a model of points to GeoTIFFs: grids, tiles, the tile runner and the raster files."""
