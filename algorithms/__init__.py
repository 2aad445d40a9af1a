"""All that needs QGIS: the adapter of jobs, layers in and out, styles, pages and models."""
