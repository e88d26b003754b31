# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Specimen
table: C.7.6.22-1
section: C.7.6.22
attributes:
  - include: specimen_macro
    paragraph: para_5159e0c8-78c4-4c86-8a49-c30f4a47ee85
