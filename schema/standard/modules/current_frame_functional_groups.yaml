# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Current Frame Functional Groups
table: C.7.6.27-1
section: C.7.6.27
attributes:
  - keyword: CurrentFrameFunctionalGroupsSequence
    type: 1
    items: 1
    paragraph: para_ae28497c-42f9-4056-ba5c-dd2497859ab7
    attributes:
      - wildcard: functional_groups
