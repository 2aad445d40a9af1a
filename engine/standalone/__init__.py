"""The ports of a job as plain Python implements them, with files and objects in memory."""
