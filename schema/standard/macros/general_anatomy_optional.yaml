# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: General Anatomy Optional
table: 10-7
section: "10.5"
attributes:
  - keyword: AnatomicRegionSequence
    type: 3
    items: 1
    paragraph: para_bcacde1c-235c-45e9-8dc8-ef2e24efd493
    attributes:
      - include: code_sequence
        paragraph: para_e309f960-ebcf-406d-ad60-1df7e21370b3
      - keyword: AnatomicRegionModifierSequence
        type: 3
        items: 1-n
        paragraph: para_b4761952-636e-4653-8f10-aadbb9624568
        attributes:
          - include: code_sequence
            paragraph: para_d5ed1915-e8da-438f-ad70-0d0c45ef8d36
  - include: primary_anatomic_structure
    paragraph: para_381f8374-2a87-4f87-a326-9c7c3a207f9e
