# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Intravascular OCT Processing Parameters
table: C.8.27.4-1
section: C.8.27.4
attributes:
  - keyword: OCTZOffsetApplied
    type: 1
    enumerated:
      - "YES"
      - "NO"
  - keyword: RefractiveIndexApplied
    type: 1
    enumerated:
      - "YES"
      - "NO"
  - keyword: ALinePixelSpacing
    type: 1
  - keyword: PixelIntensityRelationship
    type: 1
    defined:
      - LIN
      - LOG
  - keyword: FirstALineLocation
    type: 1
