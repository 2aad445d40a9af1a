"""The QGIS side: tools, over reading and writing, over settings, over the framework."""
