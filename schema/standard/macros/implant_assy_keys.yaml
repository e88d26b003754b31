# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Implant Assembly Keys
table: F.5-38
section: F.5.38
attributes:
  - keyword: ImplantAssemblyTemplateName
    type: 1
    paragraph: para_d982350d-9610-4a42-8326-ba8047737b9c
  - keyword: Manufacturer
    type: 1
    paragraph: para_0e11d42c-58db-495a-9dd5-1a77864995fc
  - keyword: ProcedureTypeCodeSequence
    type: 1
    items: 1-n
    paragraph: para_49a7e7f3-2e1c-4ade-a372-535bacfa53e8
    attributes:
      - include: code_sequence
        paragraph: para_b97660ce-91c6-4348-aa94-e227bbaf708e
