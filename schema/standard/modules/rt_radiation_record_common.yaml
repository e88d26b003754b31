# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Radiation Record Common
table: C.36.22-1
section: C.36.22
attributes:
  - include: extended_content_identification
  - include: rt_radiation_common_base
  - keyword: TreatmentSessionUID
    type: 1
  - keyword: ReferencedRTInstanceSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 34a50d3e0edb
    attributes:
      - include: sop_instance_reference
  - keyword: RTRadiationUsage
    type: 1
  - keyword: TreatmentRecordContentOrigin
    type: 1
  - keyword: TreatmentDeliveryContinuationFlag
    type: 1
  - keyword: RTTreatmentTerminationStatus
    type: 1
  - keyword: RTTreatmentTerminationReasonCodeSequence
    type: 2C
    required_if: unread
    otherwise: unknown
    sentence: 7e7619b7ede0
    attributes:
      - include: code_sequence
  - keyword: MachineSpecificTreatmentTerminationCodeSequence
    type: 3
    attributes:
      - include: code_sequence
  - keyword: TreatmentTerminationDescription
    type: 2C
    required_if: unread
    otherwise: unknown
    sentence: 99c29c9853b1
  - keyword: TreatmentToleranceViolationSequence
    type: 2
    attributes:
      - keyword: TreatmentToleranceViolationDateTime
        type: 1
      - keyword: TreatmentToleranceViolationCategory
        type: 1
      - keyword: TreatmentToleranceViolationTypeCodeSequence
        type: 1
        attributes:
          - include: code_sequence
      - keyword: TreatmentToleranceViolationCauseCodeSequence
        type: 1
        attributes:
          - include: code_sequence
      - keyword: TreatmentToleranceViolationAttributeSequence
        type: 2C
        required_if: unread
        otherwise: unknown
        sentence: ff755cfd2392
        attributes:
          - include: extended_selector_attribute
      - keyword: TreatmentToleranceViolationIdentification
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: d0f0c90d0547
      - keyword: TreatmentToleranceViolationDescription
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: ce05989ab3ea
      - keyword: OverrideSequence
        type: 2
        attributes:
          - keyword: OperatorIdentificationSequence
            type: 1
            attributes:
              - include: identified_person_or_device
          - keyword: OverrideDateTime
            type: 1
          - keyword: OverrideReason
            type: 2
          - keyword: AlternateValueSequence
            type: 2
            attributes:
              - include: content_item
  - keyword: ConfirmationSequence
    type: 2
    attributes:
      - include: assertion
  - keyword: InterlockSequence
    type: 2
    attributes:
      - include: interlock
  - keyword: AdditionalParameterRecordingInstanceSequence
    type: 3
    attributes:
      - include: sop_instance_reference
      - keyword: CreatorVersionUID
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: ca65408f9c7c
