# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Specimen Reference
table: C.8.12.6.3-1
section: C.8.12.6.3
attributes:
  - keyword: SpecimenReferenceSequence
    type: 2
    items: 0-n
    paragraph: para_d68e8294-754a-488b-931b-57a9edd497f5
    attributes:
      - keyword: SpecimenUID
        type: 1
        paragraph: para_c486b837-824a-432b-b9f1-536a1b5badcc
