"""The `reglamento` command: one module for each subcommand."""
