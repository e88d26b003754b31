"""Turns a user's profiles, patches and edition into a package, lean or whole."""
