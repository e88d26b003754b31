# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Radiation Set Delivery Instruction
table: C.36.24-1
section: C.36.24
attributes:
  - keyword: ReferencedRTRadiationSetSequence
    type: 1
    items: 1
    attributes:
      - include: sop_instance_reference
  - keyword: TreatmentDeviceIdentificationSequence
    type: 2
    items: 0-1
    attributes:
      - include: treatment_device_identification
  - keyword: RTRadiationSetDeliveryUsage
    type: 1
  - keyword: RTRadiationSetDeliveryNumber
    type: 1C
    required_if: RTRadiationSetDeliveryUsage == "TREATMENT"
    otherwise: allowed
    sentence: 26ffee55257d
  - keyword: ClinicalFractionNumber
    type: 1C
    required_if: RTRadiationSetDeliveryUsage == "TREATMENT"
    otherwise: allowed
    sentence: 26ffee55257d
  - keyword: RTRadiationTaskSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: ReferencedRTRadiationSequence
        type: 1
        items: 1
        attributes:
          - include: sop_instance_reference
      - keyword: RTDeliveryStartPatientPositionSequence
        type: 2
        items: 0-1
        attributes:
          - include: rt_patient_position
      - keyword: TreatmentDeliveryContinuationFlag
        type: 1
      - keyword: ContinuationStartMeterset
        type: 1C
        required_if: TreatmentDeliveryContinuationFlag == "YES"
        sentence: c3f0ba1a2cd8
      - keyword: ContinuationEndMeterset
        type: 1C
        required_if: TreatmentDeliveryContinuationFlag == "YES" and fact(continuation_ends_early)
        sentence: 9e928e4ac0e1
        origin: reading
      - keyword: RadiationOrderIndex
        type: 2
        checks:
          - require: this == item_number()
            sentence: a052c0555587
      - keyword: ReferencedRTTreatmentPreparationSequence
        type: 2
        items: 1
        attributes:
          - include: sop_instance_reference
      - include: device_motion_control
  - keyword: OmittedRadiationSequence
    type: 1C
    required_if: fact(radiations_omitted)
    sentence: 10a978e79bbc
    items: 1-n
    attributes:
      - keyword: ReferencedRTRadiationSequence
        type: 1
        items: 1
        attributes:
          - include: sop_instance_reference
      - keyword: ReasonForOmissionCodeSequence
        type: 1
        items: 1
        attributes:
          - include: code_sequence
      - keyword: AsserterIdentificationSequence
        type: 1
        items: 1
        attributes:
          - include: identified_person_or_device
      - keyword: ReasonForOmissionDescription
        type: 3
