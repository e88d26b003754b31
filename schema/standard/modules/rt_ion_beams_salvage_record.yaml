# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Ion Beams Salvage Record
table: C.8.8.32-1
section: C.8.8.32
attributes:
  - keyword: ReferencedFractionGroupNumber
    type: 3
  - keyword: PrimaryDosimeterUnit
    type: 1
    enumerated:
      - MU
      - MINUTE
  - keyword: TreatmentSessionIonBeamSequence
    type: 1
    items: 1-n
    attributes:
      - include: rt_salvage_session_beam
