# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Presentation State Relationship
table: C.11.11-1
section: C.11.11
attributes:
  - include: presentation_state_relationship_macro
    paragraph: para_d21a16cf-7a32-4b45-b795-d20d7df1955b
