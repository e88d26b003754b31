"""Compiles a schema to Python. `package.compile_package` is the way in."""
