# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Left Ventricle Basal Wall 6 Segments
extensible: true
group_version: "20210904"
uid: 1.2.840.10008.6.1.1414
codes:
  - (264850008, SCT, "left ventricle basal anterior segment")
  - (396482007, SCT, "left ventricle basal anteroseptal segment")
  - (396646008, SCT, "left ventricle basal inferoseptal segment")
  - (264846001, SCT, "left ventricle basal inferior segment")
  - (396652009, SCT, "left ventricle basal inferolateral segment")
  - (396654005, SCT, "left ventricle basal anterolateral segment")
