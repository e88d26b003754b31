# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Patient Orientation
extensible: true
group_version: "20160314"
uid: 1.2.840.10008.6.1.13
codes:
  - (C86043, NCIt, "erect")
  - (102538003, SCT, "recumbent")
  - (102539006, SCT, "semi-erect")
