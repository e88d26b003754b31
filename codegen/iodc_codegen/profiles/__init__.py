"""Profiles: what a site or a vendor demands beyond the standard (docs/profiles.md).

A profile leaves the standard's rows as they are and adds rules beside them. So it cannot loosen
the standard, and each finding names the one of the two that it comes from.
"""

from iodc_codegen.profiles.apply import Profiled, apply_profile

__all__ = ["Profiled", "apply_profile"]
