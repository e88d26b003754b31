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
    required_if: fact(instructed_by_radiation)
    sentence: 5c05063a3dec
    items: 1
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
    required_if: RTTreatmentTerminationStatus == "ABNORMAL"
    sentence: 265a3cec8b20
    items: 0-n
    attributes:
      - include: code_sequence
  - keyword: MachineSpecificTreatmentTerminationCodeSequence
    type: 3
    items: 1-n
    attributes:
      - include: code_sequence
  - keyword: TreatmentTerminationDescription
    type: 2C
    required_if: RTTreatmentTerminationStatus == "ABNORMAL"
    sentence: 265a3cec8b20
  - keyword: TreatmentToleranceViolationSequence
    type: 2
    items: 0-n
    attributes:
      - keyword: TreatmentToleranceViolationDateTime
        type: 1
      - keyword: TreatmentToleranceViolationCategory
        type: 1
      - keyword: TreatmentToleranceViolationTypeCodeSequence
        type: 1
        items: 1-n
        attributes:
          - include: code_sequence
      - keyword: TreatmentToleranceViolationCauseCodeSequence
        type: 1
        items: 1-n
        attributes:
          - include: code_sequence
      - keyword: TreatmentToleranceViolationAttributeSequence
        type: 2C
        required_if: fact(violation_has_attribute)
        sentence: 56dfab2d4436
        items: 0-1
        attributes:
          - include: extended_selector_attribute
      - keyword: TreatmentToleranceViolationIdentification
        type: 1C
        required_if: absent(TreatmentToleranceViolationAttributeSequence) or count(TreatmentToleranceViolationAttributeSequence) == 0
        otherwise: allowed
        sentence: 59fa9ec98ab9
      - keyword: TreatmentToleranceViolationDescription
        type: 1C
        required_if: absent(TreatmentToleranceViolationAttributeSequence) or count(TreatmentToleranceViolationAttributeSequence) == 0
        otherwise: allowed
        sentence: 59fa9ec98ab9
      - keyword: OverrideSequence
        type: 2
        items: 0-1
        attributes:
          - keyword: OperatorIdentificationSequence
            type: 1
            items: 1-n
            attributes:
              - include: identified_person_or_device
          - keyword: OverrideDateTime
            type: 1
          - keyword: OverrideReason
            type: 2
          - keyword: AlternateValueSequence
            type: 2
            items: 0-1
            attributes:
              - include: content_item
  - keyword: ConfirmationSequence
    type: 2
    items: 0-n
    attributes:
      - include: assertion
  - keyword: InterlockSequence
    type: 2
    items: 0-n
    attributes:
      - include: interlock
  - keyword: AdditionalParameterRecordingInstanceSequence
    type: 3
    items: 1-n
    attributes:
      - include: sop_instance_reference
      - keyword: CreatorVersionUID
        type: 1C
        required_if: ReferencedSOPClassUID == "1.2.840.10008.5.1.4.1.1.66"
        otherwise: allowed
        sentence: 27012801e45d
