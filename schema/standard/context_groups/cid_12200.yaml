# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Echocardiography Left Ventricle Measurement
extensible: true
group_version: "20030918"
uid: 1.2.840.10008.6.1.593
includes:
  - "12220"
  - "12201"
  - "12240"
  - "12202"
  - "12222"
  - "12203"
  - "12239"
