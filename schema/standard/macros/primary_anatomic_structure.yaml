# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Primary Anatomic Structure
table: 10-8
section: "10.5"
attributes:
  - keyword: PrimaryAnatomicStructureSequence
    type: 3
    items: 1-n
    paragraph: para_e32ffbcf-5658-45e5-b1e1-4ad2a782695c
    attributes:
      - include: code_sequence
        paragraph: para_76726d45-5476-4add-8558-9b2e9fd7d512
      - keyword: PrimaryAnatomicStructureModifierSequence
        type: 3
        items: 1-n
        paragraph: para_5d9289b5-91cd-4892-92c6-889a9792caba
        attributes:
          - include: code_sequence
            paragraph: para_50e6ad5e-e8bd-4abe-bd29-eb0ae8abde61
