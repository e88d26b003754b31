# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: SOP Instance Reference
table: 10-11
attributes:
  - keyword: ReferencedSOPClassUID
    type: 1
  - keyword: ReferencedSOPInstanceUID
    type: 1
