# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Image Frame General Content
table: C.36.2.4.8-1
section: C.36.2.4.8
attributes:
  - keyword: RTImageFrameGeneralContentSequence
    type: 1
    items: 1
    attributes:
      - keyword: FrameType
        type: 1
      - keyword: ReferencedTreatmentPositionIndex
        type: 1C
        required_if: present(top.TreatmentPositionSequence) and fact(frame_at_treatment_position)
        sentence: 7d8a5c0588eb
        origin: reading
      - keyword: StartCumulativeMeterset
        type: 2C
        required_if: fact(acquired_during_treatment)
        otherwise: allowed
        sentence: e2bb27a11bd9
