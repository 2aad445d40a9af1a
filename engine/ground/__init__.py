"""Polygons of ground: made disjoint, then seen along a path or from a transmitter."""
