"""What every job is made of: a run, the kinds of input and output, and the ports."""
