"""What is said when the values stay unknown. The faults are in schema/rules/pixel_values.yaml."""

from iodc.findings import Rule

NOT_CHECKED = Rule("pixels-not-checked", "note", "Pixel values were asked for, but not checked", "")
