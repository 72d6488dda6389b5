"""The `tolwb` command."""
