# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cardiac Ejection Fraction
extensible: true
group_version: "20051103"
uid: 1.2.840.10008.6.1.284
codes:
  - (8810-4, LN, "Left ventricular ejection fraction by CT")
  - (8817-9, LN, "Right ventricular ejection fraction by CT")
  - (8811-2, LN, "Left ventricular ejection fraction by MR")
  - (8818-7, LN, "Right ventricular ejection fraction by MR")
