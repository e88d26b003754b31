# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Hanging Protocol Environment
table: C.23.2-1
section: C.23.2
attributes:
  - keyword: NumberOfScreens
    type: 2
    paragraph: para_50bf61b9-3243-4f85-84a6-d10346c01998
  - keyword: NominalScreenDefinitionSequence
    type: 2
    items: 0-n
    paragraph: para_d6a5021e-ceb3-4cc4-a91d-127d38063829
    attributes:
      - include: screen_specifications
        paragraph: para_f3720db7-28ba-4844-a389-9df29c8614c1
