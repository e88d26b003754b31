# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Patient Specification
table: C.34.5-1
section: C.34.5
attributes:
  - keyword: PatientSpecificationSequence
    type: 1
    items: 1-n
    paragraph: para_09af56e0-e6d0-4006-984c-dbc9c302d0ae
    attributes:
      - include: attribute_value_constraint
        paragraph: para_7ea07208-7225-401a-b99f-ccad3d62f8be
