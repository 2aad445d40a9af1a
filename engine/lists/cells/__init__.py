"""One cell or header: numbers, units and coordinates as people write them."""
