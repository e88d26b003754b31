# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: MR Metabolite Map
table: C.8-99
section: C.8.13.5.12
attributes:
  - keyword: MRMetaboliteMapSequence
    type: 1
    items: 1
    paragraph: para_b4cef7a3-209a-4828-8ede-03c25a120fa4
    attributes:
      - keyword: MetaboliteMapDescription
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
        paragraph: para_6d6d8da0-5030-4be6-b96a-ede7a96a8cf3
      - keyword: MetaboliteMapCodeSequence
        type: 3
        items: 1
        paragraph: para_af62f6ce-0370-4747-9fa7-77ed97284f0f
        attributes:
          - include: code_sequence
            paragraph: para_0fecf784-9463-46ac-8e4f-47493bbf80ae
      - keyword: ChemicalShiftSequence
        type: 3
        items: 1-n
        paragraph: para_67cf6b14-ab75-44e9-a62f-0a3a656636db
        attributes:
          - keyword: ChemicalShiftMinimumIntegrationLimitInppm
            type: 1
            paragraph: para_3c393a56-7bf0-4739-8953-84bbe1e6f029
          - keyword: ChemicalShiftMaximumIntegrationLimitInppm
            type: 1
            paragraph: para_14dc16e1-6966-46de-afdc-a0deff072a8c
