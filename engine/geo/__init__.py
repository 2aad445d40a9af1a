"""The Earth: geodesics, coordinate systems, shapes, its magnetic field and the Sun over it."""
