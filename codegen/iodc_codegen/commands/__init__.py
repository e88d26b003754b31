"""The subcommands that need the schema or the compiler."""
