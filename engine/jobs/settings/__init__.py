"""Every setting and output of the dialogs, by topic. Nothing here imports numpy."""
