"""Says of each normative sentence whether it is checked, and by what (docs/ledger.md)."""

from iodc_codegen.ledger.accounts import Account, Ledger, part_of
from iodc_codegen.ledger.decidability import Decidability, decidability, row_decidability

__all__ = ["Account", "Decidability", "Ledger", "decidability", "part_of", "row_decidability"]
