"""The generator. A job is plain data, and nothing here runs the plugin."""
