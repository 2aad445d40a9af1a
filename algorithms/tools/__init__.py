"""The tools, grouped as in the toolbox: one class in each file."""
