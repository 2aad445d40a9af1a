"""Getting transmitters into QGIS."""
