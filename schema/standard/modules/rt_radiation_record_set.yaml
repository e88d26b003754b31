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
    required_if: unread
    otherwise: unknown
    sentence: 516ee9172879
    attributes:
      - include: sop_instance_reference
  - keyword: RTRadiationSetUsage
    type: 1
  - keyword: ReferencedRTRadiationRecordSequence
    type: 1
    attributes:
      - include: sop_instance_reference
  - keyword: RTRadiationSetDeliveryNumber
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: a45a5bac86eb
  - keyword: ClinicalFractionNumber
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 12b0853e33de
  - keyword: RTTreatmentFractionCompletionStatus
    type: 1
