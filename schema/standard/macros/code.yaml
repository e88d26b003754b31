# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Code
table: C.18.2-1
section: C.18.2
attributes:
  - keyword: ConceptCodeSequence
    type: 1
    items: 1
    paragraph: para_8e7cfa84-6c18-4359-9db7-69a132ed53af
    attributes:
      - include: code_sequence
        paragraph: para_d2af822d-762f-46a6-a2df-783ec9a9fe11
