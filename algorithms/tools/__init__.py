"""The jobs that only QGIS can do. All others are in `engine.jobs`."""
