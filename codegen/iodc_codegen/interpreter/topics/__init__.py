"""The second opinion on the functions of `conditions/topics/`."""

from iodc_codegen.interpreter.topics import directory, pixels, places, references, streams

CALLS = directory.CALLS | pixels.CALLS | places.CALLS | references.CALLS | streams.CALLS
