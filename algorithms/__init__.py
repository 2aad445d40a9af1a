"""The QGIS side: the provider, its tools, and what they share. No physics lives here."""
