# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Radiation Set Delivery Instruction
table: C.36.24-1
section: C.36.24
attributes:
  - keyword: ReferencedRTRadiationSetSequence
    type: 1
    attributes:
      - include: sop_instance_reference
  - keyword: TreatmentDeviceIdentificationSequence
    type: 2
    attributes:
      - include: treatment_device_identification
  - keyword: RTRadiationSetDeliveryUsage
    type: 1
  - keyword: RTRadiationSetDeliveryNumber
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: deb8e2484154
  - keyword: ClinicalFractionNumber
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: fb0f860c7a31
  - keyword: RTRadiationTaskSequence
    type: 1
    attributes:
      - keyword: ReferencedRTRadiationSequence
        type: 1
        attributes:
          - include: sop_instance_reference
      - keyword: RTDeliveryStartPatientPositionSequence
        type: 2
        attributes:
          - include: rt_patient_position
      - keyword: TreatmentDeliveryContinuationFlag
        type: 1
      - keyword: ContinuationStartMeterset
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: d34e97256a9e
      - keyword: ContinuationEndMeterset
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 36d31eb13870
      - keyword: RadiationOrderIndex
        type: 2
      - keyword: ReferencedRTTreatmentPreparationSequence
        type: 2
        attributes:
          - include: sop_instance_reference
      - include: device_motion_control
  - keyword: OmittedRadiationSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: eaef5d651b11
    attributes:
      - keyword: ReferencedRTRadiationSequence
        type: 1
        attributes:
          - include: sop_instance_reference
      - keyword: ReasonForOmissionCodeSequence
        type: 1
        attributes:
          - include: code_sequence
      - keyword: AsserterIdentificationSequence
        type: 1
        attributes:
          - include: identified_person_or_device
      - keyword: ReasonForOmissionDescription
        type: 3
