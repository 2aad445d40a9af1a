"""Development tools. They are not part of the plugin or the wheel."""
