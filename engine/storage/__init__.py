"""Files: the safe write, and text and tables as other programs take them."""
