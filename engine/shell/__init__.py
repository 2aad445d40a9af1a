"""The parts of the command line: its arguments, and what it shows on a terminal."""
