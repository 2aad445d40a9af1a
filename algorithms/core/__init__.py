"""What every tool is made of: the base class, its parameters and one run of it."""
