# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Atrial Source Location
extensible: true
group_version: "20240611"
uid: 1.2.840.10008.6.1.158
codes:
  - (128981007, SCT, "Baffle")
  - (253276007, SCT, "Common atrium")
  - (90219004, SCT, "Coronary sinus")
  - (128563000, SCT, "Juxtaposed appendage")
  - (82471001, SCT, "Left atrium")
  - (128449009, SCT, "Pulmonary artery wedge")
  - (128448001, SCT, "Pulmonary capillary wedge")
  - (128567004, SCT, "Pulmonary venous atrium")
  - (128586007, SCT, "Pulmonary chamber in cor triatriatum")
  - (73829009, SCT, "Right Atrium")
  - (128568009, SCT, "Systemic venous atrium")
