# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Left Ventricle Area Measurement
extensible: true
group_version: "20030918"
uid: 1.2.840.10008.6.1.631
codes:
  - (399030000, SCT, "Left Ventricular Systolic Area")
  - (399109006, SCT, "Left Ventricular Diastolic Area")
  - (399287000, SCT, "Left Ventricular Fractional Area Change")
  - (399293008, SCT, "Left Ventricle Epicardial Diastolic Area, psax pap view")
