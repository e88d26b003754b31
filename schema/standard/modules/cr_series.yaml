# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: CR Series
table: C.8-1
section: C.8.1.1
attributes:
  - keyword: BodyPartExamined
    type: 2
  - keyword: ViewPosition
    type: 2
    defined:
      - AP
      - PA
      - LL
      - RL
      - RLD
      - LLD
      - RLO
      - LLO
  - keyword: FilterType
    type: 3
  - keyword: CollimatorGridName
    type: 3
  - keyword: FocalSpots
    type: 3
  - keyword: PlateType
    type: 3
  - keyword: PhosphorType
    type: 3
