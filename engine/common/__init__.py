"""What all of the engine uses: arrays, errors, translation, progress and cancelling."""
