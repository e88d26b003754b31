import sys

from iodc_codegen.regenerate.command import main

sys.exit(main())
