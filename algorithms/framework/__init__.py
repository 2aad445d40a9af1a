"""What every tool is made of: the base class, a run, and the kinds of input and output."""
