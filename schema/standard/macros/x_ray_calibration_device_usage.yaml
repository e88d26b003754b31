# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: X-Ray Calibration Device Usage
table: C.8.19.6-6
section: C.8.19.6.6
attributes:
  - keyword: CalibrationSequence
    type: 1
    items: 1
    attributes:
      - keyword: CalibrationImage
        type: 1
        enumerated:
          - "YES"
          - "NO"
