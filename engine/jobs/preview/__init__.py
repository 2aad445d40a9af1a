"""How a job would read its columns, found by running its own reading steps and no more."""
