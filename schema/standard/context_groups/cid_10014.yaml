# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Contrast Imaging Technique
extensible: true
group_version: "20071031"
uid: 1.2.840.10008.6.1.546
codes:
  - (27483000, SCT, "Diagnostic radiography with contrast media")
  - (399331006, SCT, "CT without contrast")
