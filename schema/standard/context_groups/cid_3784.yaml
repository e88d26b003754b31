# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Left Ventricle Apical Wall 4 Segments
extensible: true
group_version: "20210904"
uid: 1.2.840.10008.6.1.1416
codes:
  - (264844003, SCT, "left ventricle apical anterior segment")
  - (264845002, SCT, "left ventricle apical septal segment")
  - (264849008, SCT, "left ventricle apical inferior segment")
  - (264853005, SCT, "left ventricle apical lateral segment")
