# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Patient Position Scope With Legacy Support
table: C.36.2.3.3-1
section: C.36.2.3.3
attributes:
  - keyword: ReferencedRTRadiationSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: b8c49d1ccd1b
    attributes:
      - include: sop_instance_reference
  - keyword: ReferencedRTRadiationSetSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: bb21d96bb1d1
    attributes:
      - include: sop_instance_reference
      - keyword: ReferencedRTRadiationSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: c088762d0246
        attributes:
          - include: sop_instance_reference
      - keyword: TreatmentPositionGroupSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: f8638245d01a
        attributes:
          - keyword: ReferencedTreatmentPositionGroupUID
            type: 1
  - keyword: ReferencedRTPlanSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: bbc06f2307e2
    attributes:
      - include: sop_instance_reference
      - keyword: BeamSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: b4d1e1bf9f20
        attributes:
          - keyword: ReferencedBeamNumber
            type: 1
