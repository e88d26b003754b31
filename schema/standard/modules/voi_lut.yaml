# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: VOI LUT
table: C.11-2
section: C.11.2
attributes:
  - include: voi_lut_macro
    paragraph: para_445cf3d1-2016-4df4-b516-b38e35a02b2e
