"""What a table says of its stations. The modules `*_settings` load without numpy."""
