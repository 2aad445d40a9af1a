"""Reading settings, and the layers and columns that supply them."""
