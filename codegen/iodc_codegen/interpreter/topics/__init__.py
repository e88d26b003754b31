"""The second opinion on the functions of `conditions/topics/`."""

from iodc_codegen.interpreter.topics import directory, pixels, references, streams

CALLS = directory.CALLS | pixels.CALLS | references.CALLS | streams.CALLS
