# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Multiple Site General Anatomy Optional
table: 10-7b
section: "10.5"
attributes:
  - keyword: AnatomicRegionSequence
    type: 3
    items: 1-n
    paragraph: para_cc5998d3-c023-401e-84e6-f73b69a9702e
    attributes:
      - include: code_sequence
        paragraph: para_c49bd235-2b8b-4815-bfef-57daf0f13a41
      - keyword: AnatomicRegionModifierSequence
        type: 3
        items: 1-n
        paragraph: para_a79bc06f-85b2-4a4b-83b1-8cdd9f35ffa2
        attributes:
          - include: code_sequence
            paragraph: para_9f5facba-a9f3-40b7-b6f0-3dd3acedf8be
  - include: primary_anatomic_structure
    paragraph: para_0a7cd5e0-738f-47f4-8de5-c7250baa4483
