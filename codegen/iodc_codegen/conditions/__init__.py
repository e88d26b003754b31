"""The condition language of docs/conditions.md: parser, type checker, scopes and wording."""
