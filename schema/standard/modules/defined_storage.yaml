# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Defined Storage
table: C.34.13-1
section: C.34.13
attributes:
  - keyword: StorageProtocolElementSpecificationSequence
    type: 1
    items: 1-n
    paragraph: para_48132a3f-fb84-4347-83df-1cfb7e287b5a
    attributes:
      - keyword: ProtocolElementNumber
        type: 1
        paragraph: para_eddea44b-06fd-4ca7-b1fb-d1cc1bd8c9a5
      - keyword: ParametersSpecificationSequence
        type: 3
        items: 1-n
        paragraph: para_0e29d752-fc35-4852-afb5-14e794733363
        attributes:
          - include: attribute_value_constraint
            paragraph: para_8569d871-5240-4ee9-a3bf-6fd4998354af
          - keyword: ModifiableConstraintFlag
            type: 1C
            required_if: fact(constraint_fixed)
            otherwise: allowed
            sentence: a57dda3e520a
            enumerated:
              - "YES"
              - "NO"
            paragraph: para_8b7ca758-53e6-43d9-abee-9831a2832ef9
