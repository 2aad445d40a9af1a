"""The work that a map skips. `EVERY_PIXEL` switches all of it off."""
