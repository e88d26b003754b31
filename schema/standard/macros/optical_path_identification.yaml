# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Optical Path Identification
table: C.8.12.6.2-1
section: C.8.12.6.2
attributes:
  - keyword: OpticalPathIdentificationSequence
    type: 1
    items: 1
    attributes:
      - keyword: OpticalPathIdentifier
        type: 1
