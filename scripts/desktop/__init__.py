"""Driving the QGIS desktop for scripts/screenshots."""
