# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: ES Volume
extensible: true
group_version: "20040614"
uid: 1.2.840.10008.6.1.111
codes:
  - (8823-7, LN, "Left Ventricular ES Volume")
  - (8824-5, LN, "Right Ventricular ES Volume")
  - (122408, DCM, "Left Atrial ES Volume")
