# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Patient Position Scope
table: C.36.2.3.1-1
section: C.36.2.3.1
attributes:
  - keyword: ReferencedRTRadiationSequence
    type: 1C
    required_if: absent(ReferencedRTRadiationSetSequence)
    sentence: edeb2168c085
    items: 1-n
    attributes:
      - include: sop_instance_reference
  - keyword: ReferencedRTRadiationSetSequence
    type: 1C
    required_if: absent(ReferencedRTRadiationSequence)
    sentence: e37c0a1e1dab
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
