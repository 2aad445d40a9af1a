"""The adapter that shows any job as a Processing tool, with its parameters and its dialog."""
