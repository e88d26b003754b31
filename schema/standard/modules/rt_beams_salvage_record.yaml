# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Beams Salvage Record
table: C.8.8.31-1
section: C.8.8.31
attributes:
  - keyword: ReferencedFractionGroupNumber
    type: 3
  - keyword: PrimaryDosimeterUnit
    type: 1
    enumerated:
      - MU
      - MINUTE
  - keyword: TreatmentSessionBeamSequence
    type: 1
    items: 1-n
    attributes:
      - include: rt_salvage_session_beam
