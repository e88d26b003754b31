# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Primary Anatomic Structure for Intra-oral and Craniofacial Radiography - Teeth
extensible: false
group_version: "20150318"
uid: 1.2.840.10008.6.1.1022
includes:
  - "4018"
  - "4019"
  - "4025"
