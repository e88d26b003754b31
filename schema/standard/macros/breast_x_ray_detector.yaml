# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Breast X-Ray Detector
table: C.8.31.3-1
section: C.8.31.3
attributes:
  - keyword: DetectorPositionSequence
    type: 1
    items: 1
    attributes:
      - keyword: DetectorPrimaryAngle
        type: 1C
        required_if: fact(detector_tilts_along_rows)
        otherwise: allowed
        sentence: e4b56ee61dd9
      - keyword: DetectorSecondaryAngle
        type: 1C
        required_if: fact(detector_tilts_along_columns)
        otherwise: allowed
        sentence: 6c2390e651a9
