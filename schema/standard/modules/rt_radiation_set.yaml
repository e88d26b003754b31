# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Radiation Set
table: C.36.10-1
section: C.36.10
attributes:
  - include: enhanced_content_identification
    paragraph: para_cabc75fb-517e-46b7-803b-86468ec412ba
  - keyword: IntendedNumberOfFractions
    type: 1C
    required_if: empty(ReferencedRTPhysicianIntentSequence)
    otherwise: allowed
    sentence: e17de14d37d4
    paragraph: para_65cb7878-3330-4a9f-ba9b-47af9425ae4d
  - include: radiation_fraction_pattern
    paragraph: para_1102b8d8-8ce0-495e-8680-ff5feadbf327
  - keyword: ReferencedRTPhysicianIntentSequence
    type: 2
    items: 0-n
    paragraph: para_e5743702-1578-4dd4-8481-50e7111f938c
    attributes:
      - include: sop_instance_reference
        paragraph: para_3e65004f-3e6e-4434-8d39-e62a354c1670
      - keyword: ReferencedRTPrescriptionSequence
        type: 1
        items: 1-n
        paragraph: para_467d4ee5-7369-4bd7-9c1e-9f04eaa7a55b
        attributes:
          - keyword: ReferencedRTPrescriptionIndex
            type: 1
            paragraph: para_a92a582c-be82-461b-a473-9311415634c6
  - keyword: RTRadiationSetIntent
    type: 1
    defined:
      - TREATMENT
      - PLAN_QA
      - MACHINE_QA
      - RESEARCH
      - SERVICE
    paragraph: para_1ec34121-6030-436d-982e-4c7633d8eb2e
  - keyword: TreatmentPositionGroupSequence
    type: 2
    items: 0-n
    paragraph: para_a504537d-b6c7-4b09-902d-0dd1f1b83acb
    attributes:
      - keyword: TreatmentPositionGroupUID
        type: 1
        paragraph: para_9f5fcb39-ab32-4ffc-997f-1cbb33d00e0f
      - keyword: TreatmentPositionGroupLabel
        type: 1
        paragraph: para_c34f3d35-e026-4744-85e1-c42016810c26
      - keyword: ReferencedRTRadiationSequence
        type: 1
        items: 1-n
        paragraph: para_11cb6591-b42b-40c9-8000-a2b7822c7e55
        attributes:
          - include: sop_instance_reference
            paragraph: para_43e38f1c-49db-48c6-aa2a-f871dc5c229c
  - keyword: RTRadiationSequence
    type: 1
    items: 1-n
    paragraph: para_f73d5c08-6b6c-48c8-b056-ad79d0398bb9
    attributes:
      - include: sop_instance_reference
        paragraph: para_73c47ced-b016-4846-b418-087c98876cf0
  - keyword: DefinitionSourceSequence
    type: 3
    items: 1
    paragraph: para_c3a89f5a-e188-4219-8479-fd5bbdfaa253
    attributes:
      - include: sop_instance_reference
        paragraph: para_b86186d9-4200-465b-87ae-28dcc0558c13
