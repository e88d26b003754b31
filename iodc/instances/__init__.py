"""Rules between instances: each file is summarised, and the summaries are judged together."""

from iodc.instances.claims import Claims, summarise
from iodc.instances.declarations import InstanceRule
from iodc.instances.instance_set import InstanceSet
from iodc.instances.summary import Summary

__all__ = ["Claims", "InstanceRule", "InstanceSet", "Summary", "summarise"]
