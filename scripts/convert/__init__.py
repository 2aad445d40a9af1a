"""Converters from pinned PyPI wheels to the data files in resources/."""
