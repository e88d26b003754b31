# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Radiation Set Delivery Instruction
table: C.36.24-1
section: C.36.24
attributes:
  - keyword: ReferencedRTRadiationSetSequence
    type: 1
    items: 1
    paragraph: para_91decb7f-69a1-4e71-8ebe-3d34150a6f0f
    attributes:
      - include: sop_instance_reference
        paragraph: para_54843893-3322-4023-b704-d42b647d30e5
  - keyword: TreatmentDeviceIdentificationSequence
    type: 2
    items: 0-1
    paragraph: para_b750bac1-accd-466c-b7c5-fdf6b48c82de
    attributes:
      - include: treatment_device_identification
        paragraph: para_d4b8794c-d0df-457a-ba9b-3af262e74647
  - keyword: RTRadiationSetDeliveryUsage
    type: 1
    defined:
      - TREATMENT
      - PLAN_QA
      - MACHINE_QA
      - RESEARCH
      - SERVICE
    paragraph: para_fb872132-f367-47dd-acc9-482f56a41991
  - keyword: RTRadiationSetDeliveryNumber
    type: 1C
    required_if: RTRadiationSetDeliveryUsage == "TREATMENT"
    otherwise: allowed
    sentence: 26ffee55257d
    paragraph: para_c7fb2845-6a72-4962-98bc-301b241d483f
  - keyword: ClinicalFractionNumber
    type: 1C
    required_if: RTRadiationSetDeliveryUsage == "TREATMENT"
    otherwise: allowed
    sentence: 26ffee55257d
    paragraph: para_928fd786-bc31-4cf3-a16a-c01639cd8ea5
  - keyword: RTRadiationTaskSequence
    type: 1
    items: 1-n
    paragraph: para_806306b2-1a8e-4829-beeb-e495aa04d850
    attributes:
      - keyword: ReferencedRTRadiationSequence
        type: 1
        items: 1
        paragraph: para_272d3804-4439-4539-9043-6ae7279d7b34
        attributes:
          - include: sop_instance_reference
            paragraph: para_9863251d-e1b3-4d3d-94ee-d33aa5861dc6
      - keyword: RTDeliveryStartPatientPositionSequence
        type: 2
        items: 0-1
        paragraph: para_820f521e-4b3e-4090-a8d3-eca2bfc11e6a
        attributes:
          - include: rt_patient_position
            paragraph: para_67b3c3ca-6cfc-46d3-9cb8-685ebdc23a60
      - keyword: TreatmentDeliveryContinuationFlag
        type: 1
        enumerated:
          - "YES"
          - "NO"
        paragraph: para_bd86b8ed-6772-4aff-a7b4-dc5fcee6d04e
      - keyword: ContinuationStartMeterset
        type: 1C
        required_if: TreatmentDeliveryContinuationFlag == "YES"
        sentence: c3f0ba1a2cd8
        paragraph: para_1366900d-935b-4223-987a-139cbb098fe2
      - keyword: ContinuationEndMeterset
        type: 1C
        required_if: TreatmentDeliveryContinuationFlag == "YES" and fact(continuation_ends_early)
        sentence: 9e928e4ac0e1
        origin: reading
        paragraph: para_5365657d-b56e-4bbf-ba4f-f12a5eefe3f2
      - keyword: RadiationOrderIndex
        type: 2
        checks:
          - require: this == item_number()
            sentence: a052c0555587
        paragraph: para_398e85b9-0f8f-47c5-be9f-f8f9c54b9369
      - keyword: ReferencedRTTreatmentPreparationSequence
        type: 2
        items: 1
        paragraph: para_8bee83f3-11b3-40de-abd7-2f1413fc18f7
        attributes:
          - include: sop_instance_reference
            paragraph: para_a70f1f80-daf3-4bca-b2b8-52b4b2c96ea6
      - include: device_motion_control
        paragraph: para_26499075-12e6-4d87-85f2-a01b38edb73e
  - keyword: OmittedRadiationSequence
    type: 1C
    required_if: fact(radiations_omitted)
    sentence: 10a978e79bbc
    items: 1-n
    paragraph: para_ea7a6241-578d-4a0c-a4f7-6490c1b6bc1c
    attributes:
      - keyword: ReferencedRTRadiationSequence
        type: 1
        items: 1
        paragraph: para_0013ffaa-cc3b-47a6-9d68-9bc7aadd15b7
        attributes:
          - include: sop_instance_reference
            paragraph: para_1a0d6338-6d90-4e65-86ec-b19e17e69fb9
      - keyword: ReasonForOmissionCodeSequence
        type: 1
        items: 1
        paragraph: para_ed9be9ac-01f3-4050-bfef-9e01a2fc4903
        attributes:
          - include: code_sequence
            paragraph: para_ca3afc18-5ce0-486c-a6c7-c7092bd97978
      - keyword: AsserterIdentificationSequence
        type: 1
        items: 1
        paragraph: para_457e75f0-16bc-44cf-9678-f2d762234806
        attributes:
          - include: identified_person_or_device
            paragraph: para_431cc2cf-bd84-490e-8a6b-c9b44f5f6c90
      - keyword: ReasonForOmissionDescription
        type: 3
        paragraph: para_8ffaeff2-0705-4c54-8890-dfbfc56a6d4b
