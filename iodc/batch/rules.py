"""The faults that show while files are found and handed out."""

from __future__ import annotations

from iodc.findings import Rule

NOT_A_FILE = Rule("not-a-file", "error", "A device, socket or pipe holds no file to check", "")
BROKEN_LINK = Rule("broken-link", "warning", "A symbolic link in a folder leads nowhere", "")
EMPTY_ARCHIVE = Rule("empty-archive", "warning", "A zip file holds no file", "")
CRASHED = Rule("crashed", "error", "iodc failed, or its process died, on a file", "")
DICOMDIR_MISSING_FILE = Rule(
    "dicomdir-missing-file", "error", "A DICOMDIR references a file that is absent", "PS3.10 8.6"
)
DICOMDIR_OUTSIDE = Rule(
    "dicomdir-outside", "error", "A DICOMDIR's File ID leads out of its folder", "PS3.10 8.2"
)
DICOMDIR_LINK = Rule(
    "dicomdir-link",
    "warning",
    "A DICOMDIR references a symbolic link that leaves its folder, and is not followed",
    "PS3.10 8.2",
)
