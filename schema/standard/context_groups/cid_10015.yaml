# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: CT Dose Reference Authority
extensible: true
group_version: "20081027"
uid: 1.2.840.10008.6.1.547
codes:
  - (113808, DCM, "ICRP Pub 60")
  - (113841, DCM, "ICRP Pub 103")
