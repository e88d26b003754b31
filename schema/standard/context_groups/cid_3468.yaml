# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: ED Volume
extensible: true
group_version: "20110124"
uid: 1.2.840.10008.6.1.110
codes:
  - (8821-1, LN, "Left Ventricular ED Volume")
  - (8822-9, LN, "Right Ventricular ED Volume")
  - (122407, DCM, "Left Atrial ED Volume")
