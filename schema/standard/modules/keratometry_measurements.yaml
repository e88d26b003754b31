# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Keratometry Measurements
table: C.8.25.10-1
section: C.8.25.10
attributes:
  - keyword: KeratometryRightEyeSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: caa7fb86360b
    attributes:
      - include: keratometric_measurements
  - keyword: KeratometryLeftEyeSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 05e07307b6c2
    attributes:
      - include: keratometric_measurements
