# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Left Ventricle Apical Wall 6 Segments
extensible: true
group_version: "20210904"
uid: 1.2.840.10008.6.1.1417
codes:
  - (264844003, SCT, "left ventricle apical anterior segment")
  - (130623, DCM, "left ventricle apical anterolateral segment")
  - (130620, DCM, "left ventricle apical anteroseptal segment")
  - (264849008, SCT, "left ventricle apical inferior segment")
  - (130622, DCM, "left ventricle apical inferolateral segment")
  - (130621, DCM, "left ventricle apical inferoseptal segment")
