"""LF/MF service planning: variability (ITU-R P.1321), services, interference and the ground fit."""
