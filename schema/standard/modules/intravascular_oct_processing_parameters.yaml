# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Intravascular OCT Processing Parameters
table: C.8.27.4-1
section: C.8.27.4
attributes:
  - keyword: OCTZOffsetApplied
    type: 1
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: RefractiveIndexApplied
    type: 1
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: ALinePixelSpacing
    type: 1
  - keyword: PixelIntensityRelationship
    type: 1
    value_sets:
      - defined:
          - LIN
          - LOG
        origin: grammar
  - keyword: FirstALineLocation
    type: 1
