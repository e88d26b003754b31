# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: General Defined Reconstruction
table: C.34.11-1
section: C.34.11
attributes:
  - keyword: ReconstructionProtocolElementSpecificationSequence
    type: 1
    items: 1-n
    paragraph: para_6b63bec6-e212-462a-9569-3c24f77c4a35
    attributes:
      - keyword: ProtocolElementNumber
        type: 1
        paragraph: para_7582e643-839a-4a9c-befd-dc00e25a90f5
      - keyword: ParametersSpecificationSequence
        type: 3
        items: 1-n
        paragraph: para_82b6fa07-00e5-4354-83cb-690a64c4fa5a
        attributes:
          - include: attribute_value_constraint
            paragraph: para_380c1aae-3d5a-401f-8c8d-3806d1b0152c
          - keyword: ModifiableConstraintFlag
            type: 1C
            required_if: fact(constraint_fixed)
            otherwise: allowed
            sentence: a57dda3e520a
            enumerated:
              - "YES"
              - "NO"
            paragraph: para_e62691d7-e620-4c10-889a-c1c613797bce
