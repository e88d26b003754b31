# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Visual Field Static Perimetry Test Pattern
extensible: true
group_version: "20100827"
uid: 1.2.840.10008.6.1.909
codes:
  - (111800, DCM, "Visual Field 24-2 Test Pattern")
  - (111801, DCM, "Visual Field 10-2 Test Pattern")
  - (111802, DCM, "Visual Field 30-2 Test Pattern")
  - (111803, DCM, "Visual Field 60-4 Test Pattern")
  - (111804, DCM, "Visual Field Macula Test Pattern")
  - (111805, DCM, "Visual Field Central 40 Point Test Pattern")
  - (111806, DCM, "Visual Field Central 76 Point Test Pattern")
  - (111807, DCM, "Visual Field Peripheral 60 Point Test Pattern")
  - (111808, DCM, "Visual Field Full Field 81 Point Test Pattern")
  - (111809, DCM, "Visual Field Full Field 120 Point Test Pattern")
  - (111810, DCM, "Visual Field G Test Pattern")
  - (111811, DCM, "Visual Field M Test Pattern")
  - (111812, DCM, "Visual Field 07 Test Pattern")
  - (111813, DCM, "Visual Field LVC Test Pattern")
  - (111814, DCM, "Visual Field Central Test Pattern")
