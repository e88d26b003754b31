# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Correlation to Other Finding
extensible: true
group_version: "20050822"
uid: 1.2.840.10008.6.1.472
codes:
  - (111381, DCM, "Correlates to physical examination findings")
  - (111382, DCM, "Correlates to mammography findings")
  - (111383, DCM, "Correlates to MRI findings")
  - (111384, DCM, "Correlates to ultrasound findings")
  - (111385, DCM, "Correlates to other imaging findings")
  - (111386, DCM, "No correlation to other imaging findings")
  - (111387, DCM, "No correlation to clinical findings")
