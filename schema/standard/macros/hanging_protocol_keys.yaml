# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Hanging Protocol Keys
table: F.5-31
section: F.5.31
attributes:
  - keyword: SpecificCharacterSet
    type: 1C
    required_if: unknown
    sentence: 34aa4b04a68d
    origin: reading
    paragraph: para_1fd24b3e-e6ad-44e1-b3ca-07900cf04161
  - keyword: HangingProtocolName
    type: 1
    paragraph: para_51f5ee00-de58-4258-a1b3-9fd65629be85
  - keyword: HangingProtocolDescription
    type: 1
    paragraph: para_f0794d98-f2c6-43d8-80a5-caaa35ae17ff
  - keyword: HangingProtocolLevel
    type: 1
    paragraph: para_a624a632-ea8a-4784-b9bc-aab5de4d7c03
  - keyword: HangingProtocolCreator
    type: 1
    paragraph: para_ad97ed84-43d8-4688-b827-7eb58af3acb1
  - keyword: HangingProtocolCreationDateTime
    type: 1
    paragraph: para_bc6b1c8b-84d4-49e4-bdfc-5581b0c3ab3d
  - keyword: HangingProtocolDefinitionSequence
    type: 1
    items: 1-n
    paragraph: para_6f3e8a9f-daa4-4ca3-948c-63288a5af058
    attributes:
      - keyword: Modality
        type: 1C
        required_if: absent(AnatomicRegionSequence)
        otherwise: allowed
        sentence: 1a7cddb260ce
        paragraph: para_076a3e1c-ff1a-496a-969e-7a934c44de22
      - keyword: AnatomicRegionSequence
        type: 1C
        required_if: absent(Modality)
        otherwise: allowed
        sentence: cb3fda91b153
        items: 1-n
        paragraph: para_969abb30-3631-43ac-a623-4f225adc4b2f
        attributes:
          - include: code_sequence
            paragraph: para_14ea2e7a-ed69-40ae-ae45-6a20bfdea5dd
      - keyword: Laterality
        type: 2C
        required_if: present(AnatomicRegionSequence)
        sentence: 833889714af6
        paragraph: para_81023e71-dfaf-418a-a57c-cfb1ae74543c
      - keyword: ProcedureCodeSequence
        type: 2
        items: 0-n
        paragraph: para_5c39cbbe-6013-4997-aa19-68c3a906e7cc
        attributes:
          - include: code_sequence
            paragraph: para_47206c66-209d-4907-996f-1f3438016d99
      - keyword: ReasonForRequestedProcedureCodeSequence
        type: 2
        items: 0-n
        paragraph: para_b4c2aff2-860c-49e4-bc22-41e328b8c0ad
        attributes:
          - include: code_sequence
            paragraph: para_bc2d3be4-0def-4eb5-a05d-09cbaec2e28a
  - keyword: NumberOfPriorsReferenced
    type: 1
    paragraph: para_c1781fde-321b-49c9-91d4-48fd4aeb22e5
  - keyword: HangingProtocolUserIdentificationCodeSequence
    type: 2
    items: 0-1
    paragraph: para_a0e95db7-7b34-4c94-91ca-3030fa892791
    attributes:
      - include: code_sequence
        paragraph: para_43524687-30b5-4bc7-a1f1-e8ce545da8ef
  - wildcard: any
