# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Radiopharmaceutical Organ Dose Reference Authority
extensible: true
group_version: "20140419"
uid: 1.2.840.10008.6.1.972
codes:
  - (113520, DCM, "MIRD Pamphlet 1")
  - (113521, DCM, "ICRP Publication 53")
  - (113526, DCM, "MIRDOSE")
  - (113527, DCM, "OLINDA-EXM")
  - (113528, DCM, "Package Insert")
  - (113529, DCM, "Institutionally Approved Estimates")
  - (113530, DCM, "Investigational New Drug")
  - (113522, DCM, "ICRP Publication 80")
  - (113523, DCM, "ICRP Publication 106")
