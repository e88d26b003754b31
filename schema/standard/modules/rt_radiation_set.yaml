# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Radiation Set
table: C.36.10-1
section: C.36.10
attributes:
  - include: enhanced_content_identification
  - keyword: IntendedNumberOfFractions
    type: 1C
    required_if: empty(ReferencedRTPhysicianIntentSequence)
    otherwise: allowed
    sentence: e17de14d37d4
  - include: radiation_fraction_pattern
  - keyword: ReferencedRTPhysicianIntentSequence
    type: 2
    items: 0-n
    attributes:
      - include: sop_instance_reference
      - keyword: ReferencedRTPrescriptionSequence
        type: 1
        items: 1-n
        attributes:
          - keyword: ReferencedRTPrescriptionIndex
            type: 1
  - keyword: RTRadiationSetIntent
    type: 1
    defined:
      - TREATMENT
      - PLAN_QA
      - MACHINE_QA
      - RESEARCH
      - SERVICE
  - keyword: TreatmentPositionGroupSequence
    type: 2
    items: 0-n
    attributes:
      - keyword: TreatmentPositionGroupUID
        type: 1
      - keyword: TreatmentPositionGroupLabel
        type: 1
      - keyword: ReferencedRTRadiationSequence
        type: 1
        items: 1-n
        attributes:
          - include: sop_instance_reference
  - keyword: RTRadiationSequence
    type: 1
    items: 1-n
    attributes:
      - include: sop_instance_reference
  - keyword: DefinitionSourceSequence
    type: 3
    items: 1
    attributes:
      - include: sop_instance_reference
