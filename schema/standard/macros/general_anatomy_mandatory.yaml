# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: General Anatomy Mandatory
table: 10-5
section: "10.5"
attributes:
  - keyword: AnatomicRegionSequence
    type: 1
    items: 1
    paragraph: para_e3978d2a-6089-48c9-b67a-3198f37a4a45
    attributes:
      - include: code_sequence
        paragraph: para_d527ca56-4ebd-4ade-aafc-ae066953e55c
      - keyword: AnatomicRegionModifierSequence
        type: 3
        items: 1-n
        paragraph: para_95245b0c-c835-4aaa-a652-effe2344ea1d
        attributes:
          - include: code_sequence
            paragraph: para_37c840bc-0954-464c-a793-6e334d78121f
  - include: primary_anatomic_structure
    paragraph: para_e1cc678d-d7fb-4933-b842-a9ba4d2437aa
