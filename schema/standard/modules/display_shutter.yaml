# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Display Shutter
table: C.7-17
section: C.7.6.11
attributes:
  - include: display_shutter_macro
    paragraph: para_f4b10a8a-9896-4eab-acc9-46f872195013
