# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Radiation Record Set
table: C.36.20-1
section: C.36.20
attributes:
  - include: extended_content_identification
  - keyword: TreatmentSessionUID
    type: 1
  - keyword: ReferencedRTRadiationSetSequence
    type: 1C
    required_if: fact(instructed_by_radiation_set)
    sentence: ff2906693d91
    items: 1
    attributes:
      - include: sop_instance_reference
  - keyword: RTRadiationSetUsage
    type: 1
  - keyword: ReferencedRTRadiationRecordSequence
    type: 1
    items: 1-n
    attributes:
      - include: sop_instance_reference
  - keyword: RTRadiationSetDeliveryNumber
    type: 1C
    required_if: present(ReferencedRTRadiationSetSequence) and RTRadiationSetUsage == "TREATMENT"
    otherwise: allowed
    sentence: 810778debc5f
  - keyword: ClinicalFractionNumber
    type: 1C
    required_if: present(ReferencedRTRadiationSetSequence) and RTRadiationSetUsage == "TREATMENT"
    otherwise: allowed
    sentence: 810778debc5f
  - keyword: RTTreatmentFractionCompletionStatus
    type: 1
