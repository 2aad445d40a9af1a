"""What must hold for every job. A check yields a sentence for each thing that does not."""
