# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ventricular Source Location
extensible: true
group_version: "20170914"
uid: 1.2.840.10008.6.1.159
codes:
  - (45503006, SCT, "Common ventricle")
  - (87878005, SCT, "Left ventricle")
  - (128564006, SCT, "Left ventricle apex")
  - (70238003, SCT, "Left ventricle inflow")
  - (13418002, SCT, "Left ventricle outflow tract")
  - (53085002, SCT, "Right ventricle")
  - (128565007, SCT, "Right ventricle apex")
  - (8017000, SCT, "Right ventricle inflow")
  - (44627009, SCT, "Right ventricle outflow tract")
