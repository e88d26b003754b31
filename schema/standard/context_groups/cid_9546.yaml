# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Radiotherapy Wedge Type
extensible: true
group_version: "20190715"
uid: 1.2.840.10008.6.1.1293
codes:
  - (130346, DCM, "Hard Wedge")
  - (130347, DCM, "Motorized Wedge")
  - (130348, DCM, "Dynamic Wedge")
