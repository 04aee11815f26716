"""The subcommands. Each module has a `command`, which is found by the name of the module."""
