"""Rules between instances: each file is summarised, and the summaries are judged together."""

from iodc.instances.declarations import InstanceRule
from iodc.instances.instance_set import InstanceSet
from iodc.instances.summariser import Summariser, summarise
from iodc.instances.summary import Summary

Claims = Summariser
"""The name that packages of interface 1 import."""

__all__ = ["Claims", "InstanceRule", "InstanceSet", "Summariser", "Summary", "summarise"]
