"""The ways in which decoding gives no values. Each has its reason in words."""


class Undecodable(Exception):
    """A decoder that is fit for the frame refused it."""


class Unchecked(Exception):
    """The pixel data may well be sound."""


class Inconsistent(Unchecked):
    """The data set does not describe its pixel data, which other rules are there to report."""


class Crashed(Exception):
    """The decoder's process died."""
