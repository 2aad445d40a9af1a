"""GDAL's vector drivers, through either of its two Python packages. Only `vectors` calls them."""
