# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Keratometry Measurements
table: C.8.25.10-1
section: C.8.25.10
attributes:
  - keyword: KeratometryRightEyeSequence
    type: 1C
    required_if: fact(right_eye_measured)
    sentence: 7be89dc323ae
    items: 1
    attributes:
      - include: keratometric_measurements
  - keyword: KeratometryLeftEyeSequence
    type: 1C
    required_if: fact(left_eye_measured)
    sentence: 5e7eb9e3f5ce
    items: 1
    attributes:
      - include: keratometric_measurements
