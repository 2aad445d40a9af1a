"""Service areas, styles and printed pages."""
