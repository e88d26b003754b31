# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Skin Condition
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.96
codes:
  - (122271, DCM, "skin condition Warm")
  - (122272, DCM, "skin condition Cool")
  - (122273, DCM, "skin condition Cold")
  - (122274, DCM, "skin condition Dry")
  - (122275, DCM, "skin condition Clammy")
  - (122276, DCM, "skin condition Diaphoretic")
  - (122277, DCM, "skin condition Flush")
  - (122278, DCM, "skin condition Mottled")
  - (122279, DCM, "skin condition Pale")
