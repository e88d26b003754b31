"""BLAKE2b, without the OpenSSL library that `hashlib` loads and does not use for it."""

try:
    from _blake2 import blake2b
except ImportError:
    from hashlib import blake2b

__all__ = ["blake2b"]
