# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Patient Orientation
table: C.7.6.20-1
section: C.7.6.20
attributes:
  - include: patient_orientation_macro
    paragraph: para_2649e3bf-69ab-40a8-93a5-3319bbe53019
