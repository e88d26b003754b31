# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: OB-GYN Ultrasound Report Document Title
extensible: true
group_version: "20200704"
uid: 1.2.840.10008.6.1.1318
codes:
  - (125000, DCM, "OB-GYN Ultrasound Procedure Report")
  - (24869-0, LN, "US Pelvis")
  - (268445003, SCT, "Obstetric US scan")
