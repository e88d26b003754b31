"""Rules between instances: each file is summarised, and the summaries are judged together."""

from iodc.instances.declarations import FILE, InstanceRule, Join, Stacks
from iodc.instances.instance_set import InstanceSet
from iodc.instances.offers import Offer, Offers
from iodc.instances.references import References
from iodc.instances.sides import values_of
from iodc.instances.summariser import Summariser, summarise
from iodc.instances.summary import Summary

Claims = Summariser
"""The name that packages of interface 1 import."""

__all__ = [
    "FILE", "Claims", "InstanceRule", "InstanceSet", "Join", "Offer", "Offers", "References",
    "Stacks", "Summariser", "Summary", "summarise", "values_of",
]  # fmt: skip
