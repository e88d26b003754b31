# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cardiovascular Anatomic Location
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.175
includes:
  - "3606"
  - "3607"
  - "3608"
  - "3609"
  - "3610"
