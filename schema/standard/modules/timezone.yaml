# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Timezone
table: C.12.5-1
section: C.12.5
attributes:
  - keyword: TimezoneOffsetFromUTC
    type: 1
    paragraph: para_abf1bad6-e261-44d7-a13c-c853c039ff48
