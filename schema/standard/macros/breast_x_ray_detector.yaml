# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Breast X-Ray Detector
table: C.8.31.3-1
section: C.8.31.3
attributes:
  - keyword: DetectorPositionSequence
    type: 1
    attributes:
      - keyword: DetectorPrimaryAngle
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 2b4bc699ad42
      - keyword: DetectorSecondaryAngle
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: af91b246d478
