# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ejection Fraction
extensible: true
group_version: "20040614"
uid: 1.2.840.10008.6.1.109
codes:
  - (8808-8, LN, "Left Ventricular Ejection Fraction by Angiography")
  - (8815-3, LN, "Right Ventricular Ejection Fraction by Angiography")
  - (122406, DCM, "Left Atrial Ejection Fraction by Angiography")
