"""`python -m iodc` is the `iodc` command."""

import sys

from iodc.cli import main

if __name__ == "__main__":
    sys.exit(main())
