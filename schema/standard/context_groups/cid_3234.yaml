# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ectopic Beat Morphology
extensible: true
group_version: "20080927"
uid: 1.2.840.10008.6.1.780
codes:
  - (25569003, SCT, "Ventricular tachycardia")
  - (11157007, SCT, "Ventricular bigeminy")
  - (10626002, SCT, "Multifocal PVCs")
  - (27337007, SCT, "Unifocal PVCs")
  - (251159007, SCT, "Ventricular tachycardia, polymorphic")
