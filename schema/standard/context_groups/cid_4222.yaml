# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ophthalmic Macular Grid Problem
extensible: true
group_version: "20090917"
uid: 1.2.840.10008.6.1.821
includes:
  - "4221"
codes:
  - (301939004, SCT, "Constricted Pupil")
  - (193570009, SCT, "Lens Opacity")
  - (64634000, SCT, "Corneal Opacity")
  - (422061002, SCT, "Vitreous Opacity")
  - (314348007, SCT, "Poor Visual Fixation")
  - (60113004, SCT, "Eyelid Disease")
  - (111695, DCM, "Interfering Tears or Drops")
  - (39021009, SCT, "Refractive Error")
  - (111209, DCM, "Patient Positioning Problem")
  - (162290004, SCT, "Dry Eyes Problem")
