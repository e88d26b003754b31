"""The compiler: DocBook to schema, and schema to Python. Not a public API."""
