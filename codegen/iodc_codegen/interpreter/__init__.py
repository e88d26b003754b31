"""The reference interpreter: judges a data set straight from the requirements, with no code made.

It is the second opinion on the emitter and the runtime, and what `iodc explain` traces.
"""
