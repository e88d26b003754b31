# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Fetal Long Bones Biometry Measurement
extensible: true
group_version: "20030130"
uid: 1.2.840.10008.6.1.555
codes:
  - (11966-9, LN, "Humerus length")
  - (11967-7, LN, "Radius length")
  - (11969-3, LN, "Ulna length")
  - (11968-5, LN, "Tibia length")
  - (11964-4, LN, "Fibula length")
  - (11962-8, LN, "Clavicle length")
  - (11963-6, LN, "Femur Length")
