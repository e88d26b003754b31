# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: General Defined Acquisition
table: C.34.9-1
section: C.34.9
attributes:
  - keyword: AcquisitionProtocolElementSpecificationSequence
    type: 1
    items: 1-n
    paragraph: para_039d81b5-541b-46b9-8251-decfe84c365c
    attributes:
      - keyword: ProtocolElementNumber
        type: 1
        paragraph: para_6999ca71-cc96-4112-95a3-a14924a0d9ae
      - keyword: ParametersSpecificationSequence
        type: 3
        items: 1-n
        paragraph: para_caec56ab-54dd-4961-9ca3-3922441c8662
        attributes:
          - include: attribute_value_constraint
            paragraph: para_7c3b3f90-b8d1-4f62-aa1a-3c0bc3c87423
          - keyword: ModifiableConstraintFlag
            type: 1C
            required_if: fact(constraint_fixed)
            otherwise: allowed
            sentence: a57dda3e520a
            enumerated:
              - "YES"
              - "NO"
            paragraph: para_f9eff316-58ab-40a9-90a6-1676961368bc
