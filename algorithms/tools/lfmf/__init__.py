"""LF/MF service planning: the night, interference, and conductivity from measurements."""
