# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: XYZ Electrode Placement Values (Retired)
extensible: true
listed: false
