# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Patient Assessment
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.94
codes:
  - (8884-9, LN, "Cardiac Rhythm")
  - (9304-7, LN, "Respiration Rhythm")
  - (364528001, SCT, "Skin condition assessment")
  - (364062005, SCT, "Respiration assessment")
  - (363871006, SCT, "Patient mental state assessment")
