# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: PET Position
table: C.8.22-14
section: C.8.22.5.4
attributes:
  - keyword: PETPositionSequence
    type: 1
    attributes:
      - keyword: TablePosition
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: "0b4ac8b73d47"
      - keyword: DataCollectionCenterPatient
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 8fc9182fe007
      - keyword: ReconstructionTargetCenterPatient
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 2a991582d425
