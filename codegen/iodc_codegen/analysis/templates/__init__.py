"""What the rows of templates demand. Includes and parameters stay as they are: a template may
include itself, so the runtime unfolds them as far as a report reaches."""
