# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cardiac Ultrasound Ventricle Finding Site
extensible: true
group_version: "20100317"
uid: 1.2.840.10008.6.1.867
codes:
  - (87878005, SCT, "Left Ventricle")
  - (53085002, SCT, "Right Ventricle")
  - (45503006, SCT, "Common Ventricle")
