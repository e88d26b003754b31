# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Left Ventricle Midlevel Wall 6 Segments
extensible: true
group_version: "20210904"
uid: 1.2.840.10008.6.1.1415
codes:
  - (264848000, SCT, "left ventricle mid anterior segment")
  - (396647004, SCT, "left ventricle mid anteroseptal segment")
  - (396649001, SCT, "left ventricle mid inferoseptal segment")
  - (264847005, SCT, "left ventricle mid inferior segment")
  - (396655006, SCT, "left ventricle mid inferolateral segment")
  - (396656007, SCT, "left ventricle mid anterolateral segment")
