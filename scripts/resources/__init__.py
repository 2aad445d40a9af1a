"""Generators of the files under resources/ that QGIS reads."""
