"""How much is read before an input is refused. docs/input.md states these."""

MIB = 1 << 20

NESTING = 64
"""Sequences within sequences. It keeps every later walk clear of Python's recursion limit."""
ITEMS = 5_000_000
"""Items and pixel data fragments in one data set."""
ELEMENTS = 20_000_000
FAULTS = 1_000_000
"""Places with a fault of encoding; fewer if they lie deep, as each holds its whole path."""
DISORDER = 1_000
"""Elements of one item that repeat a tag or come out of order."""
VALUE_BYTES = 256 * MIB
"""One value that has to be loaded. Binary values are skipped, and may have any length."""
INFLATED_BYTES = 8192 * MIB
INFLATED_LOADED_BYTES = 128 * MIB
"""The part of inflated input that is not skipped."""
INFLATED_ELEMENTS = 3_000_000
"""An element of eight bytes takes sixteen times that in memory, and next to nothing deflated."""
INFLATED_VALUES = 4_000_000
"""In one element."""
JSON_BYTES = 512 * MIB
JSON_DATA_SETS = 200_000
ZIP_NESTING = 4
"""Zip files within zip files, the outermost included."""
ZIP_FOLDERS = 64
NESTED_ZIP_BYTES = 1024 * MIB
"""What the zip files within one may unpack to, beyond what one deflate stream could hold."""
NESTED_ZIP_LIST_BYTES = 16 * MIB
"""The list of an inner zip file's members, which is loaded whole."""
