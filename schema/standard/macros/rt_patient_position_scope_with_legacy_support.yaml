# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Patient Position Scope With Legacy Support
table: C.36.2.3.3-1
section: C.36.2.3.3
attributes:
  - keyword: ReferencedRTRadiationSequence
    type: 1C
    required_if: absent(ReferencedRTRadiationSetSequence) and absent(ReferencedRTPlanSequence)
    sentence: 95557d79b523
    items: 1-n
    attributes:
      - include: sop_instance_reference
  - keyword: ReferencedRTRadiationSetSequence
    type: 1C
    required_if: absent(ReferencedRTRadiationSequence) and absent(ReferencedRTPlanSequence)
    sentence: 04f437d750a8
    items: 1-n
    attributes:
      - include: sop_instance_reference
      - keyword: ReferencedRTRadiationSequence
        type: 1C
        required_if: absent(TreatmentPositionGroupSequence) and fact(some_radiations_only)
        sentence: "480e05706961"
        items: 1-n
        attributes:
          - include: sop_instance_reference
      - keyword: TreatmentPositionGroupSequence
        type: 1C
        required_if: absent(ReferencedRTRadiationSequence) and fact(position_groups_defined)
        sentence: 5764d1081be8
        items: 1-n
        attributes:
          - keyword: ReferencedTreatmentPositionGroupUID
            type: 1
  - keyword: ReferencedRTPlanSequence
    type: 1C
    required_if: absent(ReferencedRTRadiationSequence) and absent(ReferencedRTRadiationSetSequence)
    sentence: a62c4c7780ed
    items: 1-n
    attributes:
      - include: sop_instance_reference
      - keyword: BeamSequence
        type: 1C
        required_if: fact(some_beams_only)
        sentence: 108ffda33434
        origin: reading
        items: 1-n
        attributes:
          - keyword: ReferencedBeamNumber
            type: 1
